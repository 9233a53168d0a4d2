import { toOklch } from "@/lib/color/oklch";
import type { ColorMode, ColorRole } from "@/lib/theme/roles";
import type { Inventory } from "./inventory";

/** What other tools and common practice call a role, tried after our own name for it. */
const OTHER_NAMES: Partial<Record<ColorRole, string[]>> = {
  secondary: ["secondary-500"],
  accent: ["tertiary", "accent-500"],
  textOnPrimary: [
    "primary-foreground",
    "on-primary",
    "primary-content",
    "primary-contrast",
    "primary-contrast-text",
  ],
  textOnSecondary: [
    "secondary-foreground",
    "on-secondary",
    "secondary-content",
    "secondary-contrast",
  ],
  textOnAccent: [
    "accent-foreground",
    "on-accent",
    "on-tertiary",
    "accent-content",
    "tertiary-contrast",
  ],
  background: [
    "bg",
    "body-bg",
    "body-background",
    "page-bg",
    "page-background",
    "bg-page",
    "background-page",
    "bg-body",
    "background-body",
    "surface-ground",
    "canvas",
  ],
  backgroundAlt: ["muted"],
  surface: ["card", "card-bg", "card-background", "surface-card", "background-paper"],
  text: [
    "foreground",
    "text-primary",
    "on-background",
    "fg",
    "body-text",
    "text-body",
    "on-surface",
    "text-1",
  ],
  textMuted: ["muted-foreground", "text-secondary", "on-surface-variant", "fg-muted", "text-2"],
  link: ["text-link"],
  inputBorder: ["input", "outline"],
  focusRing: ["ring", "focus"],
  error: ["destructive", "danger"],
};

/** Names for the page that other files give to a brand-coloured fill, or to a card. */
const VAGUE_PAGE_NAMES = [
  "background-primary",
  "bg-primary",
  "primary-bg",
  "primary-background",
  "bg-1",
  "surface-primary",
  "surface-1",
];
const PAGE_CHROMA = 0.07;
const TEXT_CHROMA = 0.12;

export function takeRole(
  inventory: Inventory,
  mode: ColorMode,
  role: ColorRole,
  read: (value: string) => string | undefined,
): string | undefined {
  // `text-primary` may be text in the primary colour, as well as the primary text.
  const readOther = (value: string): string | undefined => {
    const hex = read(value);
    return hex && role.match(/^text(Muted)?$/) && toOklch(hex).c > TEXT_CHROMA ? undefined : hex;
  };
  const found =
    inventory.take(mode, [role], read) ?? inventory.take(mode, OTHER_NAMES[role] ?? [], readOther);
  if (found || role !== "background") return found;
  // A vague name counts only on a quiet colour that the text stands out on.
  const text = takeRole(inventory, mode, "text", read);
  return inventory.take(mode, VAGUE_PAGE_NAMES, (value) => {
    const hex = read(value);
    if (!hex || toOklch(hex).c > PAGE_CHROMA) return undefined;
    return !text || Math.abs(toOklch(text).l - toOklch(hex).l) > 0.4 ? hex : undefined;
  });
}
