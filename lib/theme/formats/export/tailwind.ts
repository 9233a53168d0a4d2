import { kebabCase, themeRules, variableName } from "@/lib/theme/css";
import { COLOR_ROLES } from "@/lib/theme/roles";
import { SCALE_NAMES, SCALE_STEPS } from "@/lib/theme/tokens";
import type { ValueName } from "@/lib/theme/values";
import { printRules } from "./print";
import type { ExportOptions, ThemeSource } from "./source";

interface Namespace {
  v4: string;
  v3: string;
  /** The end of each utility's name, and the token behind it. */
  keys: Record<string, ValueName>;
}

const NAMESPACES: Namespace[] = [
  {
    v4: "font",
    v3: "fontFamily",
    keys: { sans: "fontBody", body: "fontBody", heading: "fontHeading", mono: "fontMono" },
  },
  { v4: "text", v3: "fontSize", keys: { body: "fontSize" } },
  {
    v4: "radius",
    v3: "borderRadius",
    keys: { sm: "radiusSm", md: "radiusMd", lg: "radiusLg", xl: "radiusXl", pill: "radiusFull" },
  },
  { v4: "shadow", v3: "boxShadow", keys: { sm: "shadowSm", md: "shadowMd", lg: "shadowLg" } },
  { v4: "container", v3: "maxWidth", keys: { content: "contentWidth" } },
];

const COLORS = [
  ...COLOR_ROLES.map(kebabCase),
  ...SCALE_NAMES.flatMap((name) => SCALE_STEPS.map((step) => `${name}-${step}`)),
];

function reference(token: string, { prefix }: ExportOptions): string {
  return `var(${variableName(token, prefix)})`;
}

/** `inline` makes utilities read our variables where they are used, so they follow the mode. */
export function writeTailwind({ tokens }: ThemeSource, options: ExportOptions): string {
  const declarations = Object.fromEntries([
    ...COLORS.map((name) => [`--color-${name}`, reference(name, options)]),
    ...NAMESPACES.flatMap(({ v4, keys }) =>
      Object.entries(keys).map(([key, token]) => [`--${v4}-${key}`, reference(token, options)]),
    ),
    // Without the fallback, everything outside a custom selector would lose its padding.
    ["--spacing", `var(${variableName("spacing", options.prefix)}, 0.25rem)`],
  ]);
  return printRules([...themeRules(tokens, options), { selector: "@theme inline", declarations }]);
}

/** A preset that sets the variables too. `color-mix` keeps `bg-primary/50` working. */
export function writeTailwind3({ tokens }: ThemeSource, options: ExportOptions): string {
  const translucent = (name: string): string =>
    `color-mix(in srgb, ${reference(name, options)} calc(<alpha-value> * 100%), transparent)`;
  const references = (keys: Namespace["keys"]): object =>
    Object.fromEntries(Object.entries(keys).map(([key, name]) => [key, reference(name, options)]));
  const extend = {
    colors: Object.fromEntries(COLORS.map((name) => [name, translucent(name)])),
    ...Object.fromEntries(NAMESPACES.map(({ v3, keys }) => [v3, references(keys)])),
  };
  const base = themeRules(tokens, options).map(({ media, selector, declarations }) => {
    const rule = { [selector]: declarations };
    return media ? { [`@media ${media}`]: rule } : rule;
  });
  return `const base = ${JSON.stringify(base, null, 2)};

const extend = ${JSON.stringify(extend, null, 2)};

module.exports = { theme: { extend }, plugins: [({ addBase }) => addBase(base)] };
`;
}
