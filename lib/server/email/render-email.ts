import { DEFAULT_THEME } from "@/lib/routing/site";
import { emailContentSchema } from "@/lib/schemas/email";
import type { Actor } from "@/lib/server/auth/actor";
import { requireTheme } from "@/lib/server/themes/require-theme";
import { parseInput } from "@/lib/validation/errors";
import { compileMessage } from "./compile-message";
import { partnerLetterhead } from "./letterhead";
import { loadMailPortal } from "./load-mail-portal";
import { type RenderedEmail, renderMessage } from "./render-message";

/** A general message in the published look, for the operator's own mailer. Nothing is stored. */
export async function renderEmail(
  actor: Actor,
  partner: string,
  input: unknown,
): Promise<RenderedEmail> {
  const { theme, ...content } = parseInput(emailContentSchema, input);
  const ref = { partner, theme: theme || DEFAULT_THEME };
  const { id: themeId, partnerId } = await requireTheme(actor, ref, "viewer");
  const letterhead = partnerLetterhead(await loadMailPortal({ partnerId, themeId }));
  return renderMessage(letterhead, await compileMessage({ partnerId, themeId }, content));
}
