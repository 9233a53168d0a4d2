import { IMAGE_SLOTS } from "./assets";
import { changedFields, takeFields, valueAt, withFields } from "./edit";
import { fieldsOf } from "./field-list";
import type { FieldPath, ThemeDocument } from "./index";
import { type LogoAssets, withLogo, withSeeds } from "./with-logo";

export interface NewLogo {
  assets: LogoAssets;
  seeds: Parameters<typeof withSeeds>[1];
}

/** What a logo decides unless someone chooses otherwise. The banner is a picture of its own. */
const FOLLOWERS: FieldPath[] = [
  ...IMAGE_SLOTS.filter((slot) => slot !== "logo" && slot !== "banner").map(
    (slot) => `brand.${slot}` as const,
  ),
  ...fieldsOf("seeds.primary", "seeds.secondary", "seeds.accent", "overrides").map(
    ({ path }) => path,
  ),
];

/** The document with every colour and icon following the logo, whoever chose them before. */
export function followLogo(document: ThemeDocument, { assets, seeds }: NewLogo): ThemeDocument {
  const cleared = withFields(
    document,
    Object.fromEntries(FOLLOWERS.map((path) => [path, undefined])),
  );
  return withSeeds(withLogo(cleared, assets), seeds);
}

/**
 * Puts a logo in a document, and keeps what was chosen by hand: whatever is set and differs from
 * `automatic`, which holds what the previous logo or the starting look supplied.
 */
export function adoptLogo(
  document: ThemeDocument,
  logo: NewLogo,
  automatic: ThemeDocument,
): { document: ThemeDocument; kept: FieldPath[] } {
  const following = followLogo(document, logo);
  const byHand = changedFields(automatic, document).filter(
    (path) => FOLLOWERS.includes(path) && valueAt(document, path) !== undefined,
  );
  const kept = byHand.filter((path) => valueAt(document, path) !== valueAt(following, path));
  return { document: takeFields(following, document, kept), kept };
}
