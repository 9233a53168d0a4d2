import type { Portal } from "@/lib/portal/portal";
import type { Actor } from "@/lib/server/auth/actor";
import { compileCustomCss } from "@/lib/server/custom-css/compile";
import { draftPortal } from "@/lib/server/portal/draft-portal";
import { getPreset } from "@/lib/server/presets/find-presets";
import { SAMPLE_CONTENT, samplePortal } from "@/lib/portal/sample";
import { withDefaults } from "@/lib/theme/document";
import { withPreset } from "@/lib/theme/preset";
import { resolveTheme } from "@/lib/theme/resolve";
import type { Look } from "./stored-look";
import { getVersion } from "./versions";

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
  const draft = await draftPortal(actor, { partner, theme });
  if (version) return wearing(draft, await getVersion(actor, { partner, theme }, version));
  if (!preset) return draft;

  const style = (await getPreset(actor, preset)).document;
  const document = withPreset(draft.settings, style, Boolean(keepColors));
  // Without cards, half of what tells presets apart would not show.
  const items = draft.content.items.length > 0 ? draft.content.items : SAMPLE_CONTENT.items;
  return wearing(
    { ...draft, content: { ...draft.content, items } },
    { document, tokens: resolveTheme(document) },
  );
}

function wearing(portal: Portal, { document, tokens }: Look): Portal {
  const settings = withDefaults(document);
  const customCss = compileCustomCss(settings.customCss);
  return { ...portal, settings, tokens, customCss, isModeForced: settings.mode.forced };
}
