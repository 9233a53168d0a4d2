import type { ReactElement } from "react";
import { useField } from "@/components/studio/editor/controls/use-field";
import { useWorkbench } from "@/components/studio/editor/workbench-context";
import { SelectField, TextField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { CATALOGS } from "@/lib/i18n/catalogs";
import { DEFAULT_LANGUAGE } from "@/lib/i18n/language";
import { nearestCatalog } from "@/lib/i18n/translator";

const names = new Intl.DisplayNames("en", { type: "language" });

/** `of` refuses a tag with extensions, such as `ar-u-nu-latn`. */
const nameOf = (tag: string): string => names.of(new Intl.Locale(tag).baseName) ?? tag;

const TRANSLATED = Object.keys(CATALOGS).sort((a, b) => nameOf(a).localeCompare(nameOf(b)));

export function LanguageControl(): ReactElement {
  const { language, wording } = useWorkbench().settings;
  const { value, onChange, ...bound } = useField<string>("language");
  const isReworded = Object.values(wording).some(Boolean);
  return (
    <div className="flex flex-col gap-3">
      <div className="grid grid-cols-[3fr_2fr] gap-3">
        <SelectField
          label="Language"
          value={language}
          onChange={({ target }) => onChange(target.value)}
        >
          {[...new Set([...TRANSLATED, language])].map((tag) => (
            <option key={tag} value={tag}>
              {nameOf(tag)}
            </option>
          ))}
        </SelectField>
        <TextField
          {...bound}
          label="Or any code"
          hint="Such as de-AT or th."
          value={value ?? ""}
          placeholder={DEFAULT_LANGUAGE}
          onChange={({ target }) => onChange(target.value || null)}
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
        />
      </div>
      <Notice tone="warning">
        {!nearestCatalog(language) &&
          `There is no ${nameOf(language)} translation, so visitors get English wherever you write nothing below.`}
      </Notice>
      {isReworded && (
        <p className="text-xs text-text-muted">
          Your own wording stays as it is when the language changes.
        </p>
      )}
    </div>
  );
}
