import type { ModeRule } from "./mode";

/** The theme that every partner has, and that an address shows unless it names another. */
export const DEFAULT_THEME = "default";

/** A partner with the theme that one address uses: all that routing needs to know about it. */
export interface Site {
  partnerId: string;
  partner: { slug: string; name: string; externalId: string | null };
  themeId: string;
  revision: number;
  mode: ModeRule;
  /** Absent if the theme names none. */
  language?: string;
  /** The partner's published Markdown pages, by slug. */
  pages: ReadonlyMap<string, { membersOnly: boolean; mode?: ModeRule }>;
  /** Their slugs, by the slugs that they once had. */
  movedPages: ReadonlyMap<string, string>;
  /** The primary domain, when this address only leads there. */
  redirectTo?: string;
}
