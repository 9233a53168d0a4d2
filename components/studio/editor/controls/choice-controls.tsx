import type { ReactElement } from "react";
import { optionLabel } from "@/components/studio/option-label";
import { CheckField } from "@/components/ui/field";
import { Segmented } from "@/components/ui/segmented";
import type { FieldInfo } from "@/lib/theme/document/field-list";
import { labelOf } from "@/lib/theme/document/labels";
import { useField } from "./use-field";

/** A declaration lists its default first. Options that are degrees read better in order. */
const DEGREES =
  "none subtle soft strong compact comfortable spacious narrow standard wide small medium large".split(
    " ",
  );

export function ChoiceControl({ field }: { field: FieldInfo & { kind: "choice" } }): ReactElement {
  const { value, onChange } = useField<string>(field.path);
  const label = labelOf(field.path);
  const options = field.options.every((option) => DEGREES.includes(option))
    ? DEGREES.filter((degree) => field.options.includes(degree))
    : field.options;
  return (
    <div className="flex flex-col gap-1.5">
      <p className="text-sm font-medium">{label}</p>
      <Segmented
        label={label}
        value={value ?? String(field.fallback)}
        onChange={onChange}
        options={options.map((option) => ({
          value: option,
          label: optionLabel(option),
        }))}
        className={options.length > 4 ? "flex-wrap *:basis-1/4" : "*:basis-0"}
      />
      <p className="text-xs text-text-muted">{field.description}</p>
    </div>
  );
}

export function FlagControl({ field }: { field: FieldInfo }): ReactElement {
  const { value, onChange } = useField<boolean>(field.path);
  return (
    <CheckField
      label={labelOf(field.path)}
      hint={field.description}
      checked={value ?? Boolean(field.fallback)}
      onChange={({ target }) => onChange(target.checked)}
    />
  );
}
