/** WCAG 2.2 asks 4.5:1 of text (1.4.3) and 3:1 of controls and graphics (1.4.11). */
export type ContrastKind = "text" | "graphic";

export const ROLE_GROUPS = [
  "Brand",
  "Surfaces",
  "Text",
  "Lines",
  "Status",
  "Code",
  "Charts",
] as const;
export type RoleGroup = (typeof ROLE_GROUPS)[number];

export interface RoleDeclaration<Role extends string> {
  label: string;
  group: RoleGroup;
  description: string;
  /** In words; `derive/` holds the rule of the same name. */
  derivation: string;
  /** The roles that this one must stand out against. */
  contrast?: { kind: ContrastKind; on: readonly Role[] };
}

const PAGE = ["background", "backgroundAlt", "surface", "surfaceHover"] as const;
const TEXT = { kind: "text", on: PAGE } as const;
const TEXT_ON_TINT = { kind: "text", on: [...PAGE, "primaryLight"] } as const;
const GRAPHIC = { kind: "graphic", on: ["background", "surface"] } as const;

/** Declares roles by name, and lets the compiler check that their pairs name declared roles. */
function declare<Role extends string>(
  roles: Record<Role, RoleDeclaration<NoInfer<Role>>>,
): Record<Role, RoleDeclaration<Role>> {
  return roles;
}

function laterChart(series: number): RoleDeclaration<"background" | "surface"> {
  return {
    label: `Chart ${series}`,
    group: "Charts",
    description: `Series ${series} of a chart.`,
    derivation: "Another seed or a chart hue, apart from earlier series under colour blindness.",
    contrast: GRAPHIC,
  };
}

export const ROLES = declare({
  primary: {
    label: "Brand colour",
    group: "Brand",
    description: "Fills the brand's shapes and marks what is selected.",
    derivation: "The primary seed; on a dark page, lightened to 3:1 if need be.",
  },
  primaryHover: {
    label: "Brand hover",
    group: "Brand",
    description: "A primary fill under the pointer.",
    derivation: "A step from primary that keeps the label readable.",
  },
  primaryLight: {
    label: "Brand tint",
    group: "Brand",
    description: "Behind badges, notices and the current menu item.",
    derivation: "The page with a wash of the brand hue.",
  },
  primaryBorder: {
    label: "Brand outline",
    group: "Brand",
    description: "Outlines a primary fill, so that a pale one still has an edge.",
    derivation: "Primary, or its nearest shade that passes.",
    contrast: GRAPHIC,
  },
  textOnPrimary: {
    label: "Text on brand",
    group: "Brand",
    description: "Text on a primary fill.",
    derivation: "White where it passes, else a very dark shade of the fill.",
    contrast: { kind: "text", on: ["primary", "primaryHover"] },
  },
  action: {
    label: "Button",
    group: "Brand",
    description: "Fills buttons.",
    derivation:
      "Primary; where white reaches 3:1 but not 4.5:1 on it, the nearest shade that passes.",
  },
  actionHover: {
    label: "Button hover",
    group: "Brand",
    description: "A button under the pointer.",
    derivation: "A step from action that keeps the label readable.",
  },
  actionBorder: {
    label: "Button outline",
    group: "Brand",
    description: "Outlines a button, so that a pale one still has an edge.",
    derivation: "Action, or its nearest shade that passes.",
    contrast: GRAPHIC,
  },
  textOnAction: {
    label: "Button text",
    group: "Brand",
    description: "A button's label.",
    derivation: "White where it passes, else a very dark shade of the fill.",
    contrast: { kind: "text", on: ["action", "actionHover"] },
  },
  secondary: {
    label: "Secondary colour",
    group: "Brand",
    description: "Fills what supports the main action.",
    derivation: "The secondary seed, or a quiet tone of the brand hue.",
  },
  textOnSecondary: {
    label: "Text on secondary",
    group: "Brand",
    description: "Text on a secondary fill.",
    derivation: "As the button text.",
    contrast: { kind: "text", on: ["secondary"] },
  },
  accent: {
    label: "Accent colour",
    group: "Brand",
    description: "Fills highlights and badges.",
    derivation: "The accent seed, or a bright hue that suits the brand's.",
  },
  textOnAccent: {
    label: "Text on accent",
    group: "Brand",
    description: "Text on an accent fill.",
    derivation: "As the button text.",
    contrast: { kind: "text", on: ["accent"] },
  },
  background: {
    label: "Page",
    group: "Surfaces",
    description: "The page itself.",
    derivation: "Near white or near black, with a hint of the brand hue.",
  },
  backgroundAlt: {
    label: "Page band",
    group: "Surfaces",
    description: "Footers, sidebars and alternate sections.",
    derivation: "A step from the page.",
  },
  surface: {
    label: "Card",
    group: "Surfaces",
    description: "Cards, menus and inputs.",
    derivation: "A step lighter than the page.",
  },
  surfaceHover: {
    label: "Card hover",
    group: "Surfaces",
    description: "A card or row under the pointer.",
    derivation: "A step from the card.",
  },
  text: {
    label: "Text",
    group: "Text",
    description: "Headings and running text.",
    derivation: "The strongest neutral.",
    contrast: TEXT_ON_TINT,
  },
  textMuted: {
    label: "Quiet text",
    group: "Text",
    description: "Captions, hints and dates.",
    derivation: "A middle neutral.",
    contrast: TEXT,
  },
  link: {
    label: "Link",
    group: "Text",
    description: "Links, and any text in the brand colour.",
    derivation: "Primary, or its nearest shade that reads as text.",
    contrast: TEXT_ON_TINT,
  },
  linkHover: {
    label: "Link hover",
    group: "Text",
    description: "A link under the pointer.",
    derivation: "A step from the link.",
    contrast: TEXT,
  },
  border: {
    label: "Divider",
    group: "Lines",
    description: "Decorative rules and the edges of cards.",
    derivation: "A faint neutral.",
  },
  borderHover: {
    label: "Divider hover",
    group: "Lines",
    description: "The edge of a card under the pointer.",
    derivation: "A step stronger than the divider.",
  },
  inputBorder: {
    label: "Field outline",
    group: "Lines",
    description: "The edge of inputs and checkboxes.",
    derivation: "The faintest neutral that passes.",
    contrast: GRAPHIC,
  },
  focusRing: {
    label: "Focus ring",
    group: "Lines",
    description: "Shows where the keyboard is.",
    derivation: "The brand outline; on a dark page, the link.",
    contrast: GRAPHIC,
  },
  success: {
    label: "Success",
    group: "Status",
    description: "Says that something worked.",
    derivation: "Green, whatever the brand.",
    contrast: TEXT,
  },
  warning: {
    label: "Warning",
    group: "Status",
    description: "Asks for care.",
    derivation: "Amber, whatever the brand.",
    contrast: TEXT,
  },
  error: {
    label: "Error",
    group: "Status",
    description: "Says that something failed.",
    derivation: "Red, whatever the brand.",
    contrast: TEXT,
  },
  codeBackground: {
    label: "Code background",
    group: "Code",
    description: "Behind code.",
    derivation: "A step from the page.",
  },
  codeText: {
    label: "Code text",
    group: "Code",
    description: "Code.",
    derivation: "A strong neutral.",
    contrast: { kind: "text", on: ["codeBackground"] },
  },
  chart1: {
    label: "Chart 1",
    group: "Charts",
    description: "Series 1 of a chart.",
    derivation: "Primary, or its nearest shade that passes.",
    contrast: GRAPHIC,
  },
  chart2: laterChart(2),
  chart3: laterChart(3),
  chart4: laterChart(4),
  chart5: laterChart(5),
});
