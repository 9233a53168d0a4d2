import { NEUTRAL_CHROMA, toOklch } from "@/lib/color/oklch";
import type { Portal } from "./portal";

/** On a dark page, a large area glares from this OKLCH lightness on. */
const GLARE = 0.78;

type Fill = "primary" | "secondary" | "accent";

/**
 * The brand colours that a hero may spread in both modes. Black turns near white on a dark page,
 * so it is left out, as is a colour that the partner did not choose. The other two fill only
 * shapes, and so may be bright.
 */
export function heroFills({ settings, tokens }: Pick<Portal, "settings" | "tokens">): Fill[] {
  return (["primary", "secondary", "accent"] as const).filter((role) => {
    const { l, c } = toOklch(tokens.colors.dark[role]);
    return settings.seeds[role] && (l < GLARE || (role !== "primary" && c >= NEUTRAL_CHROMA));
  });
}
