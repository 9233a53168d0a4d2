import { IMAGE_LIMITS } from "@/lib/server/images/limits";
import { tooComplex } from "./errors";
import { allElements, byReference, childElements, type SvgElement } from "./tree";

/**
 * Refuses at once what is plainly too much to draw. Costs that markup does not show, such as a
 * filter's, are left to the pool's time and memory limits.
 */
export function checkComplexity(root: SvgElement): void {
  const elements = allElements(root);
  if (elements.filter(({ name }) => name.startsWith("fe")).length > IMAGE_LIMITS.svgFilterSteps) {
    throw tooComplex("it has too many filter effects");
  }

  const targets = byReference(root);
  const counts = new Map<SvgElement, number>();
  const countDrawn = (element: SvgElement, depth: number): number => {
    // A circular reference also ends here.
    if (depth > IMAGE_LIMITS.svgDepth) throw tooComplex("its shapes reuse each other too deeply");
    let count = counts.get(element);
    if (count !== undefined) return count;
    const used = element.name === "use" && targets.get(element.attributes.get("href") ?? "");
    const parts = used ? [used] : childElements(element);
    count = parts.reduce((sum, part) => sum + countDrawn(part, depth + 1), 1);
    if (count > IMAGE_LIMITS.svgElements) throw tooComplex("it repeats its shapes too many times");
    counts.set(element, count);
    return count;
  };
  countDrawn(root, 1);
}
