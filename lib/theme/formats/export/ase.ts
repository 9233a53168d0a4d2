import { toChannels } from "@/lib/color/hex";
import { kebabCase } from "@/lib/theme/css";
import { COLOR_MODES, COLOR_ROLES } from "@/lib/theme/roles";
import { SCALE_NAMES, SCALE_STEPS } from "@/lib/theme/tokens";
import type { ThemeSource } from "./source";

// Adobe Swatch Exchange is big-endian: a header, then blocks of type, length and body.
const COLOR_BLOCK = 1;
/** Editing a global swatch recolours everything that uses it. */
const GLOBAL_SWATCH = 0;

type Bytes = number[];

const uint16 = (value: number): Bytes => [value >> 8, value & 255];
const uint32 = (value: number): Bytes => [...uint16(value >>> 16), ...uint16(value & 0xffff)];
const codes = (text: string): number[] => [...text].map((letter) => letter.charCodeAt(0));

function float32(value: number): Bytes {
  const view = new DataView(new ArrayBuffer(4));
  view.setFloat32(0, value);
  return uint32(view.getUint32(0));
}

/** UTF-16, counted and zero-terminated. */
function name(text: string): Bytes {
  return [text.length + 1, ...codes(text), 0].flatMap(uint16);
}

function swatch(title: string, hex: string): Bytes {
  const { r, g, b } = toChannels(hex);
  const color = [...codes("RGB "), ...[r, g, b].flatMap(float32), ...uint16(GLOBAL_SWATCH)];
  const body = [...name(title), ...color];
  return [...uint16(COLOR_BLOCK), ...uint32(body.length), ...body];
}

/** A flat list with full names, because not every reader understands the format's groups. */
export function writeAse({ tokens: { colors, scales } }: ThemeSource): Uint8Array<ArrayBuffer> {
  const swatches = [
    ...COLOR_MODES.flatMap((mode) =>
      COLOR_ROLES.map((role) => swatch(`${mode}-${kebabCase(role)}`, colors[mode][role])),
    ),
    ...SCALE_NAMES.flatMap((scale) =>
      SCALE_STEPS.map((step) => swatch(`${scale}-${step}`, scales[scale][step])),
    ),
  ];
  const header = [...codes("ASEF"), ...uint16(1), ...uint16(0), ...uint32(swatches.length)];
  return Uint8Array.from([...header, ...swatches.flat()]);
}
