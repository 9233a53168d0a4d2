import type { PortalContent } from "@/lib/portal/portal";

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
    inMenu: true,
    membersOnly: false,
  })),
};
