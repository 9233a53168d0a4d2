import { emailSampleSchema } from "@/lib/schemas/email";
import type { Actor } from "@/lib/server/auth/actor";
import { requireTheme, type ThemeRef } from "@/lib/server/themes/require-theme";
import { parseInput } from "@/lib/validation/errors";
import { previewLetterhead } from "./letterhead";
import { loadMailPortal } from "./load-mail-portal";
import { type RenderedEmail, renderMessage } from "./render-message";
import { sampleMessage } from "./sample-message";

/** A template as the draft would dress it, pinned to light or dark. */
export async function previewEmail(
  actor: Actor,
  ref: ThemeRef,
  input: unknown,
): Promise<RenderedEmail> {
  const { id: themeId, partnerId } = await requireTheme(actor, ref, "viewer");
  const { template, scheme } = parseInput(emailSampleSchema, input);
  const portal = await loadMailPortal({ partnerId, themeId, isTest: true });
  const message = sampleMessage(template, portal, actor.label);
  return renderMessage(await previewLetterhead(portal), message, scheme);
}
