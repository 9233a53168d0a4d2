import { fieldError } from "@/lib/validation/errors";
import { COLOR_ROLES, modeOf, type Scheme } from "./roles";
import { SCALE_NAMES, SCALE_STEPS, type ThemeTokens } from "./tokens";
import { VALUE_NAMES } from "./values";

export interface CssOptions {
  /** Starts each variable's name; `brand` unless given, and may be empty. */
  prefix?: string;
  /** Where the variables are set; `:root` unless given. */
  selector?: string;
}

type Variables = Record<string, string>;

/** `textOnPrimary` gives `text-on-primary`; `chart1` stays as it is. */
export function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** A token's name after a prefix, which may be typed as `acme`, `acme-` or `--acme-`. */
export function prefixed(token: string, prefix = "brand"): string {
  if (!/^(-*[a-z][\w-]{0,40})?$/i.test(prefix)) {
    const message = "A prefix starts with a letter and has only letters, digits and hyphens.";
    throw fieldError("invalid", "prefix", message);
  }
  const bare = prefix.replace(/^-+|-+$/g, "");
  return bare ? `${bare}-${kebabCase(token)}` : kebabCase(token);
}

export function variableName(token: string, prefix?: string): string {
  return `--${prefixed(token, prefix)}`;
}

/** Refuses what would end the rule or the `<style>` element that it stands in. */
export function checkSelector(selector: string): string {
  const unpaired = selector.replace(/"[^"]*"|'[^']*'/g, "").replace(/\[[^[\]]*\]/g, "");
  const balanced = unpaired.split("(").length === unpaired.split(")").length;
  const plain = /^[^{};<@\\\p{Cc}]{1,200}$/u.test(selector) && !/\/\*|["'[\]]/.test(unpaired);
  if (plain && balanced && selector.trim() !== "") return selector.trim();
  throw fieldError("invalid", "selector", "Give a CSS selector, such as :root or .portal.");
}

/** The tokens that every scheme shares, by name: `fontBody`, `primary-500`. */
export function sharedTokens({ scales, values }: ThemeTokens): [name: string, value: string][] {
  return [
    ...VALUE_NAMES.map((name): [string, string] => [name, values[name]]),
    ...SCALE_NAMES.flatMap((name) =>
      SCALE_STEPS.map((step): [string, string] => [`${name}-${step}`, scales[name][step]]),
    ),
  ];
}

function named(entries: [string, string][], prefix?: string): Variables {
  return Object.fromEntries(entries.map(([name, value]) => [variableName(name, prefix), value]));
}

/** All variables of one scheme, for a `style` attribute. */
export function schemeVariables(tokens: ThemeTokens, scheme: Scheme, prefix?: string): Variables {
  const roles = COLOR_ROLES.map((role): [string, string] => [role, tokens.colors[scheme][role]]);
  return named([...roles, ...sharedTokens(tokens)], prefix);
}

/** A high-contrast scheme lists only what differs from the scheme beneath it. */
function roleVariables({ colors }: ThemeTokens, scheme: Scheme, prefix?: string): Variables {
  const beneath = modeOf(scheme);
  const roles = COLOR_ROLES.filter(
    (role) => scheme === beneath || colors[scheme][role] !== colors[beneath][role],
  );
  return named(
    roles.map((role) => [role, colors[scheme][role]]),
    prefix,
  );
}

/** Below the root, `data-theme` may be on the element itself or on any ancestor. */
function modeSelectors(base: string): { dark: string; notLight: string } {
  if (base === ":root") {
    return { dark: ':root[data-theme="dark"]', notLight: ':root:not([data-theme="light"])' };
  }
  const within = (mode: string): string => `[data-theme="${mode}"],[data-theme="${mode}"] *`;
  return {
    dark: `:is(${base}):is(${within("dark")})`,
    notLight: `:is(${base}):not(${within("light")})`,
  };
}

export interface CssRule {
  media?: string;
  selector: string;
  declarations: Variables;
}

/** The dark selectors are the more specific, so light high contrast never leaks into dark. */
export function themeRules(tokens: ThemeTokens, options: CssOptions = {}): CssRule[] {
  const { prefix } = options;
  const selector = checkSelector(options.selector ?? ":root");
  const { dark, notLight } = modeSelectors(selector);
  const inLight = { "color-scheme": "light", ...schemeVariables(tokens, "light", prefix) };
  const inDark = { "color-scheme": "dark", ...roleVariables(tokens, "dark", prefix) };
  const inLightMore = roleVariables(tokens, "lightHighContrast", prefix);
  const inDarkMore = roleVariables(tokens, "darkHighContrast", prefix);
  const [systemDark, more] = ["(prefers-color-scheme: dark)", "(prefers-contrast: more)"];
  return [
    { selector, declarations: inLight },
    { selector: dark, declarations: inDark },
    { media: systemDark, selector: notLight, declarations: inDark },
    { media: more, selector, declarations: inLightMore },
    { media: more, selector: dark, declarations: inDarkMore },
    { media: `${more} and ${systemDark}`, selector: notLight, declarations: inDarkMore },
  ];
}

/** All four schemes without spare white space, since every page inlines them. */
export function themeCss(tokens: ThemeTokens, options?: CssOptions): string {
  const print = ({ media, selector, declarations }: CssRule): string => {
    const body = Object.entries(declarations).map(([name, value]) => `${name}:${value}`);
    const rule = `${selector}{${body.join(";")}}`;
    return media ? `@media ${media}{${rule}}` : rule;
  };
  return themeRules(tokens, options).map(print).join("");
}
