import type { ReactElement } from "react";
import { CheckField, SelectField, TextField } from "@/components/ui/field";
import type { ActionForm } from "@/components/ui/use-action-form";
import type { MarkdownPage } from "@/lib/portal/portal";
import { parseMode } from "@/lib/routing/mode";
import { slugify } from "@/lib/routing/slug";
import type { PageInput } from "@/lib/schemas/content";
import type { Desk } from "./desk";
import { MarkdownField } from "./markdown-field";

interface Props {
  desk: Desk;
  form: ActionForm<PageInput>;
  saved?: MarkdownPage;
}

/** What becomes of links to this page. */
function addressHint(slug: string, saved: MarkdownPage | undefined): string | undefined {
  if (!saved) return undefined;
  if (slug !== saved.slug) return `Links to /${saved.slug} will lead to the new address.`;
  const former = saved.formerSlugs.map((each) => `/${each}`).join(", ");
  return former ? `Redirected here: ${former}` : undefined;
}

export function PageFields({ desk, form, saved }: Props): ReactElement {
  const [title, slug, mode, published] = form.watch(["title", "slug", "mode", "published"]);
  const titleField = form.field("title");

  return (
    <fieldset role="none" disabled={!desk.canEdit} className="flex min-w-0 grow flex-col gap-4">
      <div className="grid gap-4 sm:grid-cols-2">
        <TextField
          label="Title"
          data-field="page.title"
          autoComplete="off"
          {...titleField}
          onChange={(event) => {
            // A new page's address follows its title until it is edited by hand.
            if (!saved && slug === slugify(title))
              form.setValue("slug", slugify(event.target.value));
            return titleField.onChange(event);
          }}
        />
        <TextField
          label="Address"
          autoComplete="off"
          autoCapitalize="none"
          spellCheck={false}
          hint={addressHint(slug, saved)}
          {...form.field("slug")}
        />
      </div>
      <TextField
        label="Summary"
        data-field="page.description"
        autoComplete="off"
        hint="Shown under the title, and by search engines."
        {...form.field("description")}
      />
      <MarkdownField partner={desk.partner} canEdit={desk.canEdit} field={form.field("body")} />
      <div className="grid items-start gap-4 border-t pt-4 sm:grid-cols-2">
        <div className="flex flex-col gap-3">
          <CheckField
            label="Published"
            hint={!published && "Only your team sees it, here in the studio."}
            {...form.register("published")}
          />
          <CheckField label="Show in the menu" {...form.register("inMenu")} />
          <CheckField label="Show in the footer" {...form.register("inFooter")} />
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
    </fieldset>
  );
}
