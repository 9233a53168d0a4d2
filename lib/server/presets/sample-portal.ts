import type { Portal, PortalContent } from "@/lib/portal/portal";
import { type ThemeDocument, withDefaults } from "@/lib/theme/document";
import { resolveTheme } from "@/lib/theme/resolve";

const ITEMS = {
  Guides: "Short walkthroughs that take you from the first sign-in to everyday use.",
  Billing: "Invoices, plans and payment methods.",
  Support: "Ask a question and hear back within a working day.",
};

/** Enough of a site to show a style's menu and cards. It is only ever seen in the studio. */
export const SAMPLE_CONTENT: PortalContent = {
  home: { heading: "", actionLabel: "", actionLink: "", itemsHeading: "" },
  items: Object.entries(ITEMS).map(([title, text]) => ({
    id: title,
    title,
    text,
    link: "/",
    picture: null,
  })),
  pages: ["About", "Help"].map((title) => ({
    slug: title.toLowerCase(),
    title,
    inMenu: true,
    membersOnly: false,
  })),
};

/** A portal in a preset's style that belongs to no partner. */
export function samplePortal(name: string, style: ThemeDocument): Portal {
  const document = { ...style, brand: { name, tagline: "Everything you need, in one place." } };
  const settings = withDefaults(document);
  const base = { prefix: "", query: "" };
  return {
    partner: { id: "", slug: "", name },
    settings,
    tokens: resolveTheme(document),
    customCss: "",
    content: SAMPLE_CONTENT,
    mode: "light",
    isModeForced: settings.mode.forced,
    isSignedIn: false,
    base,
    canonical: { origin: "", base },
  };
}
