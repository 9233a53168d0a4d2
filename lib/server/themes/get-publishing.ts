import type { Actor } from "@/lib/server/auth/actor";
import { listPresets, type Preset } from "@/lib/server/presets/find-presets";
import { listShareLinks, type ShareLink } from "@/lib/server/sharing/share-links";
import { listThemes, type ThemeSummary } from "./list-themes";
import type { ThemeRef } from "./require-theme";
import { getSchedule, type Schedule } from "./schedule-publish";
import { getVersion, type Version } from "./versions";

/** What the editor shows around the draft. */
export interface Publishing {
  live: Version;
  schedule: Schedule | null;
  shareLinks: ShareLink[];
  themes: ThemeSummary[];
  presets: Preset[];
}

export async function getPublishing(actor: Actor, ref: ThemeRef): Promise<Publishing> {
  const [live, schedule, shareLinks, themes, presets] = await Promise.all([
    getVersion(actor, ref),
    getSchedule(actor, ref),
    listShareLinks(actor, ref),
    listThemes(actor, ref.partner),
    listPresets(actor),
  ]);
  return {
    live,
    schedule,
    shareLinks,
    themes,
    presets: presets.filter(({ archived }) => !archived),
  };
}
