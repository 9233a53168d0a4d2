import { type KeyboardEvent, type PointerEvent, type ReactElement, useRef, useState } from "react";
import { clamp } from "@/lib/color/oklch";

/** As parts of the image's width and height. */
type Spot = [x: number, y: number];

const STEPS: Record<string, Spot> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Undefined where the image is mostly transparent. */
function colorAt(image: HTMLImageElement, [x, y]: Spot): string | undefined {
  const context = new OffscreenCanvas(1, 1).getContext("2d");
  const left = Math.round(x * (image.naturalWidth - 1));
  const top = Math.round(y * (image.naturalHeight - 1));
  context?.drawImage(image, -left, -top, image.naturalWidth, image.naturalHeight);
  const [red = 0, green = 0, blue = 0, alpha = 0] = context?.getImageData(0, 0, 1, 1).data ?? [];
  const digits = ((red << 16) | (green << 8) | blue).toString(16).padStart(6, "0");
  return alpha < 128 ? undefined : `#${digits}`;
}

/** Our own, since the browser's EyeDropper is in Chromium only and cannot be used by keyboard. */
export function PixelPicker(props: { src: string; onPick: (hex?: string) => void }): ReactElement {
  const image = useRef<HTMLImageElement>(null);
  const [spot, setSpot] = useState<Spot>([0.5, 0.5]);

  function moveTo(x: number, y: number): void {
    const next: Spot = [clamp(x, 0, 1), clamp(y, 0, 1)];
    setSpot(next);
    if (image.current?.naturalWidth) props.onPick(colorAt(image.current, next));
  }

  function onPointer({ buttons, clientX, clientY, currentTarget }: PointerEvent): void {
    const { left, top, width, height } = currentTarget.getBoundingClientRect();
    if (buttons === 1) moveTo((clientX - left) / width, (clientY - top) / height);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    const size = event.shiftKey ? 0.004 : 0.025;
    moveTo(spot[0] + step[0] * size, spot[1] + step[1] * size);
  }

  return (
    <div className="grid place-items-center rounded-md border checkerboard p-4">
      <div
        role="application"
        aria-label="Spot in the logo"
        tabIndex={0}
        onKeyDown={onKeyDown}
        onPointerDown={onPointer}
        onPointerMove={onPointer}
        className="relative cursor-crosshair touch-none select-none"
      >
        <img
          ref={image}
          src={props.src}
          alt=""
          draggable={false}
          onLoad={() => moveTo(...spot)}
          className="max-h-72 min-w-24"
        />
        <span
          className="pointer-events-none absolute size-4 -translate-1/2 rounded-full border-2 border-white ring-1 ring-black"
          style={{ left: `${spot[0] * 100}%`, top: `${spot[1] * 100}%` }}
        />
      </div>
    </div>
  );
}
