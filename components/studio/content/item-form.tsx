import { ImagePlus } from "lucide-react";
import { type KeyboardEvent, type ReactElement, useEffect } from "react";
import { useWatch } from "react-hook-form";
import { PictureDialog } from "@/components/studio/assets/picture-dialog";
import { Thumbnail } from "@/components/studio/assets/thumbnail";
import { NEW_ITEM } from "@/components/studio/preview/fields";
import { Button } from "@/components/ui/button";
import { TextArea, TextField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { useActionForm } from "@/components/ui/use-action-form";
import type { PortalItem } from "@/lib/portal/portal";
import { type ItemInput, itemSchema } from "@/lib/schemas/content";
import type { ActionResult } from "@/lib/validation/action-result";
import type { Desk } from "./desk";
import { KeptNotice } from "./kept-notice";
import { type KeptText, useKeptText } from "./use-kept-text";

export interface ItemFormProps {
  desk: Desk;
  /** Absent for a new one. */
  item?: PortalItem;
  save: (partner: string, id: string | null, item: ItemInput) => Promise<ActionResult<PortalItem>>;
  onType: (item: PortalItem) => void;
  close: () => void;
}

const BLANK = { id: null, title: "", text: "", link: "", picture: null };

export function ItemForm({ desk, item, save, onType, close }: ItemFormProps): ReactElement {
  const { id, ...saved } = item ?? BLANK;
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
  const { title, text = "", link = "", picture = null } = useWatch({ control: form.control });
  useEffect(
    () => onType({ id: id ?? NEW_ITEM, title: title || "Untitled", text, link, picture }),
    [onType, id, title, text, link, picture],
  );

  const setPicture = (name: string | null): void =>
    form.setValue("picture", name, { shouldDirty: true, shouldValidate: true });

  function onKeyDown({ key, target, currentTarget, nativeEvent }: KeyboardEvent): void {
    // React also brings up the keys of the picture dialog, which lies outside the form.
    const isOwn = currentTarget.contains(target as Node) && !nativeEvent.isComposing;
    if (key === "Escape" && isOwn) close();
  }

  return (
    <form
      {...form.formProps}
      aria-label={item ? `Item ${item.title}` : "New item"}
      data-field={`items.${id ?? NEW_ITEM}`}
      onKeyDown={onKeyDown}
      className="flex w-full min-w-0 flex-col gap-4 py-1"
    >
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
        <Thumbnail partner={desk.partner} name={picture} className="w-24" />
        <div className="flex flex-wrap gap-2">
          <PictureDialog
            partner={desk.partner}
            kind="item"
            title="The item’s picture"
            onChoose={({ name }) => setPicture(name)}
            trigger={
              <Button size="sm">
                <ImagePlus aria-hidden /> {picture ? "Replace picture" : "Add picture"}
              </Button>
            }
          />
          {picture && (
            <Button size="sm" variant="ghost" onClick={() => setPicture(null)}>
              Remove
            </Button>
          )}
        </div>
      </div>
      <Notice tone="error">{form.error ?? form.formState.errors.picture?.message}</Notice>
      <div className="flex gap-2">
        <Button {...form.submitProps}>Save item</Button>
        <Button onClick={close}>Cancel</Button>
      </div>
    </form>
  );
}
