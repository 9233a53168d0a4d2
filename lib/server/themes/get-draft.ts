import type { Actor } from "@/lib/server/auth/actor";
import type { ThemeDocument } from "@/lib/theme/document";
import { requireTheme, type ThemeRef } from "./require-theme";

export interface Draft {
  document: ThemeDocument;
  revision: number;
}

export async function getDraft(actor: Actor, ref: ThemeRef): Promise<Draft> {
  const theme = await requireTheme(actor, ref, "viewer");
  return { document: theme.draft as ThemeDocument, revision: theme.draftRevision };
}
