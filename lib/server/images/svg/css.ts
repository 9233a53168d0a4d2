import { formatRgb, parse } from "culori";

const CUSTOM_PROPERTY = /(?<![\w-])(--[\w-]{1,80})\s*:\s*([^;{}]{1,120})/g;
const VARIABLE = /var\(\s*(--[\w-]{1,80})\s*(?:,((?:[^()]|\([^()]{0,120}\)){0,120}))?\)/g;
const MODERN_COLOR = /\b(?:(?:ok)?l(?:ab|ch)|color)\([^()]{1,120}\)/gi;
const IMPORT = /@import\b[^;]*;?/gi;
const OUTSIDE_URL = /url\((?!\s*["']?#)[^)]*\)?/gi;
/** Each variable can multiply in length, so a sheet far beyond any logo's is left as it is. */
const MAX_SUBSTITUTED_LENGTH = 100_000;

/** The first value wins, since later ones tend to be dark-mode or hover overrides. */
export function readCustomProperties(css: string): Map<string, string> {
  const properties = new Map<string, string>();
  for (const [, name = "", value = ""] of css.matchAll(CUSTOM_PROPERTY)) {
    if (!properties.has(name)) properties.set(name, value.trim());
  }
  return properties;
}

/** Drops outside references, and spells out the colours that the renderer would paint black. */
export function cleanCss(css: string, properties: Map<string, string>): string {
  const substitute = (text: string): string =>
    text.length > MAX_SUBSTITUTED_LENGTH
      ? text
      : text.replace(
          VARIABLE,
          (variable, name: string, fallback?: string) =>
            properties.get(name) ?? fallback?.trim() ?? variable,
        );
  return substitute(substitute(css))
    .replace(MODERN_COLOR, toRgb)
    .replace(IMPORT, " ")
    .replace(OUTSIDE_URL, "none");
}

function toRgb(color: string): string {
  try {
    return formatRgb(parse(color.toLowerCase())) ?? color;
  } catch {
    // Culori throws on some malformed colours, where the renderer just ignores the declaration.
    return color;
  }
}
