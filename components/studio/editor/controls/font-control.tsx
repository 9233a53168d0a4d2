import { type ReactElement, useState } from "react";
import { useWorkbench } from "@/components/studio/editor/workbench-context";
import { SelectField, TextField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import type { FieldInfo } from "@/lib/theme/document/field-list";
import { labelOf } from "@/lib/theme/document/labels";
import { stylesheetFamilies } from "@/lib/theme/font-stylesheet";
import { fontWarning } from "@/lib/theme/font-warnings";
import { findFont, type FontCategory, FONTS, fontStack } from "@/lib/theme/fonts";
import { useField } from "./use-field";

const OTHER = "";

const familiesOf = (wanted: FontCategory): string[] =>
  FONTS.filter(({ category }) => category === wanted).map(({ family }) => family);

export function FontControl({ field }: { field: FieldInfo }): ReactElement {
  const { typography } = useWorkbench().settings;
  const { value, onChange, onBlur, error } = useField<string>(field.path);
  const [isTyping, setTyping] = useState(false);
  const label = labelOf(field.path);
  const family = value ?? String(field.fallback);
  const uploaded = typography.uploads.map((upload) => upload.family);
  const linked = stylesheetFamilies(typography.stylesheetUrl).filter((name) => !findFont(name));
  const warning = error ? undefined : fontWarning(family, typography);
  const groups = Object.entries({
    "Your fonts": [...new Set([...uploaded, ...linked])],
    "Sans serif": familiesOf("sans"),
    Serif: familiesOf("serif"),
    Monospace: familiesOf("mono"),
  }).filter(([, families]) => families.length > 0);
  const isOther = isTyping || !groups.some(([, families]) => families.includes(family));

  return (
    <div className="flex flex-col gap-3">
      <SelectField
        label={label}
        value={isOther ? OTHER : family}
        onChange={({ target }) => {
          setTyping(target.value === OTHER);
          if (target.value !== OTHER) onChange(target.value);
        }}
        style={isOther ? undefined : { fontFamily: fontStack(family, "sans") }}
      >
        {groups.map(([title, families]) => (
          <optgroup key={title} label={title}>
            {families.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </optgroup>
        ))}
        <option value={OTHER}>Another font…</option>
      </SelectField>
      {isOther && (
        <TextField
          type="text"
          label={`Name of the ${label.toLowerCase()}`}
          hint="As the font stylesheet below names it."
          error={error}
          value={value ?? ""}
          onFocus={() => setTyping(true)}
          onChange={({ target }) => onChange(target.value || null)}
          onBlur={onBlur}
        />
      )}
      {warning && (
        <Notice tone="warning">{warning} Add its files or its Google Fonts link below.</Notice>
      )}
    </div>
  );
}
