import type { Direction } from "@/lib/i18n/direction";
import type { CompiledWording } from "@/lib/i18n/wording";
import type { Mode } from "@/lib/routing/mode";
import type { ThemeSettings } from "@/lib/theme/document";
import type { ThemeTokens } from "@/lib/theme/tokens";
import type { LinkBase } from "./links";

/** Empty fields fall back to wording made from the brand. */
export interface HomeText {
  heading: string;
  actionLabel: string;
  actionLink: string;
  itemsHeading: string;
}

export interface PortalItem {
  id: string;
  title: string;
  text: string;
  link: string;
  picture: string | null;
}

export interface PageSummary {
  slug: string;
  title: string;
  published: boolean;
  inMenu: boolean;
  inFooter: boolean;
  membersOnly: boolean;
}

export interface MarkdownPage extends PageSummary {
  /** Its earlier addresses, newest first, which redirect to it. */
  formerSlugs: string[];
  description: string;
  body: string;
  /** Null to follow the theme. */
  mode: Mode | null;
  modeForced: boolean;
  updatedAt: Date;
}

/** What became of a text that a partner wrote: its compiled form, or why it has none. */
export type Compiled<T> = { value: T; fault?: undefined } | { value?: undefined; fault: string };

/** Safe HTML, cut wherever a path on the portal goes, since each mount spells those its own way. */
export interface PageHtml {
  pieces: string[];
  /** Each follows the piece with the same index. One with no leading slash is an `ArticleWord`. */
  paths: string[];
  /** That of its first letter. A block that differs states its own. */
  dir?: Direction;
}

export interface CompiledPage extends MarkdownPage {
  compiled: Compiled<PageHtml>;
}

export interface PortalContent {
  home: HomeText;
  items: PortalItem[];
  pages: PageSummary[];
}

/** All that a portal page is rendered from, live or in the studio's preview. */
export interface Portal {
  partner: { id: string; slug: string; name: string };
  settings: ThemeSettings;
  tokens: ThemeTokens;
  /** `settings.customCss`, compiled and safe to inline. Empty if it could not be compiled. */
  customCss: string;
  /** `settings.wording` as it was parsed at publishing. A draft has none. */
  compiledWording?: CompiledWording;
  /** Without the pages that are unpublished. */
  content: PortalContent;
  /** The mode at first paint. */
  mode: Mode;
  isModeForced: boolean;
  isSignedIn: boolean;
  base: LinkBase;
  canonical: { origin: string; base: LinkBase };
}
