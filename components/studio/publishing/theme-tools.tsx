import { History, LayoutGrid, PackagePlus } from "lucide-react";
import Link from "next/link";
import type { ReactElement } from "react";
import { useWorkbench } from "@/components/studio/editor/workbench-context";
import { NewPresetDialog } from "@/components/studio/presets/new-preset-dialog";
import { PresetGallery } from "@/components/studio/presets/preset-gallery";
import { buttonClass } from "@/components/ui/button";
import type { Publishing } from "@/lib/server/previews/get-publishing";
import type { Refusal } from "@/lib/validation/action-result";
import type { ToolProps } from "./actions";
import { PublishDialog } from "./publish-dialog";
import { ShareDialog } from "./share-dialog";
import { ThemesDialog } from "./themes-dialog";
import { ToolButton } from "./tool-button";

type Props = ToolProps & { publishing: Publishing; children: ReactElement };

/** The editor's buttons for all that happens around a draft. `children` goes before Publish. */
export function ThemeTools({ publishing, children, ...tool }: Props): ReactElement {
  const { canEdit, document, edits } = useWorkbench();
  const { themeRef, actions, flush } = tool;
  const { live, schedule, presets } = publishing;
  const { createPreset } = actions;
  return (
    <>
      <p role="status" className="text-xs whitespace-nowrap text-text-muted">
        {live.version > 0 && `Version ${live.version} is live`}
      </p>
      <div className="flex items-center gap-1 max-sm:w-full max-sm:justify-between max-sm:gap-0">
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
            trigger={
              <ToolButton icon={PackagePlus} label="Save as preset" className="max-sm:hidden" />
            }
          />
        )}
        <Link
          href={`/partners/${themeRef.partner}/themes/${themeRef.theme}/history`}
          prefetch={false}
          title="History"
          className={buttonClass({ variant: "ghost", size: "sm" })}
        >
          <History /> <span className="max-xl:sr-only">History</span>
        </Link>
        {canEdit && <ShareDialog {...tool} links={publishing.shareLinks} />}
        {children}
        {canEdit && <PublishDialog {...tool} {...{ live, schedule, document }} />}
      </div>
    </>
  );
}
