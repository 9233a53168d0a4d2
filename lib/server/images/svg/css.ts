import { formatRgb, parse } from "culori";
import { IMAGE_LIMITS } from "@/lib/server/images/limits";
import { tooComplex } from "./errors";

const CUSTOM_PROPERTY = /(?<![\w-])(--[\w-]{1,80})\s*:\s*([^;{}]{1,120})/g;
const VARIABLE = /var\(\s*(--[\w-]{1,80})\s*(?:,((?:[^()]|\([^()]{0,120}\)){0,120}))?\)/g;
const MODERN_COLOR = /\b(?:(?:ok)?l(?:ab|ch)|color)\([^()]{1,120}\)/gi;
const IMPORT = /@import\b[^;]*;?/gi;
const OUTSIDE_URL = /url\((?!\s*["']?#)[^)]*\)?/gi;
/** A variable's value may name another variable, and that one a third. */
const VARIABLE_DEPTH = 3;

/**
 * A function that drops outside references from the document's CSS, and spells out the variables
 * and colours that the renderer would paint black. `allCss` is where the variables are declared.
 */
export function cssCleaner(allCss: string): (css: string) => string {
  const properties = new Map<string, string>();
  let rewritesLeft: number = IMAGE_LIMITS.svgElements;
  const counted = (replacement: string): string => {
    if (--rewritesLeft < 0) throw tooComplex("its styles are too long");
    return replacement;
  };
  for (const [, name = "", value = ""] of allCss.matchAll(CUSTOM_PROPERTY)) {
    // The first value wins, since later ones tend to be dark-mode or hover overrides.
    if (!properties.has(name)) properties.set(name, counted(value.trim()));
  }

  return (original) => {
    let css = original;
    for (let depth = 0; depth < VARIABLE_DEPTH; depth++) {
      css = css.replace(VARIABLE, (variable, name: string, fallback?: string) =>
        counted(properties.get(name) ?? fallback?.trim() ?? variable),
      );
    }
    return css
      .replace(MODERN_COLOR, (color) => counted(toRgb(color)))
      .replace(IMPORT, " ")
      .replace(OUTSIDE_URL, "none");
  };
}

function toRgb(color: string): string {
  try {
    return formatRgb(parse(color.toLowerCase())) ?? color;
  } catch {
    // Culori throws on some malformed colours, where the renderer just ignores the declaration.
    return color;
  }
}
