import { Trash2, Upload } from "lucide-react";
import type { ReactElement } from "react";
import { useDraft } from "@/components/studio/editor/draft-context";
import { partnerUrl } from "@/components/studio/editor/state/studio-requests";
import { useWorkbench } from "@/components/studio/editor/workbench-context";
import { Button } from "@/components/ui/button";
import { FileButton } from "@/components/ui/file-button";
import { Notice } from "@/components/ui/notice";
import type { UploadedFont } from "@/lib/server/fonts/prepare-font";
import { documentSchema } from "@/lib/theme/document";
import type { FieldValues } from "@/lib/theme/document/edit";
import { labelOf } from "@/lib/theme/document/labels";
import { findFont } from "@/lib/theme/fonts";
import { AppError } from "@/lib/validation/errors";
import { FONT_LIMIT } from "@/lib/validation/uploads";
import { useUpload } from "./use-upload";

export function FontUploads({ isLocked }: { isLocked?: boolean }): ReactElement {
  const { settings, edits, canEdit, refused } = useWorkbench();
  const upload = useUpload<UploadedFont>(partnerUrl(useDraft().themeRef, "fonts"), FONT_LIMIT);
  const { typography } = settings;
  const refusal = refused.find(({ path }) => path === "typography.uploads");

  function add(font: UploadedFont): void {
    const others = edits.current().typography?.uploads?.filter(({ file }) => file !== font.file);
    const uploads = [...(others ?? []), font];
    const [issue] = documentSchema.safeParse({ typography: { uploads } }).error?.issues ?? [];
    if (issue) throw new AppError("invalid", issue.message);
    edits.set({ "typography.uploads": uploads });
  }

  function remove({ file, family }: UploadedFont): void {
    const uploads = typography.uploads.filter((font) => font.file !== file);
    const values: FieldValues = { "typography.uploads": uploads.length > 0 ? uploads : undefined };
    const isGone = !findFont(family) && !uploads.some((font) => font.family === family);
    for (const use of ["heading", "body", "mono"] as const) {
      if (isGone && typography[use] === family) values[`typography.${use}`] = undefined;
    }
    edits.set(values);
  }

  return (
    <div className="flex flex-col gap-2">
      <div className="flex items-center justify-between gap-4">
        <div>
          <p className="text-sm font-medium">{labelOf("typography.uploads")}</p>
          <p className="text-xs text-text-muted">
            {isLocked ? "They are in" : "TTF, OTF, WOFF or WOFF2. They join"} the lists above.
          </p>
        </div>
        {canEdit && !isLocked && (
          <FileButton size="sm" busy={upload.busy} onFile={(file) => upload.send(file, add)}>
            {!upload.busy && <Upload aria-hidden />} Add a font
          </FileButton>
        )}
      </div>
      <Notice tone="error">{upload.error || (!isLocked && refusal?.message)}</Notice>
      <ul className="divide-y rounded-md border text-sm empty:hidden">
        {typography.uploads.map((font) => {
          const face = `${font.weight.replace(" ", "–")}${font.style === "italic" ? " italic" : ""}`;
          return (
            <li key={font.file} className="flex min-h-10 items-center gap-2 pr-1 pl-3">
              <span className="truncate">{font.family}</span>
              <span className="grow text-xs whitespace-nowrap text-text-muted">{face}</span>
              {canEdit && (
                <Button
                  variant="ghost"
                  size="icon"
                  aria-label={`Remove ${font.family} ${face}`}
                  onClick={() => remove(font)}
                >
                  <Trash2 />
                </Button>
              )}
            </li>
          );
        })}
      </ul>
    </div>
  );
}
