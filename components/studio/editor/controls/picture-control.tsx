import clsx from "clsx";
import { Image as ImageIcon } from "lucide-react";
import { type ReactElement, useState } from "react";
import { type ChosenPicture, PictureDialog } from "@/components/studio/assets/picture-dialog";
import { useDraft } from "@/components/studio/editor/draft-context";
import { assetUrl, themeUrl } from "@/components/studio/editor/state/studio-requests";
import { useWorkbench } from "@/components/studio/editor/workbench-context";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import type { ImageSlot } from "@/lib/theme/document/assets";
import type { FieldInfo } from "@/lib/theme/document/field-list";
import { labelOf } from "@/lib/theme/document/labels";
import { logoSourceOf } from "@/lib/theme/document/with-logo";
import { CropMarkDialog } from "./crop-mark-dialog";
import { DarkLogoDialog } from "./dark-logo-dialog";
import { useField } from "./use-field";

/** The rest are drawn by the server while they are empty. */
const NEVER_DRAWN: ImageSlot[] = ["logo", "logoDark", "banner"];

export function PictureControl({ field }: { field: FieldInfo }): ReactElement {
  const { path, description } = field;
  const slot = path.replace("brand.", "") as ImageSlot;
  const label = labelOf(path);
  const { edits, settings, canEdit } = useWorkbench();
  const { themeRef, autosave } = useDraft();
  const { value: name, error } = useField<string>(path);
  const isDrawn = !NEVER_DRAWN.includes(slot);
  const drawn = isDrawn && themeUrl(themeRef, `images/${slot}?r=${autosave.saved.revision}`);
  const src = name ? assetUrl(themeRef, name) : drawn;
  const verb = src ? "Replace" : "Add";
  const source = canEdit && logoSourceOf(settings);
  const [latest, setLatest] = useState<ChosenPicture>();

  function adopt(stored: ChosenPicture): void {
    if (stored.name === name) return;
    // The larger copy is of the logo that this one replaces.
    edits.set({ [path]: stored.name, ...(slot === "logo" && { "brand.logoSource": undefined }) });
    setLatest(stored);
  }

  return (
    <div className="flex gap-4">
      <div
        className={clsx(
          "grid h-20 w-28 shrink-0 place-items-center overflow-hidden rounded-md border",
          !src ? "bg-background-alt" : slot === "logoDark" ? "bg-neutral-900" : "bg-neutral-100",
        )}
      >
        {src ? (
          <img src={src} alt={label} className="max-h-14 max-w-24" />
        ) : (
          <ImageIcon className="size-5 text-text-muted" aria-hidden />
        )}
      </div>
      <div className="flex min-w-0 grow flex-col gap-0.5">
        <div className="flex items-center justify-between gap-2">
          <p className="text-sm font-medium">{label}</p>
          {source && slot === "logoDark" && <DarkLogoDialog key={source} source={source} />}
          {source && slot === "mark" && <CropMarkDialog source={source} />}
        </div>
        {error ? (
          <p key="error" role="alert" className="text-xs text-error">
            {error}
          </p>
        ) : (
          <p className="text-xs text-text-muted">{description}</p>
        )}
        {name && name === latest?.name && (
          <Notice tone="warning">{latest.warnings.join(" ")}</Notice>
        )}
        {canEdit && (
          <div className="mt-auto flex gap-1 pt-1.5">
            <PictureDialog
              partner={themeRef.partner}
              kind={slot}
              title={label}
              onChoose={adopt}
              trigger={
                <Button size="sm" data-control aria-label={`${verb}: ${label}`}>
                  {verb}
                </Button>
              }
            />
            {name && (
              <Button
                size="sm"
                variant="ghost"
                aria-label={`Remove: ${label}`}
                onClick={() => edits.set({ [path]: undefined })}
              >
                Remove
              </Button>
            )}
          </div>
        )}
      </div>
    </div>
  );
}
