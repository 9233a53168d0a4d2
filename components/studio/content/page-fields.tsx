import { type ReactElement, useRef } from "react";
import { CheckField, SelectField, TextArea, TextField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import type { ActionForm } from "@/components/ui/use-action-form";
import { useTask } from "@/components/ui/use-task";
import { parseMode } from "@/lib/routing/mode";
import { slugify } from "@/lib/routing/slug";
import type { PageInput } from "@/lib/schemas/content";
import { ASSET_BASE } from "@/lib/theme/asset-name";
import { PictureButton } from "./picture-button";

interface Props {
  partner: string;
  form: ActionForm<PageInput>;
  /** The page's address, once it has one. */
  savedSlug?: string;
}

export function PageFields({ partner, form, savedSlug }: Props): ReactElement {
  const upload = useTask();
  const [title, slug, mode] = form.watch(["title", "slug", "mode"]);
  const titleField = form.field("title");
  const bodyField = form.field("body");
  const textarea = useRef<HTMLTextAreaElement>(null);

  function insertPicture(name: string, file: File): void {
    const body = form.getValues("body") ?? "";
    const at = textarea.current?.selectionEnd || body.length;
    const alt = file.name.replace(/\.\w+$|[^\p{L}\p{M}\p{N}]/gu, " ").trim();
    const parts = [body.slice(0, at).trimEnd(), `![${alt}](${ASSET_BASE}/${name})`];
    const text = `${parts.filter(Boolean).join("\n\n")}\n\n${body.slice(at).replace(/^\n+/, "")}`;
    form.setValue("body", text, { shouldDirty: true });
  }

  return (
    <div className="flex min-w-0 flex-col gap-4">
      <div className="grid gap-4 sm:grid-cols-2">
        <TextField
          label="Title"
          autoComplete="off"
          {...titleField}
          onChange={(event) => {
            // A new page's address follows its title until it is edited by hand.
            if (!savedSlug && slug === slugify(title))
              form.setValue("slug", slugify(event.target.value));
            return titleField.onChange(event);
          }}
        />
        <TextField
          label="Address"
          autoComplete="off"
          autoCapitalize="none"
          spellCheck={false}
          hint={
            savedSlug &&
            slug !== savedSlug &&
            `Links to /${savedSlug} will lead to the new address.`
          }
          {...form.field("slug")}
        />
      </div>
      <TextField
        label="Summary"
        autoComplete="off"
        hint="Shown under the title, and by search engines."
        {...form.field("description")}
      />
      <TextArea
        label="Text"
        rows={16}
        className="font-mono leading-relaxed"
        hint="Markdown: ## Heading, **bold**, [link](/about), - list. HTML is shown as typed, and only pictures inserted here load."
        {...bodyField}
        ref={(element) => {
          textarea.current = element;
          bodyField.ref(element);
        }}
      />
      <div>
        <PictureButton
          partner={partner}
          label="Insert picture"
          task={upload}
          onUploaded={insertPicture}
        />
      </div>
      <Notice tone="error">{upload.error}</Notice>
      <div className="grid items-start gap-4 border-t pt-4 sm:grid-cols-2">
        <div className="flex flex-col gap-3">
          <CheckField label="Show in the menu" {...form.register("inMenu")} />
          <CheckField
            label="Members only"
            hint="Visitors see the title, and sign in to read the rest."
            {...form.register("membersOnly")}
          />
        </div>
        <div className="flex flex-col gap-3">
          <SelectField
            label="Colour mode"
            value={mode ?? ""}
            onChange={({ target }) => {
              form.setValue("mode", parseMode(target.value) ?? null, { shouldDirty: true });
              if (!target.value) form.setValue("modeForced", false, { shouldDirty: true });
            }}
          >
            <option value="">As the rest of the portal</option>
            <option value="light">Light</option>
            <option value="dark">Dark</option>
            <option value="system">As the visitor’s device</option>
          </SelectField>
          {mode && (
            <CheckField
              label="Force this mode"
              hint="Otherwise a visitor’s own choice wins."
              {...form.register("modeForced")}
            />
          )}
        </div>
      </div>
    </div>
  );
}
