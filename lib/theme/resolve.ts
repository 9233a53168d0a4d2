import { neutralScale, tonalScale } from "./derive/scale";
import { deriveScheme } from "./derive/scheme";
import { deriveAccent, deriveSecondary, neutralOf } from "./derive/seeds";
import { type ThemeDocument, withDefaults } from "./document";
import { recordOf } from "./record";
import { isHighContrast, modeOf, SCHEMES } from "./roles";
import type { ThemeTokens } from "./tokens";
import { VALUE_NAMES, VALUES } from "./values";

/** The one way from a document to tokens, for the preview, the portal, exports and email. */
export function resolveTheme(document: ThemeDocument): ThemeTokens {
  const settings = withDefaults(document);
  const { seeds, overrides } = settings;
  return {
    // Nobody edits the high-contrast schemes, so there an override is a wish and never a fault.
    colors: recordOf(SCHEMES, (scheme) =>
      deriveScheme(
        { scheme, seeds, overrides: overrides[modeOf(scheme)] },
        isHighContrast(scheme) ? "adjust" : "keep",
      ),
    ),
    scales: {
      primary: tonalScale(seeds.primary),
      secondary: tonalScale(seeds.secondary ?? deriveSecondary(seeds.primary)),
      accent: tonalScale(seeds.accent ?? deriveAccent(seeds.primary)),
      neutral: neutralScale(neutralOf(seeds)),
    },
    values: recordOf(VALUE_NAMES, (name) => VALUES[name].derive(settings)),
  };
}
