import { kebabCase, prefixed, sharedTokens, themeRules } from "@/lib/theme/css";
import { COLOR_ROLES, SCHEMES } from "@/lib/theme/roles";
import { block, printRules } from "./print";
import type { ExportOptions, ThemeSource } from "./source";

/** Variables for light mode, a map of all schemes, and a mixin. Loading it emits no CSS. */
export function writeScss({ tokens }: ThemeSource, options: ExportOptions): string {
  const name = (token: string): string => prefixed(token, options.prefix);
  const variables = [
    ...COLOR_ROLES.map((role) => [role, tokens.colors.light[role]] as const),
    ...sharedTokens(tokens),
  ].map(([token, value]) => `$${name(token)}: ${value} !default;`);

  const schemes = SCHEMES.flatMap((scheme) => [
    `  "${kebabCase(scheme)}": (`,
    ...COLOR_ROLES.map((role) => `    "${kebabCase(role)}": ${tokens.colors[scheme][role]},`),
    "  ),",
  ]);
  const rules = themeRules(tokens, options).map((rule) => printRules([rule]).trimEnd());

  return [
    ...variables,
    "",
    `$${name("schemes")}: (`,
    ...schemes,
    ") !default;",
    "",
    block(`@mixin ${name("variables")}`, rules),
    "",
  ].join("\n");
}
