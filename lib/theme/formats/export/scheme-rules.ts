import type { CssRule } from "@/lib/theme/css";
import type { ColorMode, Scheme } from "@/lib/theme/roles";

type Variables = CssRule["declarations"];

/** How a library is told its mode. `system` selects a root that is dark when the system is. */
export type ModeSelectors = Record<ColorMode | "system", string>;

/** A library's variables in all four schemes. `dark` and `system` must outrank `light`. */
export function schemeRules(
  selectors: ModeSelectors,
  variablesOf: (scheme: Scheme) => Variables,
): CssRule[] {
  const [light, dark] = [variablesOf("light"), variablesOf("dark")];
  const changes = (scheme: Scheme, beneath: Variables): Variables =>
    Object.fromEntries(
      Object.entries(variablesOf(scheme)).filter(([name, value]) => value !== beneath[name]),
    );
  const darkMore = changes("darkHighContrast", dark);
  const [systemDark, more] = ["(prefers-color-scheme: dark)", "(prefers-contrast: more)"];
  return [
    { selector: selectors.light, declarations: { "color-scheme": "light", ...light } },
    { media: more, selector: selectors.light, declarations: changes("lightHighContrast", light) },
    { selector: selectors.dark, declarations: { "color-scheme": "dark", ...dark } },
    { media: more, selector: selectors.dark, declarations: darkMore },
    {
      media: systemDark,
      selector: selectors.system,
      declarations: { "color-scheme": "dark", ...dark },
    },
    { media: `${more} and ${systemDark}`, selector: selectors.system, declarations: darkMore },
  ];
}
