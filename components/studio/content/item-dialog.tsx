import { type ReactElement, useState } from "react";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { DialogForm } from "@/components/ui/dialog-form";
import { TextArea, TextField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { useActionForm } from "@/components/ui/use-action-form";
import { useTask } from "@/components/ui/use-task";
import type { PortalItem } from "@/lib/portal/portal";
import { type ItemInput, itemSchema } from "@/lib/schemas/content";
import type { ActionResult } from "@/lib/validation/action-result";
import type { Desk } from "./desk";
import { KeptNotice } from "./kept-notice";
import { PictureButton } from "./picture-button";
import { Thumbnail } from "./thumbnail";
import { type KeptText, useKeptText } from "./use-kept-text";

export type SaveItem = (
  partner: string,
  id: string | null,
  item: ItemInput,
) => Promise<ActionResult<PortalItem>>;

interface Props {
  desk: Desk;
  /** Absent for a new one. */
  item?: PortalItem;
  save: SaveItem;
}

const BLANK = { id: null, title: "", text: "", link: "", picture: null };

export function ItemDialog({ trigger, ...props }: Props & { trigger: ReactElement }): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <Dialog
      title={props.item ? "Edit item" : "New item"}
      description="A card on the home page. Only the title is needed."
      trigger={trigger}
      open={open}
      onOpenChange={setOpen}
    >
      <ItemForm {...props} close={() => setOpen(false)} />
    </Dialog>
  );
}

function ItemForm({ desk, item, save, close }: Props & { close: () => void }): ReactElement {
  const { id, ...saved } = item ?? BLANK;
  const upload = useTask();
  const form = useActionForm<ItemInput, unknown>({
    schema: itemSchema,
    defaultValues: saved,
    action: (values) => save(desk.partner, id, values),
    onDone: () => {
      kept.discard();
      close();
    },
  });
  const kept: KeptText<ItemInput> = useKeptText<ItemInput>(
    form,
    `${desk.draftsKey} item ${id}`,
    saved,
  );
  const picture = form.watch("picture");
  const setPicture = (name: string | null): void =>
    form.setValue("picture", name, { shouldDirty: true, shouldValidate: true });
  return (
    <DialogForm form={form} submitLabel="Save item" submitProps={{ disabled: upload.busy }}>
      <KeptNotice {...kept} />
      <TextField label="Title" autoComplete="off" {...form.field("title")} />
      <TextArea label="Text" {...form.field("text")} />
      <TextField
        label="Link"
        autoComplete="off"
        autoCapitalize="none"
        hint="A web address, an email address, or a page such as /about."
        {...form.field("link")}
      />
      <div className="flex items-center gap-4">
        <Thumbnail desk={desk} name={picture} className="w-28" />
        <div className="flex flex-wrap gap-2">
          <PictureButton
            partner={desk.partner}
            label={picture ? "Replace picture" : "Add picture"}
            task={upload}
            onUploaded={setPicture}
          />
          {picture && (
            <Button size="sm" variant="ghost" onClick={() => setPicture(null)}>
              Remove
            </Button>
          )}
        </div>
      </div>
      <Notice tone="error">{upload.error ?? form.formState.errors.picture?.message}</Notice>
    </DialogForm>
  );
}
