import { toChannels } from "@/lib/color/hex";
import { kebabCase } from "@/lib/theme/css";
import { COLOR_ROLES, MODES, SCHEME_LABELS } from "@/lib/theme/roles";
import { SCALE_NAMES, SCALE_STEPS } from "@/lib/theme/tokens";
import type { ThemeSource } from "./source";

// Adobe Swatch Exchange is big-endian: a header, then blocks of type, length and body.
const BLOCK = { groupStart: 0xc001, groupEnd: 0xc002, color: 0x0001 };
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

function block(type: number, body: Bytes): Bytes {
  return [...uint16(type), ...uint32(body.length), ...body];
}

function swatch(title: string, hex: string): Bytes {
  const { r, g, b } = toChannels(hex);
  const color = [...codes("RGB "), ...[r, g, b].flatMap(float32), ...uint16(GLOBAL_SWATCH)];
  return block(BLOCK.color, [...name(title), ...color]);
}

function group(title: string, swatches: Bytes[]): Bytes[] {
  return [block(BLOCK.groupStart, name(title)), ...swatches, block(BLOCK.groupEnd, [])];
}

/** Swatch names repeat their group's, because Adobe's apps need them unique in a document. */
export function writeAse({ tokens: { colors, scales } }: ThemeSource): Uint8Array<ArrayBuffer> {
  const modes = MODES.flatMap((mode) =>
    group(
      SCHEME_LABELS[mode],
      COLOR_ROLES.map((role) => swatch(`${mode}-${kebabCase(role)}`, colors[mode][role])),
    ),
  );
  const ramps = SCALE_NAMES.flatMap((scale) =>
    group(
      `Scale: ${scale}`,
      SCALE_STEPS.map((step) => swatch(`${scale}-${step}`, scales[scale][step])),
    ),
  );
  const blocks = [...modes, ...ramps];
  const header = [...codes("ASEF"), ...uint16(1), ...uint16(0), ...uint32(blocks.length)];
  return Uint8Array.from([...header, ...blocks.flat()]);
}
