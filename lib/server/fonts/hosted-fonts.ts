import { existsSync, readFileSync } from "node:fs";
import { packageFile } from "@/lib/server/infra/package-file";
import { shared } from "@/lib/server/infra/shared";
import type { FontFace } from "@/lib/theme/font-faces";
import { findFont, FONTS } from "@/lib/theme/fonts";
import { SCRIPT_FONTS } from "@/lib/theme/script-fonts";

interface HostedFace extends FontFace {
  /** Where the file is on disk. */
  source: string;
}

function readPackageJson<T>(id: string, file: string): T {
  return JSON.parse(readFileSync(packageFile(`@fontsource-variable/${id}/${file}`), "utf8")) as T;
}

function readFaces(id: string, family: string): HostedFace[] {
  const { version } = readPackageJson<{ version: string }>(id, "package.json");
  const { weights, styles } = readPackageJson<{ weights: number[]; styles: FontFace["style"][] }>(
    id,
    "metadata.json",
  );
  const folder = packageFile(`@fontsource-variable/${id}/package.json`).replace(
    /package\.json$/,
    "",
  );
  const subsets = Object.entries(readPackageJson<Record<string, string>>(id, "unicode.json"));
  return styles
    .flatMap((style) =>
      subsets.map(([subset, unicodeRange]) => ({
        family,
        style,
        unicodeRange,
        weight: `${Math.min(...weights)} ${Math.max(...weights)}`,
        isEssential: subset === "latin" && style === "normal",
        // The version makes the URL safe to cache for ever.
        path: `/brand/fonts/${id}-${subset}-${style}-${version}.woff2`,
        source: `${folder}files/${id}-${subset}-wght-${style}.woff2`,
      })),
    )
    .filter((face) => existsSync(face.source));
}

/** The files of a font that we host, one for each script and style; none for any other font. */
export function hostedFaces(name: string): HostedFace[] {
  const { id, family } = findFont(name) ?? {};
  return id && family ? shared(`fontFaces:${id}`, () => readFaces(id, family)) : [];
}

/** One file for each script that no brand font covers. That of `script` is needed on every page. */
export function scriptFaces(script?: string): HostedFace[] {
  return Object.entries(SCRIPT_FONTS).flatMap(([code, { id, family, subset }]) =>
    shared(`fontFaces:${id}`, () => readFaces(id, family))
      .filter(({ path }) => path.includes(`${id}-${subset}-normal`))
      .map((face) => ({ ...face, isEssential: code === script })),
  );
}

export function allHostedFaces(): HostedFace[] {
  return [...FONTS.flatMap(({ family }) => hostedFaces(family)), ...scriptFaces()];
}
