import { Check } from "lucide-react";
import { memo, type ReactElement } from "react";
import { useDraft } from "@/components/studio/editor/draft-context";
import { assetUrl } from "@/components/studio/editor/state/studio-requests";
import { useWorkbench } from "@/components/studio/editor/workbench-context";
import { Section } from "@/components/ui/layout";
import { type SuggestedSeeds, suggestPrimaries, switchPrimary } from "@/lib/palette/seeds";
import { resolveTheme } from "@/lib/theme/resolve";
import type { ColorMode } from "@/lib/theme/roles";

/** A logo often cannot say which of its colours leads, but its owner sees it at a glance. */
export function LikelyColors(): ReactElement | undefined {
  const { settings, mode } = useWorkbench();
  const { themeRef, logo } = useDraft();
  const primaries = suggestPrimaries(logo.palette);
  if (primaries.length < 2) return undefined;
  const { brand, seeds } = settings;
  const shown = (mode === "dark" && brand.logoDark) || brand.logo;
  return (
    <Section title="Which is your main colour?">
      <div role="group" aria-label="Likely brand colours" className="grid grid-cols-3 gap-3">
        {primaries.map((hex) => (
          <button
            key={hex}
            type="button"
            aria-label={`Portal in ${hex}`}
            aria-pressed={hex === seeds.primary}
            onClick={() => logo.setPrimary(hex)}
            className="group flex min-w-0 flex-col gap-2 rounded-md font-mono text-xs text-text-muted outline-offset-4 hover:text-text aria-pressed:text-text"
          >
            <PortalThumbnail
              {...switchPrimary(logo.palette, seeds, hex)}
              exactButtons={seeds.exactButtons}
              mode={mode}
              logoUrl={shown && assetUrl(themeRef, shown)}
            />
            <span className="flex items-center justify-center gap-1">
              {hex === seeds.primary && <Check className="size-3.5" aria-hidden />}
              {hex}
            </span>
          </button>
        ))}
      </div>
    </Section>
  );
}

/** The home page in outline. Its props are primitives, so other edits do not resolve it again. */
const PortalThumbnail = memo(function PortalThumbnail(
  props: SuggestedSeeds & { exactButtons: boolean; mode: ColorMode; logoUrl?: string },
) {
  const { mode, logoUrl, ...seeds } = props;
  const colors = resolveTheme({ seeds }).colors[mode];
  return (
    <span
      aria-hidden
      className="flex flex-col overflow-hidden rounded-md ring-1 ring-border-hover group-aria-pressed:ring-2 group-aria-pressed:ring-text"
      style={{ background: colors.background }}
    >
      <span
        className="flex h-6 items-center justify-between border-b px-2"
        style={{ background: colors.surface, borderColor: colors.border }}
      >
        <img src={logoUrl} alt="" className="h-3.5 max-w-3/5 object-contain object-left" />
        <span className="h-1.5 w-4 rounded-xs" style={{ background: colors.action }} />
      </span>
      <span className="grid grid-cols-2 items-center gap-2 p-2">
        <span className="flex flex-col gap-1">
          <span className="h-1 rounded-full" style={{ background: colors.text }} />
          <span className="h-1 w-2/3 rounded-full" style={{ background: colors.text }} />
          <span className="mt-1 h-2.5 w-3/4 rounded-xs" style={{ background: colors.action }} />
        </span>
        <span className="relative h-10 rounded-sm" style={{ background: colors.primary }}>
          {seeds.accent && (
            <span
              className="absolute bottom-1.5 left-1.5 size-2 rounded-full"
              style={{ background: colors.accent }}
            />
          )}
        </span>
      </span>
    </span>
  );
});
