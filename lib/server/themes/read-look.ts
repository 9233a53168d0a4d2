import type { Actor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import type { ThemeDocument } from "@/lib/theme/document";
import { resolveTheme } from "@/lib/theme/resolve";
import { requireTheme, type ThemeRef } from "./require-theme";
import { type Look, lookOf } from "./stored-look";

export type LookSource = "draft" | "live";

/** The draft as it resolves today, or the live version with the tokens that it was published with. */
export async function readLook(actor: Actor, ref: ThemeRef, source: LookSource): Promise<Look> {
  const { id: themeId, draft, liveVersion: number } = await requireTheme(actor, ref, "viewer");
  if (source === "draft") {
    const document = draft as ThemeDocument;
    return { document, tokens: resolveTheme(document) };
  }
  const where = { themeId_number: { themeId, number } };
  return lookOf(await db().themeVersion.findUniqueOrThrow({ where }));
}
