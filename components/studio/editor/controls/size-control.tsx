import type { ReactElement } from "react";
import { useWorkbench } from "@/components/studio/editor/workbench-context";
import { Field, inputClass } from "@/components/ui/field";
import { valueAt } from "@/lib/theme/document/edit";
import type { FieldInfo } from "@/lib/theme/document/field-list";
import { labelOf } from "@/lib/theme/document/labels";
import { useField } from "./use-field";

/** Pills are fully round long before their limit, so the slider's last step stands for the rest. */
const SLIDER_END = 64;

export function SizeControl({ field }: { field: FieldInfo & { kind: "size" } }): ReactElement {
  const { settings } = useWorkbench();
  const { value, onChange, onBlur, error } = useField<string | number>(field.path);
  const label = labelOf(field.path);
  const end = Math.min(field.most, SLIDER_END);
  return (
    <Field label={label} error={error}>
      {(control) => (
        <div className="flex items-center gap-4">
          <input
            type="range"
            aria-label={label}
            min={field.least}
            max={end}
            value={Number(valueAt(settings, field.path))}
            onChange={({ target: { valueAsNumber: size } }) =>
              onChange(size === end ? field.most : size)
            }
            className="h-6 min-w-0 grow accent-primary"
          />
          <div className="relative w-22 shrink-0">
            <input
              {...control}
              type="text"
              inputMode="decimal"
              value={value ?? ""}
              placeholder={String(field.fallback)}
              onChange={({ target }) => onChange(target.value || null)}
              onBlur={onBlur}
              className={`${inputClass} pr-8 tabular-nums`}
            />
            <span className="pointer-events-none absolute top-2.5 right-3 text-xs text-text-muted">
              px
            </span>
          </div>
        </div>
      )}
    </Field>
  );
}
