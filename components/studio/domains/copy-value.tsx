"use client";

import { Check, Copy } from "lucide-react";
import { type ReactElement, useEffect, useRef, useState } from "react";
import { Button } from "@/components/ui/button";

export function CopyValue({ value, label }: { value: string; label: string }): ReactElement {
  const text = useRef<HTMLElement>(null);
  const [isCopied, setCopied] = useState(false);
  useEffect(() => {
    if (!isCopied) return;
    const timer = setTimeout(setCopied, 2000, false);
    return () => clearTimeout(timer);
  }, [isCopied]);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(value);
      setCopied(true);
    } catch {
      // Plain HTTP has no clipboard, but selected text can still be copied by hand.
      if (text.current) getSelection()?.selectAllChildren(text.current);
    }
  }
  return (
    <span className="flex min-w-0 items-start gap-1">
      <code ref={text} className="min-w-0 py-2 font-mono text-xs break-all">
        {value}
      </code>
      <Button variant="ghost" size="icon" aria-label={`Copy ${label}`} onClick={copy}>
        {isCopied ? <Check className="text-success" /> : <Copy />}
      </Button>
      <span aria-live="polite" className="sr-only">
        {isCopied && "Copied"}
      </span>
    </span>
  );
}
