import { ChevronDown } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import { memo, type ReactElement } from "react";
import { SEEDS, type Seed } from "@/components/studio/editor/controls/seed-slot";
import { useDraft } from "@/components/studio/editor/draft-context";
import type { Edits } from "@/components/studio/editor/state/use-theme-form";
import { useWorkbench } from "@/components/studio/editor/workbench-context";
import { useClipboard } from "@/components/ui/use-clipboard";
import { contrastRatio, formatRatio, strongestOn } from "@/lib/color/contrast";
import { WHITE } from "@/lib/color/hex";
import type { LogoFlow } from "./use-logo";

const MENU_ITEM =
  "cursor-pointer rounded-sm px-3 py-1.5 -outline-offset-2 data-highlighted:bg-surface-hover";

/** A brand colour never fails: where it is too light for text, the theme derives a shade for that. */
function readabilityOf(hex: string): string {
  const ratio = contrastRatio(hex, WHITE);
  return `${ratio >= 4.5 ? "Good for text" : "Darkened for text"} · ${formatRatio(ratio)}`;
}

export function Swatches(): ReactElement {
  const { edits, canEdit } = useWorkbench();
  const { palette, setPrimary } = useDraft().logo;
  return <SwatchList {...{ palette, setPrimary, canEdit }} set={edits.set} />;
}

const SwatchList = memo(function SwatchList(
  props: Pick<LogoFlow, "palette" | "setPrimary"> & { set: Edits["set"]; canEdit: boolean },
) {
  const { palette, setPrimary, set, canEdit } = props;
  const { copy, copied, error } = useClipboard();
  const hint = canEdit
    ? "Click a colour to make it the primary, or drag it to a slot below."
    : "Click a colour to copy it.";

  function assign(hex: string, seed: Seed): void {
    if (seed === "primary") setPrimary(hex);
    else set({ [`seeds.${seed}`]: hex });
  }

  return (
    <div className="flex flex-col gap-2">
      <ul aria-label="Colours in the logo" className="grid grid-cols-2 gap-2">
        {palette.map(({ hex }) => (
          <li
            key={hex}
            draggable={canEdit}
            onDragStart={({ dataTransfer }) => dataTransfer.setData("text/plain", hex)}
            className="relative"
            style={{ color: strongestOn(hex) }}
          >
            <button
              type="button"
              aria-label={`${canEdit ? `Make ${hex} the primary` : `Copy ${hex}`}. ${readabilityOf(hex)} on white`}
              onClick={() => (canEdit ? setPrimary(hex) : copy(hex))}
              className="flex size-full flex-col gap-1 rounded-md p-2 text-left inset-ring inset-ring-text/20"
              style={{ background: hex }}
            >
              <span className="font-mono text-xs font-medium">{hex}</span>
              <span className="text-[11px] tabular-nums">{readabilityOf(hex)}</span>
            </button>
            {canEdit && <SwatchMenu {...{ hex, assign, copy }} />}
          </li>
        ))}
      </ul>
      <p role="status" className="text-xs text-text-muted">
        {error ?? (copied ? `Copied ${copied}.` : `${hint} Ratios are contrast on white.`)}
      </p>
    </div>
  );
});

/** What dragging does, for keyboards and touch. */
function SwatchMenu(props: {
  hex: string;
  assign: (hex: string, seed: Seed) => void;
  copy: (text: string) => unknown;
}): ReactElement {
  const { hex, assign, copy } = props;
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger
        aria-label={`Use ${hex} as…`}
        className="absolute top-1 right-1 grid size-6 place-items-center rounded-sm outline-current hover:bg-current/15"
      >
        <ChevronDown className="size-3.5" aria-hidden />
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          align="end"
          className="z-50 rounded-md border bg-surface p-1 text-sm shadow-lg"
        >
          {SEEDS.map((seed) => (
            <DropdownMenu.Item key={seed} onSelect={() => assign(hex, seed)} className={MENU_ITEM}>
              Use as {seed}
            </DropdownMenu.Item>
          ))}
          <DropdownMenu.Item onSelect={() => copy(hex)} className={MENU_ITEM}>
            Copy {hex}
          </DropdownMenu.Item>
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
