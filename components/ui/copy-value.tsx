"use client";

import { Check, Copy } from "lucide-react";
import { type ReactElement, useRef } from "react";
import { IconButton } from "./icon-button";
import { useClipboard } from "./use-clipboard";

interface Props {
  value: string;
  /** What it is, as in “the key”. */
  label: string;
}

export function CopyValue({ value, label }: Props): ReactElement {
  const text = useRef<HTMLElement>(null);
  const { copied, copy } = useClipboard();

  async function onClick(): Promise<void> {
    // Plain HTTP has no clipboard, but selected text can still be copied by hand.
    if (!(await copy(value)) && text.current) getSelection()?.selectAllChildren(text.current);
  }

  return (
    <span className="flex min-w-0 items-start gap-1">
      <code ref={text} className="min-w-0 py-2 font-mono text-xs break-all">
        {value}
      </code>
      <IconButton icon={copied ? Check : Copy} label="Copy" subject={label} onClick={onClick} />
      <span aria-live="polite" className="sr-only">
        {copied && "Copied"}
      </span>
    </span>
  );
}

/** A value that is shown once, set apart so that it is not missed. */
export function CopyBox(props: Props): ReactElement {
  return (
    <div className="rounded-md border bg-background-alt py-1 pr-1 pl-3 *:justify-between">
      <CopyValue {...props} />
    </div>
  );
}
