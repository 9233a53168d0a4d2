import { z } from "zod";
import { MODES } from "@/lib/routing/mode";
import { LISTED_NAMES, LISTED_PUBLISHES } from "@/lib/server/usage/get-partner-usage";
import { moment } from "./common";

const views = z.int();

const viewsByDay = z.object({
  from: z.iso.date(),
  to: z.iso.date(),
  views: views.describe("Of the whole period."),
  days: z.array(z.object({ day: z.iso.date(), views })).describe("Every day, the oldest first."),
});

export const PartnerUsage = viewsByDay.extend({
  pages: z
    .array(z.object({ page: z.string().describe("A path. `*` stands for any rest."), views }))
    .describe(`The ${LISTED_NAMES} most viewed.`),
  themes: z.array(
    z.object({ theme: z.string().nullable().describe("Null once it is deleted."), views }),
  ),
  modes: z.array(z.object({ mode: z.enum(MODES), views })),
  publishes: z
    .array(z.object({ theme: z.string(), version: z.int(), publishedAt: moment }))
    .describe(`The period's last ${LISTED_PUBLISHES}, the oldest first.`),
});

export const Usage = viewsByDay.extend({
  partners: z
    .array(
      z.object({ slug: z.string(), name: z.string(), externalId: z.string().nullable(), views }),
    )
    .describe(`The ${LISTED_NAMES} busiest.`),
  presets: z
    .array(
      z.object({
        slug: z.string().nullable().describe("Null for the themes that are like no preset."),
        name: z.string().nullable(),
        themes: z.int().describe("Live themes in this preset's style."),
      }),
    )
    .describe("As they are used now, whatever the period."),
});
