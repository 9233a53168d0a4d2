import { z } from "zod";
import { MODES } from "@/lib/routing/mode";
import { PORTAL_ROUTES } from "@/lib/routing/portal-routes";
import { label } from "@/lib/routing/slug";
import { IMAGE_NAME } from "@/lib/theme/asset-name";
import { anyLink } from "@/lib/validation/links";
import { line, paragraphs } from "@/lib/validation/text";
import { markdown } from "./markdown";

export const ITEM_LIMIT = 60;
export const PAGE_LIMIT = 100;
/** For each page. Every server holds all of a site's in memory. */
export const REDIRECT_LIMIT = 10;

const yesOrNo = z.boolean("Give true or false.");

export const homeSchema = z.strictObject(
  {
    heading: line(120).default(""),
    actionLabel: line(40).default(""),
    actionLink: anyLink.default(""),
    itemsHeading: line(120).default(""),
  },
  "Give an object with the home page's wording.",
);

export const itemSchema = z.strictObject(
  {
    title: line(120).min(1, "Enter a title."),
    text: paragraphs(600).default(""),
    link: anyLink.default(""),
    picture: z.string().regex(IMAGE_NAME, "Name an uploaded image.").nullable().default(null),
  },
  "Give an object with a title.",
);

/** People type a page's address as they see it, with its slashes. */
const pageSlug = z
  .string("Enter an address.")
  .trim()
  .overwrite((text) => text.replace(/^\/|\/$/g, ""))
  .pipe(label)
  .refine((slug) => slug !== "api" && !Object.hasOwn(PORTAL_ROUTES, slug), {
    error: ({ input }) => `The portal itself uses /${input}. Choose another address.`,
  });

export const pageSchema = z
  .strictObject(
    {
      title: line(120).min(1, "Enter a title."),
      slug: pageSlug,
      description: line(320).default(""),
      body: markdown.default(""),
      // These two have no default, or a program that predates them would reset them at each save.
      published: yesOrNo.optional().describe("If left out: true for a new page, else unchanged."),
      inFooter: yesOrNo.optional().describe("If left out: false for a new page, else unchanged."),
      inMenu: yesOrNo.default(true),
      membersOnly: yesOrNo.default(false),
      mode: z.enum(MODES, "Choose light, dark or system.").nullable().default(null),
      modeForced: yesOrNo.default(false),
    },
    "Give an object with a title and a slug.",
  )
  .refine(({ mode, modeForced }) => mode !== null || !modeForced, {
    path: ["mode"],
    error: "Choose the mode to force.",
  });

/** A place in a list, from 0. */
export const placeSchema = z.strictObject(
  { position: z.int("Give a whole number.").min(0, "The first position is 0.") },
  "Give an object with a position.",
);

export type HomeInput = z.input<typeof homeSchema>;
export type ItemInput = z.input<typeof itemSchema>;
export type PageInput = z.input<typeof pageSchema>;
