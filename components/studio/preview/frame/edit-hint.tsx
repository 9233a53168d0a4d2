import clsx from "clsx";
import { type ReactElement, useEffect, useEffectEvent, useState } from "react";
import { type EditablePart, partAt } from "./editable-parts";

/** In pixels: the gap around a part, and the room that its label needs. */
const MARGIN = 6;
const LABEL_HEIGHT = 36;

/** Outlines the part under the pointer and says what a click does, since some lead to another screen. */
export function EditHint({ parts }: { parts: () => EditablePart[] }): ReactElement | null {
  const [hint, setHint] = useState<{ box: DOMRect; label: string }>();
  const point = useEffectEvent(({ target, pointerType }: PointerEvent) => {
    const part = pointerType !== "touch" && partAt(target as Element, parts());
    setHint(part ? { box: part.element.getBoundingClientRect(), label: part.label } : undefined);
  });

  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const hide = (): void => setHint(undefined);
    document.addEventListener("pointerover", (event) => point(event), { signal });
    // After a click the part is edited, and so changes its size.
    for (const type of ["pointerout", "pointerup", "scroll"]) {
      document.addEventListener(type, hide, { signal });
    }
    return () => listening.abort();
  }, []);

  if (!hint) return null;
  const { top, left, width, height } = hint.box;
  return (
    <div
      aria-hidden
      dir="ltr"
      className="pointer-events-none fixed z-50 box-content rounded-[6px] border-2 border-neutral-900 ring-1 ring-white inset-ring inset-ring-white"
      style={{ top, left, width, height, padding: MARGIN - 2, margin: -MARGIN }}
    >
      <span
        className={clsx(
          "absolute rounded-[6px] bg-neutral-900 px-[10px] py-[4px] whitespace-nowrap text-white ring-1 ring-white [font:500_15px/20px_system-ui]",
          top < LABEL_HEIGHT ? "top-full mt-[6px]" : "bottom-full mb-[6px]",
          left > innerWidth / 2 ? "-right-[2px]" : "-left-[2px]",
        )}
      >
        {hint.label}
      </span>
    </div>
  );
}
