import { Pipette } from "lucide-react";
import { type ReactElement, useState } from "react";
import { SEEDS } from "@/components/studio/editor/controls/seed-slot";
import { useDraft } from "@/components/studio/editor/draft-context";
import { assetUrl } from "@/components/studio/editor/state/studio-requests";
import { useWorkbench } from "@/components/studio/editor/workbench-context";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { PixelPicker } from "./pixel-picker";

export function Eyedropper({ source }: { source: string }): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <Dialog
      open={open}
      onOpenChange={setOpen}
      title="Pick from the logo"
      description="Click a spot, or move the ring with the arrow keys. Shift takes smaller steps."
      trigger={
        <Button variant="ghost" size="sm" className="-my-1 -mr-2">
          <Pipette aria-hidden /> Pick
          <span className="sr-only"> from the logo</span>
        </Button>
      }
    >
      <Picking source={source} onDone={() => setOpen(false)} />
    </Dialog>
  );
}

function Picking({ source, onDone }: { source: string; onDone: () => void }): ReactElement {
  const { edits } = useWorkbench();
  const { themeRef } = useDraft();
  const [hex, setHex] = useState<string>();
  return (
    <div className="flex flex-col gap-4">
      <PixelPicker src={assetUrl(themeRef, source)} onPick={setHex} />
      <p role="status" className="flex items-center gap-3 text-sm">
        <span
          className="size-9 rounded-md inset-ring inset-ring-text/20"
          style={{ background: hex }}
        />
        {hex ? <span className="font-mono">{hex}</span> : "There is no colour at this spot."}
      </p>
      <div className="flex flex-wrap gap-2 *:grow">
        {SEEDS.map((seed) => (
          <Button
            key={seed}
            size="sm"
            disabled={!hex}
            onClick={() => {
              edits.set({ [`seeds.${seed}`]: hex });
              onDone();
            }}
          >
            Use as {seed}
          </Button>
        ))}
      </div>
    </div>
  );
}
