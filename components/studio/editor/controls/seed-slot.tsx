import clsx from "clsx";
import { type DragEvent, type ReactElement, useState } from "react";
import { useWorkbench } from "@/components/studio/editor/workbench-context";
import { parseColor } from "@/lib/color/parse";
import { labelOf } from "@/lib/theme/document/labels";
import { explainRole } from "@/lib/theme/explain";
import type { ColorRole } from "@/lib/theme/roles";
import { ColorRow } from "./color-row";
import { FieldFrame } from "./field-frame";

export const SEEDS = ["primary", "secondary", "accent"] as const;
export type Seed = (typeof SEEDS)[number];

export function isSeed(role: ColorRole): role is Seed {
  return SEEDS.some((seed) => seed === role);
}

function useSeedNote(seed: Seed): string | undefined {
  const workbench = useWorkbench();
  const { settings, mode } = workbench;
  if (settings.overrides[mode][seed]) return `In ${mode} mode, a colour set by hand stands in.`;
  if (!settings.seeds[seed]) return "Automatic, to suit the primary colour.";
  return explainRole(workbench, mode, seed);
}

/** A brand colour's control, which also takes a dropped swatch. */
export function SeedSlot({ seed }: { seed: Seed }): ReactElement {
  const { tokens, mode, edits, canEdit } = useWorkbench();
  const [isOver, setOver] = useState(false);
  const path = `seeds.${seed}` as const;

  function onDragOver(event: DragEvent): void {
    if (!canEdit || !event.dataTransfer.types.includes("text/plain")) return;
    event.preventDefault();
    setOver(true);
  }

  function onDrop(event: DragEvent): void {
    event.preventDefault();
    setOver(false);
    const dropped = parseColor(event.dataTransfer.getData("text/plain"));
    if ("hex" in dropped) edits.set({ [path]: dropped.hex });
  }

  return (
    <div
      {...{ onDragOver, onDrop }}
      onDragLeave={() => setOver(false)}
      className={clsx("rounded-md outline-offset-4 outline-focus-ring", isOver && "outline-2")}
    >
      <FieldFrame path={path}>
        <ColorRow
          path={path}
          label={labelOf(path)}
          derived={tokens.colors[mode][seed]}
          note={useSeedNote(seed)}
        />
      </FieldFrame>
    </div>
  );
}
