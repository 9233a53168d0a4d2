import { Contrast, LoaderCircle } from "lucide-react";
import { type ReactElement, useState } from "react";
import { useDraft } from "@/components/studio/editor/draft-context";
import { assetUrl, partnerUrl, request } from "@/components/studio/editor/state/studio-requests";
import { useWorkbench } from "@/components/studio/editor/workbench-context";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/notice";
import { useTask } from "@/components/ui/use-task";
import { DARK_LOGO_STYLES, type DarkLogoStyle } from "@/lib/schemas/logos";

const LABELS: Record<DarkLogoStyle, string> = {
  automatic: "Automatic",
  original: "Original",
  white: "All white",
  plate: "On a plate",
};

export function DarkLogoDialog({ source }: { source: string }): ReactElement {
  const { settings, tokens } = useWorkbench();
  const { themeRef, logo } = useDraft();
  const { error, run } = useTask();
  const [open, setOpen] = useState(false);
  const [files, setFiles] = useState<Record<DarkLogoStyle, string>>();
  const chosen = DARK_LOGO_STYLES.find((style) => files?.[style] === settings.brand.logoDark);

  function onOpenChange(isOpen: boolean): void {
    setOpen(isOpen);
    if (!isOpen || files) return;
    void run(async () => {
      const response = await request(partnerUrl(themeRef, `logo/${source}/dark`), "POST");
      setFiles(await response.json());
    });
  }

  return (
    <Dialog
      open={open}
      onOpenChange={onOpenChange}
      title="Logo on dark"
      description="Choose how your logo looks in dark mode."
      trigger={
        <Button size="sm" variant="ghost" className="-my-1.5 -mr-2">
          <Contrast aria-hidden /> Choose<span className="sr-only"> the logo on dark</span>
        </Button>
      }
    >
      <Notice tone="error">{error}</Notice>
      <div hidden={Boolean(error)} aria-busy={!files} className="grid grid-cols-2 gap-3">
        {DARK_LOGO_STYLES.map((style) => (
          <button
            key={style}
            type="button"
            disabled={!files}
            aria-pressed={Boolean(files) && style === chosen}
            onClick={() => {
              if (files) logo.rework("brand.logoDark", files[style]);
              setOpen(false);
            }}
            className="overflow-hidden rounded-md border text-sm font-medium hover:border-border-hover aria-pressed:border-text aria-pressed:ring-1 aria-pressed:ring-text"
          >
            <span
              className="flex h-24 items-center justify-center p-4"
              style={{ background: tokens.colors.dark.background }}
            >
              {files ? (
                <img
                  src={assetUrl(themeRef, files[style])}
                  alt=""
                  className="max-h-14 max-w-full"
                />
              ) : (
                <LoaderCircle className="size-5 animate-spin text-neutral-400" aria-hidden />
              )}
            </span>
            <span className="block py-2">{LABELS[style]}</span>
          </button>
        ))}
      </div>
    </Dialog>
  );
}
