"use client";

import { Download } from "lucide-react";
import type { ReactElement } from "react";
import { request } from "@/components/studio/editor/state/studio-requests";
import { Button } from "@/components/ui/button";
import { Rows } from "@/components/ui/layout";
import { Notice } from "@/components/ui/notice";
import { useTask } from "@/components/ui/use-task";
import { AppError } from "@/lib/validation/errors";
import { Control } from "./partner-controls";

/** Long enough for the browser to have taken the file over. */
const RELEASE_MS = 60_000;

export function ExportPartner({ slug }: { slug: string }): ReactElement {
  const task = useTask();
  return (
    <>
      <Rows>
        <Control
          title="Export"
          text="One file with the themes and their history, content, assets, members and team. It holds no passwords or keys."
        >
          <Button busy={task.busy} onClick={() => task.run(() => download(slug))}>
            {!task.busy && <Download aria-hidden />}
            Download archive
          </Button>
        </Control>
      </Rows>
      <Notice tone="error">{task.error}</Notice>
    </>
  );
}

/** Not a plain link, which could neither show a refusal nor keep half an archive from being saved. */
async function download(slug: string): Promise<void> {
  const response = await request(`/api/studio/partners/${slug}/export`, "POST");
  const archive = await response.blob().catch(() => {
    throw new AppError("unavailable", "The download broke off. Try again.");
  });
  const link = document.createElement("a");
  link.href = URL.createObjectURL(archive);
  link.download =
    /filename="(.+)"/.exec(response.headers.get("content-disposition") ?? "")?.[1] ?? "";
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), RELEASE_MS);
}
