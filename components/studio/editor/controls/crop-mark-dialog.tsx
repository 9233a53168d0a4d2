import "react-image-crop/dist/ReactCrop.css";
import { Crop } from "lucide-react";
import { type ReactElement, useState } from "react";
import { type PercentCrop, ReactCrop } from "react-image-crop";
import { useDraft } from "@/components/studio/editor/draft-context";
import { assetUrl, partnerUrl, request } from "@/components/studio/editor/state/studio-requests";
import { Button } from "@/components/ui/button";
import { Dialog, DialogButtons } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/notice";
import { useTask } from "@/components/ui/use-task";
import { imageSource } from "@/lib/theme/asset-name";
import { MIN_CROP } from "@/lib/schemas/logos";

const MAX_HEIGHT_REM = 18;

export function CropMarkDialog({ source }: { source: string }): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <Dialog
      wide
      open={open}
      onOpenChange={setOpen}
      title="Crop the mark from the logo"
      description="Frame the symbol for your icons. Drag the frame and its corners, or use the arrow keys."
      trigger={
        <Button size="sm" variant="ghost" className="-my-1.5 -mr-2">
          <Crop aria-hidden /> Crop<span className="sr-only"> the mark from the logo</span>
        </Button>
      }
    >
      <Cropping source={source} onDone={() => setOpen(false)} />
    </Dialog>
  );
}

function Cropping({ source, onDone }: { source: string; onDone: () => void }): ReactElement {
  const { themeRef, logo } = useDraft();
  const { busy, error, run } = useTask();
  const { width, height } = imageSource(source);
  const edge = Math.min(width, height);
  const [crop, setCrop] = useState<PercentCrop>({
    unit: "%",
    x: 0,
    y: 0,
    width: (100 * edge) / width,
    height: (100 * edge) / height,
  });

  async function save(): Promise<void> {
    const share = (percent: number): string => Math.min(1, Math.max(0, percent / 100)).toFixed(4);
    const query = new URLSearchParams({
      left: share(crop.x),
      top: share(crop.y),
      width: share(crop.width),
      height: share(crop.height),
    });
    const response = await request(partnerUrl(themeRef, `logo/${source}/mark?${query}`), "POST");
    const { name }: { name: string } = await response.json();
    logo.rework("brand.mark", name);
    onDone();
  }

  return (
    <div className="flex flex-col gap-4">
      <div className="flex justify-center rounded-md border checkerboard p-6">
        <ReactCrop
          crop={crop}
          onChange={(_pixels, percent) => setCrop(percent)}
          className="w-full"
          style={{ maxWidth: `${(MAX_HEIGHT_REM * width) / height}rem` }}
        >
          <img
            src={assetUrl(themeRef, source)}
            alt="Your logo"
            {...{ width, height }}
            className="w-full"
          />
        </ReactCrop>
      </div>
      <Notice tone="error">{error}</Notice>
      <DialogButtons>
        <Button
          variant="primary"
          busy={busy}
          disabled={Math.min(crop.width, crop.height) < MIN_CROP * 100}
          onClick={() => run(save)}
        >
          Use as the mark
        </Button>
      </DialogButtons>
    </div>
  );
}
