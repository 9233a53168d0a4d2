"use client";

import { type ReactElement, useEffect, useRef, useState } from "react";
import { Segmented } from "@/components/ui/segmented";
import { type Mode, MODES, SCHEME_LABELS } from "@/lib/theme/roles";
import { hear, type PreviewEvent, type PreviewState, send } from "./messages";

type Props = Pick<PreviewState, "settings" | "tokens"> & { src: string };

/** A frame keeps the partner's styles out of the studio, and the studio's out of the preview. */
export function PreviewFrame({ src, settings, tokens }: Props): ReactElement {
  const frame = useRef<HTMLIFrameElement>(null);
  const [mode, setMode] = useState<Mode>("light");

  useEffect(() => {
    const target = frame.current?.contentWindow;
    const show = (): void => send(target, { type: "preview:show", settings, tokens, mode });
    show();
    return hear<PreviewEvent>(target, (event) => {
      if (event.type === "preview:ready") show();
      if (event.type === "preview:mode") setMode(event.mode);
    });
  }, [settings, tokens, mode]);

  return (
    <section aria-label="Preview" className="flex h-full min-h-[32rem] flex-col gap-3 p-4">
      <Segmented
        label="Preview mode"
        value={mode}
        onChange={setMode}
        options={MODES.map((value) => ({ value, label: SCHEME_LABELS[value] }))}
        className="w-fit"
      />
      <iframe
        ref={frame}
        src={src}
        title="Portal preview"
        className="w-full grow rounded-lg border bg-background shadow-md"
      />
    </section>
  );
}
