import { resolveTheme } from "@/lib/theme/resolve";

/** The studio wears a theme from its own engine: grey, so that partners' colours stand out. */
export const STUDIO_TOKENS = resolveTheme({
  seeds: { primary: "#1c1c1f", neutralTint: "none" },
  shape: { radius: { lg: 12, xl: 16 } },
});
