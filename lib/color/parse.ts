import * as culori from "culori/fn";
import { toChannels } from "./hex";

export type ParsedColor = { hex: string } | { problem: string };

// Registering a mode also registers its CSS syntax, so this is every space of CSS Color 4.
const { useMode: register } = culori;
const toRgb = register(culori.modeRgb);
register(culori.modeHsl);
register(culori.modeHwb);
register(culori.modeLab);
register(culori.modeLch);
register(culori.modeOklab);
register(culori.modeOklch);
register(culori.modeLrgb);
register(culori.modeP3);
register(culori.modeA98);
register(culori.modeProphoto);
register(culori.modeRec2020);
register(culori.modeXyz50);
register(culori.modeXyz65);

const intoGamut = culori.toGamut("rgb", "oklch");

const MAX_LENGTH = 200;
const BARE_CHANNELS = /^\(?(\d{1,3})[,; ] ?(\d{1,3})[,; ] ?(\d{1,3})\)?$/;
const EXAMPLES = "Try a hex code such as #1a73e8, rgb(26 115 232) or a name such as teal.";

/** Undoes what typing and pasting add: case, spacing, quotes, a semicolon, full-width forms. */
function tidy(text: string): string {
  return text
    .normalize("NFKC")
    .replace(/\p{Cf}/gu, "")
    .toLowerCase()
    .replace(/\s+/g, " ")
    .replace(/^[ "'`‘“]+|[ "'`’”;,]+$/g, "")
    .replace(/ ?([(,]) ?| (?=[)%])/g, "$1");
}

function toCss(text: string): string {
  const [, ...channels] = BARE_CHANNELS.exec(text) ?? [];
  // "11 22 33" may be hex pairs or decimal channels, so only commas or a third digit settle it.
  if (/^\d\d \d\d \d\d$/.test(text)) return "";
  if (channels.length > 0 && channels.every((channel) => Number(channel) <= 255)) {
    return `rgb(${channels.join(" ")})`;
  }
  if (text.includes("(")) return text.replace(/^color\(xyz /, "color(xyz-d65 ");
  return text.replaceAll(" ", "").replace(/^(#+|0x)/, "#");
}

function read(css: string): culori.Color | undefined {
  try {
    const color = culori.parse(css);
    return color && Number.isFinite(culori.wcagLuminance(color)) ? color : undefined;
  } catch {
    // culori throws on some unfinished functions, which is what a field holds while one types.
    return undefined;
  }
}

/** CSS clips `rgb()` and `hsl()`, and maps wider spaces by giving up chroma. */
function toHex(color: culori.Color): string {
  const clips = ["rgb", "hsl", "hwb"].includes(color.mode);
  return culori.serializeHex(toRgb(clips ? color : intoGamut(color)));
}

/** Reads an opaque colour as people type it, to `#rrggbb` in sRGB. */
export function parseColor(text: string): ParsedColor {
  if (text.length > MAX_LENGTH) return { problem: `That is too long for a colour. ${EXAMPLES}` };
  const tidied = tidy(text);
  if (tidied === "") return { problem: "Enter a colour, such as #1a73e8." };
  const color = read(toCss(tidied));
  if (!color) return { problem: `${JSON.stringify(tidied)} is not a colour. ${EXAMPLES}` };
  if (color.alpha === undefined || color.alpha >= 1) return { hex: toHex(color) };
  const example = color.alpha > 0 ? toHex(color) : "#1a73e8";
  return { problem: `That colour is translucent. Use a solid one, such as ${example}.` };
}

/** How a colour, translucent or not, looks over `ground`; undefined if it is no visible colour. */
export function flattenColor(text: string, ground: string): string | undefined {
  const color = text.length > MAX_LENGTH ? undefined : read(toCss(tidy(text)));
  if (!color || color.alpha === 0) return undefined;
  const top = { ...toChannels(toHex(color)), mode: "rgb", alpha: color.alpha } as const;
  return culori.serializeHex(culori.blend([ground, top], "normal", "rgb"));
}
