import { z } from "zod";
import { MODES } from "@/lib/routing/mode";
import { moment } from "./common";

export const Home = z
  .object({
    heading: z.string(),
    actionLabel: z.string(),
    actionLink: z.string(),
    itemsHeading: z.string(),
  })
  .describe("The home page's wording. Where it is empty, the portal uses its own.");

export const Item = z.object({
  id: z.string(),
  title: z.string(),
  text: z.string(),
  link: z.string(),
  picture: z.string().nullable().describe("The name of one of the partner's pictures."),
});

export const Page = z.object({
  slug: z.string(),
  formerSlugs: z
    .array(z.string())
    .describe("Its earlier slugs, newest first, which redirect to it."),
  title: z.string(),
  description: z.string(),
  body: z.string().describe("In Markdown."),
  published: z.boolean().describe("If false, visitors get 404 and nothing lists it."),
  inMenu: z.boolean(),
  inFooter: z.boolean(),
  membersOnly: z.boolean(),
  mode: z.enum(MODES).nullable().describe("Null to follow the theme."),
  modeForced: z.boolean(),
  updatedAt: moment,
});
