import { formatRgb, interpolateWithPremultipliedAlpha, parse, type Mode } from "culori";
import { IMAGE_LIMITS } from "@/lib/server/images/limits";
import { tooComplex } from "./errors";
import type { SvgElement } from "./tree";

const MODERN_COLOR = /\b(?:(?:ok)?l(?:ab|ch)|color)\([^()]{1,120}\)/gi;
const MAX_NESTING = 16;
const MIX_SPACES: Record<string, Mode> = { srgb: "rgb", hsl: "hsl", oklch: "oklch", lch: "lch" };

/** Splits at a separator, except where that is inside brackets. */
export function splitOutside(css: string, separator: string): string[] {
  const parts: string[] = [];
  let [depth, start] = [0, 0];
  for (let at = 0; at < css.length; at++) {
    if (css[at] === "(") depth++;
    else if (css[at] === ")") depth--;
    else if (css[at] === separator && depth <= 0) {
      parts.push(css.slice(start, at));
      start = at + 1;
    }
  }
  return [...parts, css.slice(start)].map((part) => part.trim());
}

/** Replaces each outermost call of a CSS function, given its arguments. */
export function replaceCalls(
  css: string,
  name: string,
  replace: (args: string[]) => string,
): string {
  const opening = new RegExp(`(?<![\\w-])${name}\\(`, "gi");
  let [result, end] = ["", 0];
  for (let call = opening.exec(css); call; call = opening.exec(css)) {
    result += css.slice(end, call.index);
    end = opening.lastIndex;
    for (let depth = 1; depth > 0 && end < css.length; end++) {
      depth += css[end] === "(" ? 1 : css[end] === ")" ? -1 : 0;
    }
    result += replace(splitOutside(css.slice(opening.lastIndex, end - 1), ","));
    opening.lastIndex = end;
  }
  return result + css.slice(end);
}

export function parseStyle(style = ""): Map<string, string> {
  const declarations = splitOutside(style.replace(/\/\*[^]*?(\*\/|$)/g, ""), ";").flatMap(
    (text) => {
      const colon = text.indexOf(":");
      return colon > 0
        ? [[text.slice(0, colon).trim(), text.slice(colon + 1).trim()] as const]
        : [];
    },
  );
  return new Map(declarations);
}

export function formatStyle(declarations: Iterable<readonly [string, string]>): string {
  return Array.from(declarations, ([name, value]) => `${name}:${value}`).join(";");
}

/** An element's attributes, overridden by its own style. */
export function propertiesOf({ attributes }: SvgElement): Map<string, string> {
  const style = [...parseStyle(attributes.get("style"))].map(
    ([name, value]) => [name, value.replace(/!\s*important$/i, "").trim()] as const,
  );
  return new Map([...attributes, ...style]);
}

/** A function to call for each rewrite of one document, which refuses it if they never end. */
export function rewriteCounter(): (replacement: string) => string {
  let rewritesLeft: number = IMAGE_LIMITS.svgSubstitutions;
  let charactersLeft = IMAGE_LIMITS.bytes;
  return (replacement) => {
    charactersLeft -= replacement.length;
    if (--rewritesLeft < 0 || charactersLeft < 0) throw tooComplex("its styles are too long");
    return replacement;
  };
}

/** Spells out, as on a light page, the colours that the renderer would paint black. */
export function plainColors(css: string, counted: (css: string) => string, depth = 0): string {
  if (depth > MAX_NESTING) return css;
  const inner = (color = ""): string => counted(plainColors(color, counted, depth + 1));
  const light = replaceCalls(css, "light-dark", ([color]) => inner(color));
  const mixed = replaceCalls(light, "color-mix", (args) => mix(args.map((part) => inner(part))));
  return mixed.replace(MODERN_COLOR, (color) => counted(toRgb(color) ?? color));
}

function mix(args: string[]): string {
  const space = /^in\s+([\w-]+)/i.exec(args[0] ?? "")?.[1];
  const parts = args.slice(space ? 1 : 0).map((part) => {
    const words = splitOutside(part, " ");
    const share = words.find((word) => word.endsWith("%"));
    return {
      color: toRgb(words.find((word) => word !== share) ?? ""),
      share: parseFloat(share ?? ""),
    };
  });
  const [first, second] = parts;
  if (!first?.color || !second?.color) return first?.color ?? "currentColor";
  const shares = [
    second.share / (first.share + second.share),
    second.share / 100,
    1 - first.share / 100,
  ];
  const blend = interpolateWithPremultipliedAlpha(
    [first.color, second.color],
    MIX_SPACES[space ?? ""] ?? "oklab",
  );
  return formatRgb(blend(shares.find(Number.isFinite) ?? 0.5));
}

export function toRgb(color: string): string | undefined {
  try {
    return formatRgb(parse(color.toLowerCase()));
  } catch {
    // Culori throws on some malformed colours, where the renderer just ignores the declaration.
    return undefined;
  }
}
