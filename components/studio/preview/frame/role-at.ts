import { COLOR_ROLES, type ColorRole, ROLES } from "@/lib/theme/roles";
import type { SchemeColors } from "@/lib/theme/tokens";

const isInk = (role: ColorRole): boolean => ROLES[role].contrast?.kind === "text";

/** Roles often share a colour, so the likelier ones come first. */
const INKS: ColorRole[] = ["text", "textMuted", "link", ...COLOR_ROLES.filter(isInk)];
const FILLS: ColorRole[] = ["surface", ...COLOR_ROLES.filter((role) => !isInk(role)), ...INKS];

/** The pointer is on whatever was clicked, but its resting colour is the one that was meant. */
const AT_REST: Partial<Record<ColorRole, ColorRole>> = {
  primaryHover: "primary",
  actionHover: "action",
  surfaceHover: "surface",
  linkHover: "link",
};

function asComputed(hex: string): string {
  const channels = [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
  return `rgb(${channels.join(", ")})`;
}

/** The role that paints an element: its own fill, else its own text, else what lies behind it. */
export function roleAt(element: Element | null, colors: SchemeColors): ColorRole {
  if (!element || element === document.body) return "background";
  // Mid-way through its hover transition, a button's colour is that of no role.
  if (element.matches("[data-part=button]:not([data-variant])")) return "action";
  const { backgroundColor, color } = getComputedStyle(element);
  const find = (roles: ColorRole[], value: string): ColorRole | undefined =>
    roles.find((role) => asComputed(colors[role]) === value);
  const hasText = [...element.childNodes].some((node) => node instanceof Text && node.data.trim());
  const declared = element.getAttribute("data-role") as ColorRole | null;
  const role = declared ?? find(FILLS, backgroundColor) ?? (hasText ? find(INKS, color) : null);
  return role ? (AT_REST[role] ?? role) : roleAt(element.parentElement, colors);
}
