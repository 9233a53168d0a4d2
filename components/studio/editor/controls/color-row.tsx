import clsx from "clsx";
import { RotateCcw } from "lucide-react";
import { Popover } from "radix-ui";
import { memo, type ReactElement, type ReactNode, useId } from "react";
import { HexColorPicker } from "react-colorful";
import { useWorkbench } from "@/components/studio/editor/workbench-context";
import { Button } from "@/components/ui/button";
import { inputClass } from "@/components/ui/field";
import type { FieldPath } from "@/lib/theme/document";
import { valueAt } from "@/lib/theme/document/edit";
import { useField } from "./use-field";

interface Props {
  path: FieldPath;
  label: string;
  /** What the colour is while the field is empty. */
  derived: string;
  note?: ReactNode;
}

/** A colour that can be picked or typed, and reset to the one that is derived. */
export function ColorRow({ path, label, derived, note }: Props): ReactElement {
  const { form, edits, canEdit } = useWorkbench();
  const { value, onChange, onBlur, error } = useField<string>(path);
  const id = useId();
  const hex = (valueAt(edits.current(), path) as string | undefined) ?? derived;

  function reset(): void {
    edits.set({ [path]: undefined });
    form.setValue(path, null, { shouldValidate: true });
    document.getElementById(id)?.focus();
  }

  return (
    <div className="grid grid-cols-[auto_1fr_auto] items-center gap-x-3">
      <Picker label={label} hex={hex} onChange={onChange} />
      <label htmlFor={id} className="text-sm font-medium">
        {label}
      </label>
      <div className="relative w-32">
        <input
          id={id}
          type="text"
          aria-invalid={Boolean(error)}
          aria-describedby={`${id}-note`}
          value={value ?? ""}
          placeholder={derived}
          onChange={({ target }) => onChange(target.value || null)}
          onBlur={onBlur}
          autoComplete="off"
          spellCheck={false}
          className={clsx(inputClass, "pr-8 font-mono", !value && "border-dashed")}
        />
        {value && canEdit && (
          <Button
            variant="ghost"
            size="icon"
            aria-label={`Reset: ${label}`}
            title="Reset"
            onClick={reset}
            className="absolute top-0.5 right-0.5"
          >
            <RotateCcw className="size-3.5!" />
          </Button>
        )}
      </div>
      <p
        key={error ? "error" : "note"}
        id={`${id}-note`}
        role={error ? "alert" : undefined}
        className={clsx(
          "col-span-2 col-start-2 pt-1 text-xs empty:hidden",
          error ? "text-error" : "text-text-muted",
        )}
      >
        {error ?? note}
      </p>
    </div>
  );
}

/** Memoised, because an edit re-renders thirty rows and changes few of them. */
const Picker = memo(function Picker(props: {
  label: string;
  hex: string;
  onChange: (hex: string) => void;
}) {
  return (
    <Popover.Root>
      <Popover.Trigger
        aria-label={`Pick: ${props.label}`}
        className="size-9 rounded-md inset-ring inset-ring-text/20"
        style={{ background: props.hex }}
      />
      <Popover.Portal>
        <Popover.Content
          data-picker
          aria-label={`Picker: ${props.label}`}
          align="start"
          sideOffset={8}
          collisionPadding={8}
          className="z-50 rounded-lg border bg-surface p-3 shadow-lg"
        >
          <HexColorPicker color={props.hex} onChange={props.onChange} />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
});
