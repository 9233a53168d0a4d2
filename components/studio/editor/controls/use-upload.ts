import { useState } from "react";
import { uploadFile } from "@/components/ui/upload-file";
import { type Task, useTask } from "@/components/ui/use-task";

export interface Upload<Answer> extends Pick<Task, "busy" | "error"> {
  /** The part of the file that has been sent, from 0 to 1. */
  progress: number;
  /** It is busy until `then` has finished too. */
  send: (file: File, then: (answer: Answer) => void | Promise<void>) => Promise<boolean>;
}

export function useUpload<Answer>(url: string, limit: number): Upload<Answer> {
  const { busy, error, run } = useTask();
  const [progress, setProgress] = useState(0);
  return {
    busy,
    error,
    progress,
    send: (file, then) =>
      run(async () => {
        setProgress(0);
        await then(await uploadFile<Answer>(url, file, { limit, onProgress: setProgress }));
      }),
  };
}
