import type { ReactElement } from "react";
import { inputClass } from "@/components/ui/field";
import { Segmented } from "@/components/ui/segmented";

/** As many as fit across a phone. */
const MOST_SEGMENTS = 3;

interface Props {
  /** Labels by value, beside "All". */
  statuses: Record<string, string>;
  /** Empty for all. */
  status: string;
  onChange: (status: string) => void;
}

export function StatusChoice({ statuses, status, onChange }: Props): ReactElement {
  const options = Object.entries({ all: "All", ...statuses }).map(([value, label]) => ({
    value,
    label,
  }));
  const value = Object.hasOwn(statuses, status) ? status : "all";
  const choose = (chosen: string): void => onChange(chosen === "all" ? "" : chosen);
  if (options.length <= MOST_SEGMENTS) {
    return (
      <Segmented
        label="Show"
        className="grow items-center"
        {...{ options, value }}
        onChange={choose}
      />
    );
  }
  return (
    <select
      aria-label="Show"
      value={value}
      onChange={({ target }) => choose(target.value)}
      className={`${inputClass} grow basis-40 select-arrow`}
    >
      {options.map(({ value, label }) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </select>
  );
}
