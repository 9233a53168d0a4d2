import type { ThemeDocument } from "./index";

/** The stored files that are made from one uploaded logo. */
export interface LogoAssets {
  logo: string;
  logoDark: string;
  mark?: string;
  paletteSource: string;
  logoSource?: string;
}

/** Puts a logo in a document, and drops the previous logo's mark if this one has none. */
export function withLogo(document: ThemeDocument, assets: LogoAssets): ThemeDocument {
  const { mark, logoSource, ...brand } = document.brand ?? {};
  return { ...document, brand: { ...brand, ...assets } };
}

/** What a dark logo or a mark is made from. Not every logo has a larger copy. */
export function logoSourceOf({ brand }: ThemeDocument): string | undefined {
  return brand?.logo && (brand.logoSource ?? brand.logo);
}

/** Replaces all three brand colours, so that none lingers from another logo. */
export function withSeeds(
  document: ThemeDocument,
  seeds: { primary: string; secondary?: string; accent?: string },
): ThemeDocument {
  const { primary, secondary, accent, ...kept } = document.seeds ?? {};
  return { ...document, seeds: { ...kept, ...seeds } };
}
