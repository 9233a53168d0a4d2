import type { Actor } from "@/lib/server/auth/actor";
import { compileCustomCss } from "@/lib/server/custom-css/compile";
import type { ThemeDocument } from "@/lib/theme/document";
import { requireTheme, type ThemeRef } from "./require-theme";

export interface Draft {
  document: ThemeDocument;
  revision: number;
}

/** For the editor's preview, since only the server can compile CSS. */
export interface CompiledDraft extends Draft {
  compiledCss: string;
}

export async function getDraft(actor: Actor, ref: ThemeRef): Promise<Draft> {
  const theme = await requireTheme(actor, ref, "viewer");
  return { document: theme.draft as ThemeDocument, revision: theme.draftRevision };
}

export function withCompiledCss<T extends Draft>(draft: T): T & CompiledDraft {
  return { ...draft, compiledCss: compileCustomCss(draft.document.customCss ?? "") };
}
