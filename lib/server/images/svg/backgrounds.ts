import { formatRgb, interpolateWithPremultipliedAlpha, rgb } from "culori";
import { isPaper } from "@/lib/server/images/logo/background";
import { IMAGE_LIMITS } from "@/lib/server/images/limits";
import { propertiesOf, replaceCalls, splitOutside, toRgb } from "./css";
import { cannotDraw, tooComplex } from "./errors";
import { allElements, childElements, createElement, type SvgElement } from "./tree";
import { readViewport } from "./viewport";

const WEDGES = 360;
const DEGREES_PER_UNIT: Record<string, number> = {
  deg: 1,
  "%": 3.6,
  turn: 360,
  rad: 180 / Math.PI,
};
const HTML_BOX = /^(div|span|body|p|style)$/;

/** Draws the CSS background of the root as a shape. A white one is only the page. */
export function drawRootBackground(root: SvgElement): void {
  const properties = propertiesOf(root);
  const background = backgroundOf(root);
  if (/gradient\(|url\(/i.test(background))
    throw cannotDraw("a gradient or picture as its CSS background");
  const fill = colorIn(background) ?? colorIn(properties.get("viewport-fill") ?? "");
  const { r = 1, g = 1, b = 1, alpha = 1 } = rgb(fill) ?? {};
  if (alpha === 0 || isPaper([r * 255, g * 255, b * 255])) return;

  const { left = 0, top = 0, width } = readViewport(root) ?? {};
  const [radius = "0"] = splitOutside(properties.get("border-radius") ?? "0", " ");
  // The radius is in the page's pixels, and the drawing may have other units.
  const scale = (width ?? NaN) / parseFloat(root.attributes.get("width") ?? "") || 1;
  const corner = radius.endsWith("%") ? radius : (parseFloat(radius) || 0) * scale;
  const style = `fill:${fill};fill-opacity:1;stroke:none`;
  const box = { x: left, y: top, width: "100%", height: "100%", rx: corner, ry: corner };
  root.children.unshift(createElement("rect", { ...box, style }));
}

/** Figma exports an angular gradient as a box of HTML. Any other HTML that shows is refused. */
export function drawForeignObjects(root: SvgElement): void {
  const objects = allElements(root).filter(
    ({ name, attributes }) => name === "foreignObject" && !attributes.has("requiredExtensions"),
  );
  if (objects.length > IMAGE_LIMITS.svgImages) throw tooComplex("it holds too much HTML");
  for (const object of objects) {
    const properties = propertiesOf(object);
    const sizes = ["width", "height"].map((name) => parseFloat(properties.get(name) ?? ""));
    if (!sizes.every((size) => size > 0) || properties.get("display") === "none") continue;
    const boxes = childElements(object)
      .flatMap((child) => allElements(child))
      .filter(({ name }) => name !== "style");
    const hasText = [object, ...boxes].some(({ children }) =>
      children.some((child) => typeof child === "string" && child.trim()),
    );
    if (hasText || boxes.some(({ name }) => !HTML_BOX.test(name))) {
      throw cannotDraw("text or pictures in HTML (a foreignObject)");
    }
    object.name = "g";
    object.children = boxes.flatMap((box) => drawHtmlBox(box, properties));
  }
}

function drawHtmlBox(box: SvgElement, frame: Map<string, string>): SvgElement[] {
  const background = backgroundOf(box);
  if (/^(none|transparent)?$/.test(background)) return [];
  const gradients: string[][] = [];
  const rest = replaceCalls(background, "conic-gradient", (args) => (gradients.push(args), ""));
  const wedges = /^[\s,]*$/.test(rest) ? gradients.toReversed().flatMap(drawWedges) : [];
  if (wedges.length === 0) throw cannotDraw("a fill in HTML (a foreignObject)");

  const [x = 0, y = 0, width = 0, height = 0] = ["x", "y", "width", "height"].map((name) =>
    frame.get(name),
  );
  const opacity = propertiesOf(box).get("opacity") ?? 1;
  // Anti-aliased wedges would let the page show through their seams.
  const style = `opacity:${opacity};stroke:none;fill-opacity:1;shape-rendering:crispEdges`;
  const view = { viewBox: "-1 -1 2 2", preserveAspectRatio: "xMidYMid slice" };
  return [createElement("svg", { x, y, width, height, ...view, style }, wedges)];
}

/** Nothing, for a gradient that is not understood. */
function drawWedges([first = "", ...others]: string[]): SvgElement[] {
  const from = /^from\s+(\S+)(?:\s+at\s+(?:center|50% 50%))?$/i.exec(first)?.[1];
  const stops: (string | [string, number])[] = [];
  for (const stop of from ? others : [first, ...others]) {
    const [word = "", ...angles] = splitOutside(stop, " ").filter(Boolean);
    const color = toRgb(word);
    if (!color) return [];
    stops.push(
      ...(angles.length > 0
        ? angles.map((angle): [string, number] => [color, toDegrees(angle) / 360])
        : [color]),
    );
  }
  if (stops.length < 2) return [];

  const colorAt = interpolateWithPremultipliedAlpha(stops);
  const corner = (step: number): string => {
    const angle = ((step / WEDGES) * 360 + toDegrees(from ?? "0")) * (Math.PI / 180);
    return `${2 * Math.sin(angle)} ${-2 * Math.cos(angle)}`;
  };
  return Array.from({ length: WEDGES }, (_, step) =>
    createElement("path", {
      d: `M0 0L${corner(step)}L${corner(step + 1)}Z`,
      fill: formatRgb(colorAt((step + 0.5) / WEDGES)),
    }),
  );
}

function toDegrees(angle: string): number {
  return (parseFloat(angle) || 0) * (DEGREES_PER_UNIT[angle.replace(/^[\d.+-]+/, "")] ?? 1);
}

function backgroundOf(element: SvgElement): string {
  const properties = propertiesOf(element);
  const names = ["background-color", "background-image", "background"];
  return names.flatMap((name) => properties.get(name) ?? []).join(" ");
}

function colorIn(background: string): string | undefined {
  // Culori also reads bare digits, such as a position, as hexadecimal.
  const words = splitOutside(background, " ").filter((word) => !/^\d/.test(word));
  return words.map(toRgb).find(Boolean);
}
