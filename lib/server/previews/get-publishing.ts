import { type Plan, presetLock } from "@/lib/plans/plan";
import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { getOwnPlan } from "@/lib/server/plans/get-own-plan";
import { listPresets, type Preset } from "@/lib/server/presets/find-presets";
import { listThemes, type ThemeSummary } from "@/lib/server/themes/list-themes";
import { liveUrl } from "@/lib/server/themes/live-url";
import type { ThemeRef } from "@/lib/server/themes/require-theme";
import { getSchedule, type Schedule } from "@/lib/server/themes/schedule-publish";
import { getVersion, type Version } from "@/lib/server/themes/versions";
import { listShareLinks, type ShareLink } from "./share-links";

/** What the editor shows around the draft. */
export interface Publishing {
  live: Version;
  /** Null if no address serves this theme. */
  url: string | null;
  isSuspended: boolean;
  schedule: Schedule | null;
  shareLinks: ShareLink[];
  themes: ThemeSummary[];
  /** Those that the plan locks come without their style, which the editor could apply by itself. */
  presets: Preset[];
  plan: Plan | null;
}

export async function getPublishing(actor: Actor, ref: ThemeRef): Promise<Publishing> {
  const [{ suspendedAt }, live, url, schedule, shareLinks, themes, presets, plan] =
    await Promise.all([
      requirePartner(actor, ref.partner, "viewer"),
      getVersion(actor, ref),
      liveUrl(actor, ref),
      getSchedule(actor, ref),
      listShareLinks(actor, ref),
      listThemes(actor, ref.partner),
      listPresets(actor),
      getOwnPlan(actor, ref.partner),
    ]);
  return {
    live,
    url,
    isSuspended: suspendedAt !== null,
    schedule,
    shareLinks,
    themes,
    presets: presets
      .filter(({ archived }) => !archived)
      .map((preset) => (presetLock(plan, preset) ? { ...preset, document: {} } : preset)),
    plan,
  };
}
