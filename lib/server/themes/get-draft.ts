import type { Actor } from "@/lib/server/auth/actor";
import type { ThemeDocument } from "@/lib/theme/document";
import { draftCss } from "./compiled-css";
import { requireTheme, type ThemeRef } from "./require-theme";

export interface Draft {
  document: ThemeDocument;
  revision: number;
}

/** For the editor's preview, since only the server can compile CSS. */
export interface CompiledDraft extends Draft {
  compiledCss: string;
  /** Why the stored CSS is left out, if it is. */
  cssFault?: string;
}

export async function getDraft(actor: Actor, ref: ThemeRef): Promise<Draft> {
  const theme = await requireTheme(actor, ref, "viewer");
  return { document: theme.draft as ThemeDocument, revision: theme.draftRevision };
}

/** Adds the CSS that was compiled when `draft` was saved. */
export async function withCompiledCss<T extends Draft>(
  actor: Actor,
  ref: ThemeRef,
  draft: T,
): Promise<T & CompiledDraft> {
  if (!draft.document.customCss) return { ...draft, compiledCss: "" };
  const theme = await requireTheme(actor, ref, "viewer");
  const { value = "", fault } = await draftCss({ ...theme, draft: draft.document });
  return { ...draft, compiledCss: value, cssFault: fault };
}
