import type { ReactElement } from "react";
import { VISION_MATRICES } from "@/lib/color/vision";

export const VISIONS = {
  typical: "Typical vision",
  protanopia: "Protanopia (no red)",
  deuteranopia: "Deuteranopia (no green)",
  tritanopia: "Tritanopia (no blue)",
  achromatopsia: "Achromatopsia (no colour)",
};
export type Vision = keyof typeof VISIONS;

const LUMINANCE = [0.2126, 0.7152, 0.0722];
const MATRICES = { ...VISION_MATRICES, achromatopsia: [LUMINANCE, LUMINANCE, LUMINANCE] };

/** Defines the filter that `filter: url(#protanopia)` and its like refer to. */
export function VisionFilter({ vision }: { vision: Exclude<Vision, "typical"> }): ReactElement {
  const rows = [...MATRICES[vision].map((row) => [...row, 0, 0]), [0, 0, 0, 1, 0]];
  return (
    <svg aria-hidden className="absolute size-0">
      <filter id={vision}>
        <feColorMatrix values={rows.flat().join(" ")} />
      </filter>
    </svg>
  );
}
