import { useEffect, useState } from "react";

const SHOWN_MS = 2000;

interface Clipboard {
  /** What was copied a moment ago. */
  copied?: string;
  error?: string;
  copy: (text: string) => Promise<void>;
}

export function useClipboard(): Clipboard {
  const [state, setState] = useState<Omit<Clipboard, "copy">>({});

  useEffect(() => {
    if (!state.copied) return;
    const timer = setTimeout(() => setState({}), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [state]);

  async function copy(text: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setState({ copied: text });
    } catch {
      setState({ error: "This browser did not allow copying. Select the text and copy it." });
    }
  }
  return { ...state, copy };
}
