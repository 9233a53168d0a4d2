import type { Color } from "./color";

/** Black lettering needs about 25 times the area of a vivid mark to outrank it. */
const BLACK_APPEAL = 0.04;
const WHITE_APPEAL = 0.001;
const NEAR_WHITE = 85;
const GREY_CHROMA = 8;
const CLEAR_CHROMA = 22;
const VIVID_CHROMA = 40;
const IDEAL_LIGHTNESS = 55;
const LIGHTNESS_SPREAD = 35;
const BLUE_HUE = 270;
const BLUE_BIAS = 0.1;

/** How likely a patch of this colour is to be the brand's: about 1 for a vivid mid-tone. */
export function appeal(color: Color): number {
  const asColor = vividness(color) * midTone(color) * blueness(color);
  return Math.max(asColor, asNeutral(color));
}

/** Fades out towards grey, because navy and slate lettering stand in for black. */
function vividness({ chroma }: Color): number {
  return (chroma / VIVID_CHROMA) * ramp(chroma, GREY_CHROMA, CLEAR_CHROMA);
}

/** The darkest colours tend to be lettering and shadow, and the lightest highlights and fill. */
function midTone({ lightness }: Color): number {
  return Math.exp(-(((lightness - IDEAL_LIGHTNESS) / LIGHTNESS_SPREAD) ** 2));
}

/** Settles near ties between hues in favour of blue, which brands choose more than any other. */
function blueness({ hue }: Color): number {
  return 1 + BLUE_BIAS * Math.cos(((hue - BLUE_HUE) * Math.PI) / 180);
}

function asNeutral({ lightness }: Color): number {
  return BLACK_APPEAL + (WHITE_APPEAL - BLACK_APPEAL) * ramp(lightness, 0, NEAR_WHITE);
}

function ramp(value: number, from: number, to: number): number {
  return Math.min(1, Math.max(0, (value - from) / (to - from)));
}
