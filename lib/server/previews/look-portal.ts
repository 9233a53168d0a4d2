import type { Portal } from "@/lib/portal/portal";
import { SAMPLE_CONTENT, samplePortal } from "@/lib/portal/sample";
import type { Actor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import { getPreset } from "@/lib/server/presets/find-presets";
import { versionCss } from "@/lib/server/themes/compiled-css";
import { requireTheme, type ThemeRef } from "@/lib/server/themes/require-theme";
import { type Look, lookOf } from "@/lib/server/themes/stored-look";
import { requireVersion } from "@/lib/server/themes/versions";
import { withDefaults } from "@/lib/theme/document";
import { withPreset } from "@/lib/theme/preset";
import { resolveTheme } from "@/lib/theme/resolve";
import { draftPortal } from "./draft-portal";

/** A theme's draft, one of its versions, or a preset tried on it; or a preset on a sample site. */
export interface LookQuery {
  partner?: string;
  theme?: string;
  version?: string;
  preset?: string;
  keepColors?: string;
}

export async function lookPortal(actor: Actor, query: LookQuery): Promise<Portal> {
  const { partner, theme = "", version, preset = "", keepColors } = query;
  if (!partner) {
    const { name, document } = await getPreset(actor, preset);
    return samplePortal(name, document);
  }
  if (version) return versionPortal(actor, { partner, theme }, version);
  const draft = await draftPortal(actor, { partner, theme });
  if (!preset) return draft;

  const style = (await getPreset(actor, preset)).document;
  const document = withPreset(draft.settings, style, Boolean(keepColors));
  // Without cards, half of what tells presets apart would not show.
  const items = draft.content.items.length > 0 ? draft.content.items : SAMPLE_CONTENT.items;
  return withThemeLook(
    { ...draft, content: { ...draft.content, items } },
    { document, tokens: resolveTheme(document) },
  );
}

/** One version, or the live one, where the draft's preview would be. */
export async function versionPortal(actor: Actor, ref: ThemeRef, number?: string): Promise<Portal> {
  const { id, partnerId, liveVersion } = await requireTheme(actor, ref, "viewer");
  const version = await requireVersion(db(), id, number ?? liveVersion);
  const { value: customCss = "" } = await versionCss(partnerId, version);
  return withThemeLook({ ...(await draftPortal(actor, ref)), customCss }, lookOf(version));
}

function withThemeLook(portal: Portal, { document, tokens }: Look): Portal {
  const settings = withDefaults(document);
  return { ...portal, settings, tokens, isModeForced: settings.mode.forced };
}
