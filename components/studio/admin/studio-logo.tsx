"use client";

import { Upload } from "lucide-react";
import { useRouter } from "next/navigation";
import type { ReactElement } from "react";
import { ActionButton } from "@/components/ui/action-button";
import { FileButton } from "@/components/ui/file-button";
import { Card } from "@/components/ui/layout";
import { Notice } from "@/components/ui/notice";
import { uploadFile } from "@/components/ui/upload-file";
import { useTask } from "@/components/ui/use-task";
import type { StudioBrand } from "@/lib/schemas/studio";
import type { ActionResult } from "@/lib/validation/action-result";
import { UPLOAD_LIMIT } from "@/lib/validation/uploads";

export function uploadStudioLogo(file: File): Promise<unknown> {
  return uploadFile("/api/studio/logo", file, { limit: UPLOAD_LIMIT });
}

const PLATE = "flex h-28 items-center justify-center rounded-md border px-6";

export function StudioLogo(props: {
  logo: StudioBrand["logo"];
  remove: () => Promise<ActionResult>;
}): ReactElement {
  const { logo, remove } = props;
  const router = useRouter();
  const task = useTask();

  async function upload(file: File): Promise<void> {
    if (await task.run(() => uploadStudioLogo(file))) router.refresh();
  }

  return (
    <Card className="flex flex-col gap-4 p-4 sm:p-6">
      {logo ? (
        <div className="grid max-w-2xl gap-4 sm:grid-cols-2">
          <div className={`${PLATE} bg-[#fff]`}>
            <img src={logo.light} alt="The logo in light mode" className="max-h-14" />
          </div>
          <div className={`${PLATE} bg-[#161618]`}>
            <img src={logo.dark} alt="The logo in dark mode" className="max-h-14" />
          </div>
        </div>
      ) : (
        <p className="text-sm text-text-muted">
          There is no logo yet. An SVG or a large PNG works best.
        </p>
      )}
      <Notice tone="error">{task.error}</Notice>
      <div className="flex flex-wrap gap-2">
        <FileButton busy={task.busy} onFile={upload}>
          {!task.busy && <Upload />} {logo ? "Replace logo" : "Upload a logo"}
        </FileButton>
        {logo && (
          <ActionButton variant="ghost" action={remove}>
            Remove logo
          </ActionButton>
        )}
      </div>
    </Card>
  );
}
