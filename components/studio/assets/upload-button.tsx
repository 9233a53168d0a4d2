"use client";

import { Upload } from "lucide-react";
import { useRouter } from "next/navigation";
import { type ReactElement, useRef, useState } from "react";
import { Button } from "@/components/ui/button";
import { uploadFile } from "@/components/ui/upload-file";
import { useTask } from "@/components/ui/use-task";
import { UPLOAD_LIMIT } from "@/lib/validation/uploads";

export function UploadButton({ slug }: { slug: string }): ReactElement {
  const router = useRouter();
  const input = useRef<HTMLInputElement>(null);
  const task = useTask();
  const [progress, onProgress] = useState(0);

  async function upload(file: File): Promise<void> {
    onProgress(0);
    const url = `/api/studio/partners/${slug}/pictures/item`;
    if (await task.run(() => uploadFile(url, file, { limit: UPLOAD_LIMIT, onProgress })))
      router.refresh();
  }

  return (
    <div className="flex flex-col items-start gap-1.5 sm:items-end">
      <input
        ref={input}
        hidden
        type="file"
        accept="image/*"
        onChange={({ target }) => {
          const file = target.files?.[0];
          // Emptied, so that choosing the same file again is a change too.
          target.value = "";
          if (file) void upload(file);
        }}
      />
      <Button variant="primary" busy={task.busy} onClick={() => input.current?.click()}>
        {!task.busy && <Upload />}
        {task.busy ? `Uploading ${Math.round(progress * 100)}%` : "Upload a picture"}
      </Button>
      {task.error && (
        <p role="alert" className="max-w-xs text-xs text-error">
          {task.error}
        </p>
      )}
    </div>
  );
}
