"use client";

import clsx from "clsx";
import { RadioGroup } from "radix-ui";
import type { ReactElement, ReactNode } from "react";

interface Props<T extends string> {
  label: string;
  value: T;
  /** An option with an icon shows only that, and keeps its label for screen readers. */
  options: readonly { value: T; label: string; icon?: ReactNode }[];
  onChange: (value: T) => void;
  className?: string;
}

/** One choice among a few, all in view. */
export function Segmented<T extends string>(props: Props<T>): ReactElement {
  return (
    <RadioGroup.Root
      aria-label={props.label}
      value={props.value}
      onValueChange={(value) => props.onChange(value as T)}
      className={clsx("flex rounded-md border bg-background-alt p-0.5", props.className)}
    >
      {props.options.map(({ value, label, icon }) => (
        <RadioGroup.Item
          key={value}
          value={value}
          aria-label={icon ? label : undefined}
          title={icon ? label : undefined}
          className={clsx(
            "grid h-7 grow place-items-center rounded-[6px] border border-transparent px-2.5",
            "text-sm font-medium whitespace-nowrap text-text-muted hover:text-text [&_svg]:size-4",
            "aria-checked:border-input-border aria-checked:bg-surface aria-checked:text-text",
          )}
        >
          {icon ?? label}
        </RadioGroup.Item>
      ))}
    </RadioGroup.Root>
  );
}
