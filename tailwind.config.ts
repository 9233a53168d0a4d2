import type { Config } from "tailwindcss";
import { COLOR_ROLES } from "./lib/theme/roles";

const kebab = (name: string): string => name.replace(/[A-Z]/g, "-$&").toLowerCase();

/** Utility names for variables: `{ md: "var(--brand-radius-md)" }`. */
function variables(prefix: string, names: readonly string[]): Record<string, string> {
  return Object.fromEntries(
    names.map(kebab).map((name) => [name, `var(--brand-${prefix}${name})`]),
  );
}

export default {
  // The same two cases in which the theme's own CSS turns dark.
  darkMode: [
    "variant",
    [
      '&:where([data-theme="dark"], [data-theme="dark"] *)',
      '@media (prefers-color-scheme: dark) { &:where(:root:not([data-theme="light"]), :root:not([data-theme="light"]) *) }',
    ],
  ],
  theme: {
    extend: {
      colors: variables("", COLOR_ROLES),
      fontFamily: variables("font-", ["heading", "body", "mono"]),
      borderRadius: variables("radius-", ["sm", "md", "lg", "xl", "full"]),
      boxShadow: variables("shadow-", ["sm", "md", "lg"]),
      maxWidth: { content: "var(--brand-content-width)" },
    },
  },
} satisfies Config;
