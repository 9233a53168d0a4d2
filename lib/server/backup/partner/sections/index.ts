import type { Section } from "@/lib/server/backup/partner/section";
import { ASSETS } from "./assets";
import { ITEMS, PAGES } from "./content";
import { DOMAINS, SENDER } from "./domains";
import { MEMBERS, TEAM } from "./people";
import { ACTIVITY, VIEWS } from "./records";
import { PALETTES, SCHEDULES, THEMES, VERSIONS } from "./themes";

/** In the order of the archive, where each comes after those that it refers to. */
export const SECTIONS: Section[] = [
  THEMES,
  VERSIONS,
  SCHEDULES,
  PALETTES,
  ITEMS,
  PAGES,
  DOMAINS,
  SENDER,
  MEMBERS,
  ACTIVITY,
  VIEWS,
  ASSETS,
  TEAM,
];
