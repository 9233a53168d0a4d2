import { Popover } from "radix-ui";
import type { ReactElement } from "react";
import { HexColorPicker } from "react-colorful";
import { useController } from "react-hook-form";
import { Field, inputClass } from "@/components/ui/field";
import { parseColor } from "@/lib/color/parse";
import type { FieldPath } from "@/lib/theme/document";

interface Props {
  name: FieldPath;
  label: string;
  /** What the colour is while the field is empty or unreadable. */
  derived: string;
  hint?: string;
}

export function ColorField({ name, label, derived, hint }: Props): ReactElement {
  const { field, fieldState } = useController({ name });
  const text: string = field.value ?? "";
  const parsed = parseColor(text);
  const hex = "hex" in parsed ? parsed.hex : derived;
  return (
    <Field label={label} hint={hint} error={fieldState.error?.message}>
      {(control) => (
        <div className="flex gap-2">
          <Popover.Root>
            <Popover.Trigger
              aria-label={`Pick: ${label}`}
              className="size-9 shrink-0 rounded-md border border-input-border"
              style={{ background: hex }}
            />
            <Popover.Portal>
              <Popover.Content
                aria-label={label}
                align="start"
                sideOffset={8}
                className="z-50 rounded-lg border bg-surface p-3 shadow-lg"
              >
                <HexColorPicker color={hex} onChange={field.onChange} />
              </Popover.Content>
            </Popover.Portal>
          </Popover.Root>
          <input
            {...field}
            {...control}
            value={text}
            onChange={({ target }) => field.onChange(target.value || null)}
            placeholder={`${derived} (automatic)`}
            autoComplete="off"
            spellCheck={false}
            className={`${inputClass} font-mono`}
          />
        </div>
      )}
    </Field>
  );
}
