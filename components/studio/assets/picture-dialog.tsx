import { Upload } from "lucide-react";
import { type ReactElement, useEffect, useRef, useState } from "react";
import { request } from "@/components/studio/editor/state/studio-requests";
import { Dialog } from "@/components/ui/dialog";
import { FileButton } from "@/components/ui/file-button";
import { Notice } from "@/components/ui/notice";
import { uploadFile } from "@/components/ui/upload-file";
import { useTask } from "@/components/ui/use-task";
import type { ListedAsset } from "@/lib/server/assets/list-assets";
import { ASSET_BASE } from "@/lib/theme/asset-name";
import type { ImageSlot } from "@/lib/theme/document/assets";
import { UPLOAD_LIMIT } from "@/lib/validation/uploads";
import { PictureLibrary } from "./picture-library";

export interface ChosenPicture {
  name: string;
  /** The name of the file that was uploaded. */
  label: string;
  warnings: string[];
}

interface Props {
  partner: string;
  /** What the picture is for, which decides how an upload is sized and trimmed. */
  kind: ImageSlot | "item";
  onChoose: (picture: ChosenPicture) => void;
}

/** Asks for a picture: one from the partner's library, or a new file. */
export function PictureDialog(
  props: Props & { title: string; trigger: ReactElement },
): ReactElement {
  const { title, trigger, partner, kind, onChoose } = props;
  const [open, setOpen] = useState(false);
  const chosen = useRef<ChosenPicture>(undefined);
  return (
    <Dialog
      wide
      {...{ title, trigger, open }}
      description="Choose a picture from your library, or upload a new one."
      onOpenChange={setOpen}
      onClosed={() => {
        if (chosen.current) onChoose(chosen.current);
        chosen.current = undefined;
      }}
    >
      <Chooser
        {...{ partner, kind }}
        onChoose={(picture) => {
          chosen.current = picture;
          setOpen(false);
        }}
      />
    </Dialog>
  );
}

function Chooser({ partner, kind, onChoose }: Props): ReactElement {
  const task = useTask();
  const [progress, onProgress] = useState(0);
  // Closing the dialog calls the choice off, though a file on its way still reaches the library.
  const isOpen = useRef(false);
  useEffect(() => {
    isOpen.current = true;
    return () => void (isOpen.current = false);
  }, []);

  function upload(read: () => File | Promise<File>): void {
    onProgress(0);
    void task.run(async () => {
      const file = await read();
      const url = `/api/studio/partners/${partner}/pictures/${kind}`;
      const options = { limit: UPLOAD_LIMIT, onProgress };
      const stored = await uploadFile<Omit<ChosenPicture, "label">>(url, file, options);
      if (isOpen.current) onChoose({ ...stored, label: file.name });
    });
  }

  function pick({ name, label, kind: madeFor }: ListedAsset): void {
    if (task.busy) return;
    const fits = kind === madeFor || kind === "item" || kind === "banner";
    if (fits) return onChoose({ name, label, warnings: [] });
    // A logo, an icon and a card each have their own shape and format, which only an upload gives.
    upload(async () => {
      const response = await request(`/preview/${partner}${ASSET_BASE}/${name}`);
      return new File([await response.blob()], label);
    });
  }

  return (
    <PictureLibrary
      partner={partner}
      onPick={pick}
      notice={<Notice tone="error">{task.error}</Notice>}
      action={
        <FileButton variant="primary" busy={task.busy} onFile={(file) => upload(() => file)}>
          {!task.busy && <Upload aria-hidden />}
          {task.busy ? `Uploading ${Math.round(progress * 100)}%` : "Upload a picture"}
        </FileButton>
      }
    />
  );
}
