import { FORMAT_VERSION, type ThemeDocument } from "./document";
import { findFont } from "./fonts";

/** The part of a theme that suits any partner: nothing that names one, or needs its files. */
export function styleOf(document: ThemeDocument): ThemeDocument {
  const { seeds, overrides, shape, layout, mode } = document;
  const { heading, body, mono, baseSize } = document.typography ?? {};
  const ours = (family?: string): string | undefined => family && findFont(family)?.family;
  const typography = { heading: ours(heading), body: ours(body), mono: ours(mono), baseSize };
  return withoutUnset({
    formatVersion: FORMAT_VERSION,
    seeds,
    overrides,
    typography,
    shape,
    layout,
    mode,
  });
}

/** A theme in a preset's style. Its name, logos, links, files, email, SEO and custom CSS stay. */
export function withPreset(
  document: ThemeDocument,
  preset: ThemeDocument,
  keepColors: boolean,
): ThemeDocument {
  const { shape, layout, mode, typography } = preset;
  const { seeds, overrides } = keepColors ? document : preset;
  const { uploads, stylesheetUrl } = document.typography ?? {};
  return withoutUnset({
    ...document,
    ...{ seeds, overrides, shape, layout, mode },
    typography: { ...typography, uploads, stylesheetUrl },
  });
}

function withoutUnset(document: ThemeDocument): ThemeDocument {
  return JSON.parse(JSON.stringify(document)) as ThemeDocument;
}
