import { type FieldError, useController } from "react-hook-form";
import { useWorkbench } from "@/components/studio/editor/workbench-context";
import type { FieldPath } from "@/lib/theme/document";

export interface BoundField<Value> {
  /** As typed, and null while unset. */
  value: Value | null;
  onChange: (value: Value | null) => void;
  onBlur: () => void;
  error?: string;
}

export function useField<Value>(path: FieldPath): BoundField<Value> {
  const { form, refused } = useWorkbench();
  const { field, fieldState } = useController({ control: form.control, name: path });
  // A list has an error for each entry at fault.
  const fault = [fieldState.error].flat().find(Boolean) as FieldError | undefined;
  return {
    value: (field.value ?? null) as Value | null,
    onChange: field.onChange,
    onBlur: field.onBlur,
    error: fault?.message ?? refused.find((issue) => issue.path === path)?.message,
  };
}
