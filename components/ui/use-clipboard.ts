import { useEffect, useState } from "react";

const SHOWN_MS = 2000;

interface Clipboard {
  /** What was copied a moment ago. */
  copied?: string;
  error?: string;
  /** Resolves to whether the browser allowed it. */
  copy: (text: string) => Promise<boolean>;
}

export function useClipboard(): Clipboard {
  const [state, setState] = useState<Omit<Clipboard, "copy">>({});

  useEffect(() => {
    if (!state.copied) return;
    const timer = setTimeout(() => setState({}), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [state]);

  async function copy(text: string): Promise<boolean> {
    try {
      await navigator.clipboard.writeText(text);
      setState({ copied: text });
      return true;
    } catch {
      setState({ error: "This browser did not allow copying. Select the text and copy it." });
      return false;
    }
  }
  return { ...state, copy };
}
