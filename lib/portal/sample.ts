import { type ThemeDocument, withDefaults } from "@/lib/theme/document";
import { resolveTheme } from "@/lib/theme/resolve";
import type { Portal, PortalContent } from "./portal";

const ITEMS = {
  "Getting started": "Set up your account and invite your team in a few minutes.",
  Guides: "Step-by-step answers to the questions that we hear most, from billing to security.",
  "What’s new": "This month’s changes.",
};

/** For a preview that has no partner, or whose partner has nothing to show yet. */
export const SAMPLE_CONTENT: PortalContent = {
  home: { heading: "", actionLabel: "", actionLink: "", itemsHeading: "Resources" },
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
    published: true,
    inMenu: true,
    inFooter: false,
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
