"use client";

import { LoaderCircle } from "lucide-react";
import {
  type ReactElement,
  useEffectEvent,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from "react";
import type { ColorMode, ColorRole } from "@/lib/theme/roles";
import type { PreviewField } from "./fields";
import { hear, type PreviewEvent, type PreviewState, show } from "./messages";

export const DEVICE_WIDTHS = { desktop: 1120, tablet: 768, phone: 390 };
export type Device = keyof typeof DEVICE_WIDTHS;

interface Props extends Omit<PreviewState, "type"> {
  src: string;
  title: string;
  device: Device;
  onMode: (mode: ColorMode) => void;
  onPick?: (role: ColorRole) => void;
  onEdit?: (field: PreviewField) => void;
}

/** A frame keeps the partner's styles out of the studio, and the studio's out of the preview. */
export function PreviewFrame(props: Props): ReactElement {
  const { src, title, device, page, message, mode, look } = props;
  const { editable, content, article, activeField } = props;
  const state = useMemo(
    (): PreviewState => ({
      type: "preview:show",
      ...{ page, message, mode, look, editable, content, article, activeField },
    }),
    [page, message, mode, look, editable, content, article, activeField],
  );
  const frame = useRef<HTMLIFrameElement>(null);
  const [isReady, setReady] = useState(false);
  const [room, setRoom] = useState(0);

  const onEvent = useEffectEvent((event: PreviewEvent) => {
    if (event.type === "preview:mode") props.onMode(event.mode);
    if (event.type === "preview:pick") props.onPick?.(event.role);
    if (event.type === "preview:edit") props.onEdit?.(event.field);
    if (event.type !== "preview:ready") return;
    setReady(true);
    show(frame.current?.contentWindow, state);
  });
  useLayoutEffect(
    () => hear<PreviewEvent>(frame.current?.contentWindow, (event) => onEvent(event)),
    [],
  );

  // Before the studio paints, so that both documents can change in the same frame.
  useLayoutEffect(() => show(frame.current?.contentWindow, state), [state]);

  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => setRoom(entry?.contentRect.width ?? 0));
    if (frame.current?.parentElement) observer.observe(frame.current.parentElement);
    return () => observer.disconnect();
  }, []);

  // The page is laid out at the device's width, and shrunk if there is less room than that.
  const width = DEVICE_WIDTHS[device];
  const scale = room > 0 ? Math.min(1, room / width) : 1;
  return (
    <div
      className="relative mx-auto box-content w-[calc(100%-2px)] grow overflow-hidden rounded-lg border border-border-hover bg-background shadow-md"
      style={{ maxWidth: device === "desktop" ? undefined : width }}
    >
      <iframe
        ref={frame}
        src={src}
        title={title}
        className="absolute origin-top-left"
        style={{
          width: `${100 / scale}%`,
          height: `${100 / scale}%`,
          transform: `scale(${scale})`,
        }}
      />
      {!isReady && (
        <div className="absolute inset-0 grid place-items-center bg-background text-text-muted">
          <LoaderCircle className="animate-spin" role="img" aria-label="Loading the preview" />
        </div>
      )}
    </div>
  );
}
