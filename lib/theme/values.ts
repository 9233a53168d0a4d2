import type { ThemeSettings } from "./document";
import { type FontCategory, fontStack } from "./fonts";

export interface ValueDeclaration {
  /** The Design Tokens type. */
  type: "fontFamily" | "dimension" | "shadow";
  description: string;
  /** The document field that it follows. */
  field: string;
  derive(settings: ThemeSettings): string;
}

export const SPACING = { compact: "0.2rem", comfortable: "0.25rem", spacious: "0.3rem" };
export const CONTENT_WIDTH = { narrow: "56rem", standard: "72rem", wide: "88rem" };
const SHADOW_OPACITY = { none: 0, soft: 0.06, strong: 0.16 };

function font(use: "heading" | "body" | "mono", description: string): ValueDeclaration {
  const fallback: FontCategory = use === "mono" ? "mono" : "sans";
  return {
    type: "fontFamily",
    description,
    field: `typography.${use}`,
    derive: ({ typography }) => fontStack(typography[use], fallback),
  };
}

function radius(size: keyof ThemeSettings["shape"]["radius"], of: string): ValueDeclaration {
  return {
    type: "dimension",
    description: `Corners of ${of}.`,
    field: `shape.radius.${size}`,
    derive: ({ shape }) => `${shape.radius[size]}px`,
  };
}

/** A tight shadow for the edge and a wide one for the height, which is in px. */
function shadow(height: number, description: string): ValueDeclaration {
  return {
    type: "shadow",
    description,
    field: "shape.shadow",
    derive: ({ shape }) => {
      // Transparent, never `none`: Tailwind lists shadows beside rings, where `none` is invalid.
      const color = `rgb(0 0 0 / ${SHADOW_OPACITY[shape.shadow]})`;
      return `0 1px 2px 0 ${color}, 0 ${height}px ${height * 3}px 0 ${color}`;
    },
  };
}

export const VALUES = {
  fontHeading: font("heading", "The font stack of headings."),
  fontBody: font("body", "The font stack of running text."),
  fontMono: font("mono", "The font stack of code."),
  fontSize: {
    type: "dimension",
    description: "The size of running text, in rem so that it follows the browser's setting.",
    field: "typography.baseSize",
    derive: ({ typography }) => `${typography.baseSize / 16}rem`,
  },
  radiusSm: radius("sm", "tags and code"),
  radiusMd: radius("md", "buttons and inputs"),
  radiusLg: radius("lg", "cards"),
  radiusXl: radius("xl", "large panels"),
  radiusFull: radius("full", "pills and switches"),
  spacing: {
    type: "dimension",
    description: "The unit that gaps and padding are multiples of.",
    field: "shape.density",
    derive: ({ shape }) => SPACING[shape.density],
  },
  shadowSm: shadow(1, "Under cards at rest."),
  shadowMd: shadow(4, "Under lifted cards and menus."),
  shadowLg: shadow(12, "Under dialogs."),
  contentWidth: {
    type: "dimension",
    description: "The widest that the content grows.",
    field: "layout.width",
    derive: ({ layout }) => CONTENT_WIDTH[layout.width],
  },
} satisfies Record<string, ValueDeclaration>;

export type ValueName = keyof typeof VALUES;
export const VALUE_NAMES = Object.keys(VALUES) as readonly ValueName[];
