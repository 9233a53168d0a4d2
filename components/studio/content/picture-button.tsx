import { ImagePlus } from "lucide-react";
import { type ReactElement, useRef } from "react";
import { Button } from "@/components/ui/button";
import { uploadFile } from "@/components/ui/upload-file";
import type { Task } from "@/components/ui/use-task";
import { UPLOAD_LIMIT } from "@/lib/validation/uploads";

interface Props {
  partner: string;
  label: string;
  task: Task;
  onUploaded: (name: string, file: File) => void;
}

export function PictureButton({ partner, label, task, onUploaded }: Props): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const upload = async (file: File): Promise<void> => {
    const url = `/api/studio/partners/${partner}/pictures/item`;
    const { name } = await uploadFile<{ name: string }>(url, file, { limit: UPLOAD_LIMIT });
    onUploaded(name, file);
  };
  return (
    <>
      <Button size="sm" busy={task.busy} onClick={() => input.current?.click()}>
        {!task.busy && <ImagePlus />} {label}
      </Button>
      <input
        ref={input}
        type="file"
        accept="image/*"
        hidden
        onChange={({ target }) => {
          const [file] = target.files ?? [];
          // Otherwise choosing the same file again would not count as a change.
          target.value = "";
          if (file) void task.run(() => upload(file));
        }}
      />
    </>
  );
}
