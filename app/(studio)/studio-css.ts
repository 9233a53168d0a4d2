import { hostedFaces } from "@/lib/server/fonts/hosted-fonts";
import { themeCss } from "@/lib/theme/css";
import { fontFaceCss } from "@/lib/theme/font-faces";
import { resolveTheme } from "@/lib/theme/resolve";

/** The studio wears a theme from its own engine: grey, so that partners' colours stand out. */
const STUDIO_TOKENS = resolveTheme({
  seeds: { primary: "#1c1c1f", neutralTint: "none" },
  shape: { radius: { lg: 12, xl: 16 } },
});

export function studioCss(): string {
  return themeCss(STUDIO_TOKENS) + fontFaceCss(hostedFaces("Inter"), String);
}
