import type { ChangeEvent, ReactElement } from "react";
import { useWorkbench } from "@/components/studio/editor/workbench-context";
import { TextArea, TextField } from "@/components/ui/field";
import type { FieldInfo } from "@/lib/theme/document/field-list";
import { labelOf } from "@/lib/theme/document/labels";
import { stylesheetAddress, stylesheetFamilies } from "@/lib/theme/font-stylesheet";
import { useField } from "./use-field";

type Typed = ChangeEvent<HTMLInputElement | HTMLTextAreaElement>;

const PROSE = ["email.footerText", "seo.description"];

export function TextControl({ field }: { field: FieldInfo }): ReactElement {
  const { value, onChange, ...bound } = useField<string>(field.path);
  const props = {
    ...bound,
    label: labelOf(field.path),
    hint: field.description,
    value: value ?? "",
    placeholder: String(field.fallback ?? ""),
    // Emptying a field unsets it, unless its default would then appear in its place.
    onChange: ({ target }: Typed) => onChange(target.value || (field.fallback ? "" : null)),
  };
  return PROSE.includes(field.path) ? (
    <TextArea {...props} />
  ) : (
    <TextField type="text" autoComplete="off" {...props} />
  );
}

/** Shows the address that was found in pasted embed code, and the fonts that it brings. */
export function StylesheetControl({ field }: { field: FieldInfo }): ReactElement {
  const { value, onChange, ...bound } = useField<string>(field.path);
  const families = stylesheetFamilies(useWorkbench().settings.typography.stylesheetUrl);
  const added = `Now in the lists above: ${new Intl.ListFormat("en-GB").format(families)}.`;
  return (
    <TextField
      {...bound}
      type="text"
      autoComplete="off"
      label={labelOf(field.path)}
      hint={families.length > 0 ? added : field.description}
      value={value ?? ""}
      onChange={({ target }) => onChange(target.value || null)}
      onBlur={() => {
        if (value) onChange(stylesheetAddress(value));
        bound.onBlur();
      }}
    />
  );
}

export function LinesControl({ field }: { field: FieldInfo }): ReactElement {
  const { value, onChange, ...bound } = useField<string[]>(field.path);
  return (
    <TextArea
      {...bound}
      label={labelOf(field.path)}
      hint={`${field.description} One on each line.`}
      value={value?.join("\n") ?? ""}
      onChange={({ target }) => onChange(target.value.split("\n"))}
      spellCheck={false}
    />
  );
}

export function CssControl({ field }: { field: FieldInfo }): ReactElement {
  const { value, onChange, ...bound } = useField<string>(field.path);
  return (
    <TextArea
      {...bound}
      label={labelOf(field.path)}
      hint="Added to every portal page, and outside the contrast guarantee. Select parts by their data-part attribute, which upgrades keep."
      value={value ?? ""}
      onChange={({ target }) => onChange(target.value || null)}
      placeholder={'[data-part="hero-title"] {\n  color: var(--brand-link);\n}'}
      rows={10}
      wrap="off"
      spellCheck={false}
      autoCapitalize="off"
      className="font-mono"
    />
  );
}
