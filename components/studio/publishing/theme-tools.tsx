import clsx from "clsx";
import { Ellipsis, History, LayoutGrid, PackagePlus } from "lucide-react";
import Link from "next/link";
import { type ReactElement, useState } from "react";
import { useWorkbench } from "@/components/studio/editor/workbench-context";
import { NewPresetDialog } from "@/components/studio/presets/new-preset-dialog";
import { PresetGallery } from "@/components/studio/presets/preset-gallery";
import { Button, buttonClass } from "@/components/ui/button";
import type { Publishing } from "@/lib/server/previews/get-publishing";
import type { Refusal } from "@/lib/validation/action-result";
import type { ToolProps } from "./actions";
import { DiscardButton } from "./discard-button";
import { PublishDialog } from "./publish-dialog";
import { ShareDialog } from "./share-dialog";
import { ThemesDialog } from "./themes-dialog";
import { ToolButton } from "./tool-button";

type Props = ToolProps & {
  publishing: Publishing;
  isLiveCssLeftOut: boolean;
  children: ReactElement;
};

/** The editor's buttons for all that happens around a draft. `children` is one more of them. */
export function ThemeTools({
  publishing,
  isLiveCssLeftOut,
  children,
  ...tool
}: Props): ReactElement {
  const { canEdit, document, edits } = useWorkbench();
  const { themeRef, actions, flush } = tool;
  const { presets } = publishing;
  const [isUnfolded, setUnfolded] = useState(false);
  const { createPreset } = actions;
  return (
    <>
      <Button
        variant="ghost"
        size="icon"
        aria-label="More tools"
        aria-expanded={isUnfolded}
        onClick={() => setUnfolded(!isUnfolded)}
        className="aria-expanded:bg-surface-hover aria-expanded:text-text md:hidden"
      >
        <Ellipsis />
      </Button>
      <div
        className={clsx(
          "items-center gap-1 md:flex",
          "max-md:order-last max-md:w-full max-md:grid-cols-2 max-md:pb-1 max-md:*:h-10 max-md:*:justify-start",
          isUnfolded ? "grid" : "hidden",
        )}
      >
        {canEdit && <DiscardButton {...tool} />}
        <ThemesDialog {...tool} themes={publishing.themes} canEdit={canEdit} />
        {canEdit && (
          <PresetGallery
            {...{ themeRef, presets, document, flush }}
            apply={edits.apply}
            trigger={<ToolButton icon={LayoutGrid} label="Presets" />}
          />
        )}
        {createPreset && (
          <NewPresetDialog
            title="Save as preset"
            description="Partners can then use this draft's colours, fonts, shape and layout. Its name, logos and links are left out."
            action={(wording) =>
              flush().then(
                () => createPreset({ ...wording, fromTheme: themeRef }),
                (refusal: Refusal) => ({ refusal }),
              )
            }
            trigger={<ToolButton icon={PackagePlus} label="Save as preset" />}
          />
        )}
        <Link
          href={`/partners/${themeRef.partner}/themes/${themeRef.theme}/history`}
          prefetch={false}
          title="History"
          className={buttonClass({ variant: "ghost", size: "sm" })}
        >
          <History /> <span className="md:max-xl:sr-only">History</span>
        </Link>
        {canEdit && <ShareDialog {...tool} links={publishing.shareLinks} />}
        {children}
      </div>
      {canEdit && <PublishDialog {...tool} {...{ publishing, isLiveCssLeftOut }} />}
    </>
  );
}
