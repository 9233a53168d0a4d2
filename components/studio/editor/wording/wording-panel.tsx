import { ChevronDown } from "lucide-react";
import { type ChangeEvent, type ReactElement, useState } from "react";
import { FieldFrame } from "@/components/studio/editor/controls/field-frame";
import { useField } from "@/components/studio/editor/controls/use-field";
import { useWorkbench } from "@/components/studio/editor/workbench-context";
import { TextArea, TextField } from "@/components/ui/field";
import { Section } from "@/components/ui/layout";
import { directionOf } from "@/lib/i18n/direction";
import { MESSAGES, PROSE_LIMIT, SECTIONS, type WordingKey } from "@/lib/i18n/messages";
import { catalogFor } from "@/lib/i18n/translator";
import { listPlaceholders } from "@/lib/i18n/wording";
import { LanguageControl } from "./language-control";

export function WordingPanel(): ReactElement {
  return (
    <>
      <FieldFrame path="language">
        <LanguageControl />
      </FieldFrame>
      <Section
        title="Your own wording"
        description="Leave a field empty to keep the standard text. {name} stands for your brand’s name."
      >
        <div className="divide-y rounded-lg border">
          {Object.values(SECTIONS).map(({ title, messages }) => (
            <Group key={title} title={title} keys={Object.keys(messages) as WordingKey[]} />
          ))}
        </div>
      </Section>
    </>
  );
}

function Group({ title, keys }: { title: string; keys: WordingKey[] }): ReactElement {
  const { settings, form } = useWorkbench();
  const changed = keys.filter((key) => settings.wording[key]).length;
  const [hadFault] = useState(() => keys.some((key) => form.getFieldState(`wording.${key}`).error));
  return (
    <details open={hadFault} className="group">
      <summary className="flex list-none items-center gap-2 px-3 py-2.5 text-sm font-medium -outline-offset-2">
        <span className="grow">{title}</span>
        {changed > 0 && (
          <span className="text-xs font-normal text-text-muted">{changed} changed</span>
        )}
        <ChevronDown className="size-4 text-text-muted group-open:rotate-180" aria-hidden />
      </summary>
      <div className="flex flex-col gap-4 px-3 pt-1 pb-4">
        {keys.map((key) => (
          <FieldFrame key={key} path={`wording.${key}`}>
            <MessageControl name={key} />
          </FieldFrame>
        ))}
      </div>
    </details>
  );
}

function MessageControl({ name }: { name: WordingKey }): ReactElement {
  const { settings, showMessage } = useWorkbench();
  const { value, onChange, ...bound } = useField<string>(`wording.${name}`);
  const { label, limit, placeholders } = MESSAGES[name];
  const standard = catalogFor(settings.language)[name];
  const props = {
    ...bound,
    label,
    hint:
      placeholders.some((other) => other !== "name") && `Takes ${listPlaceholders(placeholders)}.`,
    value: value ?? "",
    placeholder: standard,
    dir: directionOf((value || standard).replace(/\{\w+\}/g, "")),
    onFocus: () => showMessage(name),
    onChange: ({ target }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) =>
      onChange(target.value || null),
  };
  return limit === PROSE_LIMIT ? (
    <TextArea {...props} />
  ) : (
    <TextField type="text" autoComplete="off" {...props} />
  );
}
