import { themeRules } from "@/lib/theme/css";
import { FORMAT_VERSION } from "@/lib/theme/document";
import type { ExportFormatId } from "@/lib/theme/formats/catalog";
import { writeAntd } from "./antd";
import { writeAse } from "./ase";
import { writeBootstrap } from "./bootstrap";
import { writeDaisyui } from "./daisyui";
import { writeDtcg, writeDtcgResolver } from "./dtcg";
import { writeMui } from "./mui";
import { printJson, printRules } from "./print";
import { writeScss } from "./scss";
import { writeShadcn, writeShadcnHsl, writeShadcnRegistry } from "./shadcn";
import type { ExportOptions, ThemeSource } from "./source";
import { writeTailwind, writeTailwind3 } from "./tailwind";

type Contents = string | Uint8Array<ArrayBuffer>;

const WRITERS: Record<ExportFormatId, (theme: ThemeSource, options: ExportOptions) => Contents> = {
  css: ({ tokens }, options) => printRules(themeRules(tokens, options)),
  tailwind: writeTailwind,
  tailwind3: writeTailwind3,
  scss: writeScss,
  shadcn: writeShadcn,
  "shadcn-hsl": writeShadcnHsl,
  "shadcn-registry": writeShadcnRegistry,
  bootstrap: writeBootstrap,
  daisyui: writeDaisyui,
  mui: writeMui,
  antd: writeAntd,
  dtcg: writeDtcg,
  "dtcg-resolver": writeDtcgResolver,
  ase: writeAse,
  json: ({ document }) => printJson({ formatVersion: FORMAT_VERSION, ...document }),
};

/** The contents of the file: bytes for `ase`, text for every other format. */
export function exportTheme(
  format: ExportFormatId,
  theme: ThemeSource,
  options: ExportOptions = {},
): Contents {
  return WRITERS[format](theme, options);
}
