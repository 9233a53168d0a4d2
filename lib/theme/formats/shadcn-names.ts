import type { ColorRole } from "@/lib/theme/roles";

/**
 * The role behind each shadcn/ui variable. Its `accent` is the wash behind a hovered menu item,
 * which is our brand tint and not our accent. Its `primary` fills buttons, and `sidebar-primary`
 * the tile behind a logo. `link` is our addition, for text in the brand colour.
 */
export const SHADCN_ROLES = {
  background: "background",
  foreground: "text",
  card: "surface",
  "card-foreground": "text",
  popover: "surface",
  "popover-foreground": "text",
  primary: "action",
  "primary-foreground": "textOnAction",
  link: "link",
  secondary: "secondary",
  "secondary-foreground": "textOnSecondary",
  muted: "backgroundAlt",
  "muted-foreground": "textMuted",
  accent: "primaryLight",
  "accent-foreground": "text",
  destructive: "error",
  "destructive-foreground": "background",
  border: "border",
  input: "inputBorder",
  ring: "focusRing",
  "chart-1": "chart1",
  "chart-2": "chart2",
  "chart-3": "chart3",
  "chart-4": "chart4",
  "chart-5": "chart5",
  sidebar: "backgroundAlt",
  "sidebar-foreground": "text",
  "sidebar-primary": "primary",
  "sidebar-primary-foreground": "textOnPrimary",
  "sidebar-accent": "primaryLight",
  "sidebar-accent-foreground": "text",
  "sidebar-border": "border",
  "sidebar-ring": "focusRing",
} as const satisfies Record<string, ColorRole>;

/** Our radii as multiples of shadcn's one `--radius`, matched by what they round: md is buttons. */
export const SHADCN_RADII = { sm: 0.4, md: 0.8, lg: 1.4, xl: 2.4 };
