"use client";

import { type ReactElement, useEffect, useRef } from "react";

interface Props {
  html: string;
  /** Whether its links open, in a new tab. */
  isLive?: boolean;
}

/** Shows a mail at its full height. It may run no script, so sharing our origin is safe. */
export function EmailFrame({ html, isLive }: Props): ReactElement {
  const ref = useRef<HTMLIFrameElement>(null);

  useEffect(() => {
    const frame = ref.current;
    if (!frame) return;
    const fit = (): void => {
      const height = frame.contentDocument?.body?.offsetHeight;
      if (height) frame.style.height = `${height}px`;
    };
    const fitWithFonts = (): void => {
      fit();
      void frame.contentDocument?.fonts.ready.then(fit);
    };
    // A frame later, because resizing what is observed from its own callback is an error.
    const observer = new ResizeObserver(() => requestAnimationFrame(fitWithFonts));
    observer.observe(frame);
    frame.addEventListener("load", fitWithFonts);
    return () => {
      observer.disconnect();
      frame.removeEventListener("load", fitWithFonts);
    };
  }, []);

  return (
    <iframe
      ref={ref}
      title="Email"
      srcDoc={html}
      sandbox={`allow-same-origin${isLive ? " allow-popups allow-popups-to-escape-sandbox" : ""}`}
      className="block h-120 w-full"
    />
  );
}
