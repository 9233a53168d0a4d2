import type { ArticleWords } from "@/lib/portal/article-words";
import type { LinkBase } from "@/lib/portal/links";

/** Whose content is open, and what the user may do with it. */
export interface Desk {
  partner: string;
  canEdit: boolean;
  /** Starts the keys under which the browser keeps this user's unsaved text for this partner. */
  draftsKey: string;
  /** The portal's language, and the few of its words that a page shows. */
  language: string;
  words: ArticleWords;
}

/** The element within which a partner's tokens replace the studio's. */
export const PREVIEW_SELECTOR = "[data-page-preview]";

/** Where the studio's host serves the partner's files. */
export function filesOf({ partner }: Desk): { base: LinkBase } {
  return { base: { prefix: `/preview/${partner}`, query: "" } };
}
