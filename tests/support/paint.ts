import AxeBuilder from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import sharp from "sharp";
import { hueDistance, toOklch } from "@/lib/color/oklch";

/** Low enough to catch a pale wash of a colour, and above a cool grey. */
const LEAST_CHROMA = 0.021;
/** Near black, one step of one channel counts as a hue. */
const LEAST_LIGHTNESS = 0.17;
const HUE_REACH = 18;

/**
 * The elements that show the hue of any of `colors`. It reads pixels, because computed styles miss
 * icons, slider thumbs and whatever is translucent.
 */
export async function paintedIn(page: Page, colors: string[]) {
  const shot = await page.screenshot({ fullPage: true, animations: "disabled" });
  const { data, info } = await sharp(shot)
    .removeAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  const firstSeen = new Map<number, number>();
  for (let pixel = 0; pixel < data.length / 3; pixel++) {
    const value = data.readUIntBE(pixel * 3, 3);
    if (!firstSeen.has(value)) firstSeen.set(value, pixel);
  }
  const hues = colors.map((hex) => toOklch(hex).h);
  const points = [...firstSeen].flatMap(([value, pixel]) => {
    const { l, c, h } = toOklch(`#${value.toString(16).padStart(6, "0")}`);
    const isLike =
      l > LEAST_LIGHTNESS &&
      c > LEAST_CHROMA &&
      hues.some((hue) => hueDistance(hue, h) < HUE_REACH);
    return isLike ? [{ x: pixel % info.width, y: Math.floor(pixel / info.width) }] : [];
  });
  return page.evaluate(
    (points) => [
      ...new Set(
        points.map(({ x, y }) => document.elementFromPoint(x, y)?.outerHTML.slice(0, 120)),
      ),
    ],
    points,
  );
}

/** Every control as if it had both the pointer and the keyboard. */
export async function hoverAndFocusAll(page: Page) {
  const session = await page.context().newCDPSession(page);
  const { root } = await session.send("DOM.getDocument");
  await session.send("CSS.enable");
  const selector = "a, button, input, select, textarea, label, tr, li";
  const { nodeIds } = await session.send("DOM.querySelectorAll", { nodeId: root.nodeId, selector });
  const forcedPseudoClasses = ["hover", "focus", "focus-visible"];
  await Promise.all(
    nodeIds.map((nodeId) => session.send("CSS.forcePseudoState", { nodeId, forcedPseudoClasses })),
  );
  return () => session.detach();
}

export async function contrastFaults(page: Page, except?: string) {
  const axe = new AxeBuilder({ page }).options({ resultTypes: ["violations"] });
  if (except) axe.exclude(except);
  const { violations } = await axe.withRules("color-contrast").setLegacyMode().analyze();
  return violations.flatMap(({ nodes }) =>
    nodes.map(
      ({ html, any: [{ data }] }) => `${data.fgColor} on ${data.bgColor}: ${html.slice(0, 120)}`,
    ),
  );
}
