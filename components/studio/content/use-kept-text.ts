import { useEffect, useRef, useState } from "react";
import type { FieldValues, UseFormReturn } from "react-hook-form";

export interface KeptText<Values> {
  /** Set if unsaved text was put back; `outdated` if what it started from has changed since. */
  restored?: "current" | "outdated";
  /** Returns the form to what is saved. */
  discard: () => void;
  /** Call once `sent` is stored as `saved`. What was typed in the meantime stays, unsaved. */
  settle: (sent: Values, saved: Values) => void;
}

function read<Values>(key: string): { from: string; values: Values } | null {
  try {
    return JSON.parse(localStorage.getItem(key) ?? "null");
  } catch {
    return null;
  }
}

function write(key: string, kept: object | null): void {
  try {
    if (kept) localStorage.setItem(key, JSON.stringify(kept));
    else localStorage.removeItem(key);
  } catch {
    // Storage is full or switched off, which must not stop anyone from typing and saving.
  }
}

/** Keeps a form's unsaved values in the browser, through a closed dialog or a crash. */
export function useKeptText<Values extends FieldValues>(
  { subscribe, reset, getValues }: UseFormReturn<Values>,
  key: string,
  initial: Values,
): KeptText<Values> {
  const [restored, setRestored] = useState<KeptText<Values>["restored"]>();
  const from = useRef(fingerprint(initial));

  useEffect(() => {
    const kept = read<Values>(key);
    if (kept && fingerprint(kept.values) !== from.current) {
      reset(kept.values, { keepDefaultValues: true });
      setRestored(kept.from === from.current ? "current" : "outdated");
    }
    return subscribe({
      formState: { values: true },
      callback: ({ name }) => {
        const values = getValues();
        if (name)
          write(key, fingerprint(values) === from.current ? null : { from: from.current, values });
      },
    });
  }, [key, subscribe, reset, getValues]);

  function discard(): void {
    write(key, null);
    reset();
    setRestored(undefined);
  }

  function settle(sent: Values, saved: Values): void {
    const values = getValues();
    const hasMovedOn = fingerprint(values) !== fingerprint(sent);
    write(key, hasMovedOn ? { from: fingerprint(saved), values } : null);
    reset(saved);
    if (hasMovedOn) reset(values, { keepDefaultValues: true });
    setRestored(undefined);
    from.current = fingerprint(saved);
  }
  return { restored, discard, settle };
}

function fingerprint(values: FieldValues): string {
  return JSON.stringify(values, Object.keys(values).sort());
}
