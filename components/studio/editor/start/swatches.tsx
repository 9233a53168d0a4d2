import { ChevronDown } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import { memo, type ReactElement } from "react";
import { SEEDS } from "@/components/studio/editor/controls/seed-slot";
import type { Edits } from "@/components/studio/editor/state/use-theme-form";
import { useWorkbench } from "@/components/studio/editor/workbench-context";
import { useClipboard } from "@/components/ui/use-clipboard";
import { contrastRatio, formatRatio, strongestOn } from "@/lib/color/contrast";
import { WHITE } from "@/lib/color/hex";
import type { Swatch } from "@/lib/palette/extract";

export function Swatches({ palette }: { palette: Swatch[] }): ReactElement {
  const { edits, canEdit } = useWorkbench();
  return <SwatchList palette={palette} set={canEdit ? edits.set : undefined} />;
}

function badgeOf(hex: string): { text: string; meaning: string } {
  const ratio = contrastRatio(hex, WHITE);
  const grade = ratio >= 7 ? "AAA" : ratio >= 4.5 ? "AA" : "Low";
  const use = ratio >= 4.5 ? "readable as text" : "text gets a darker shade";
  const figure = formatRatio(ratio);
  return { text: `${grade} ${figure.replace(":1", "")}`, meaning: `${figure} on white: ${use}` };
}

const SwatchList = memo(function SwatchList(props: { palette: Swatch[]; set?: Edits["set"] }) {
  const { palette, set } = props;
  const { copy, copied, error } = useClipboard();
  return (
    <div className="flex flex-col gap-1.5">
      <ul aria-label="Colours in the logo" className="grid grid-cols-4 gap-2">
        {palette.map(({ hex }) => {
          const { text, meaning } = badgeOf(hex);
          return (
            <li
              key={hex}
              draggable={Boolean(set)}
              onDragStart={({ dataTransfer }) => dataTransfer.setData("text/plain", hex)}
              className="flex flex-col"
            >
              <button
                type="button"
                aria-label={`Copy ${hex}. ${meaning}`}
                title={meaning}
                onClick={() => copy(hex)}
                className="flex h-11 items-end rounded-md px-2 py-1 text-[11px] font-medium whitespace-nowrap tabular-nums inset-ring inset-ring-text/20"
                style={{ background: hex, color: strongestOn(hex) }}
              >
                {copied === hex ? "Copied" : text}
              </button>
              {set ? (
                <SlotMenu hex={hex} set={set} />
              ) : (
                <span className="py-1 font-mono text-xs">{hex}</span>
              )}
            </li>
          );
        })}
      </ul>
      <p role="status" className="text-xs text-text-muted">
        {error ??
          (copied
            ? `Copied ${copied}.`
            : `Click a colour to copy it${set ? ", or drag it to a slot below" : ""}.`)}
      </p>
    </div>
  );
});

/** What dragging does, for keyboards and touch. */
function SlotMenu({ hex, set }: { hex: string; set: Edits["set"] }): ReactElement {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger
        aria-label={`Use ${hex} as…`}
        className="mt-0.5 flex h-6 items-center justify-between rounded-sm px-0.5 font-mono text-xs text-text-muted hover:text-text"
      >
        {hex} <ChevronDown className="size-3.5 shrink-0" aria-hidden />
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          align="start"
          className="z-50 rounded-md border bg-surface p-1 text-sm shadow-lg"
        >
          {SEEDS.map((seed) => (
            <DropdownMenu.Item
              key={seed}
              onSelect={() => set({ [`seeds.${seed}`]: hex })}
              className="cursor-pointer rounded-sm px-3 py-1.5 -outline-offset-2 data-highlighted:bg-surface-hover"
            >
              Use as {seed}
            </DropdownMenu.Item>
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
