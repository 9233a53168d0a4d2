import { NEUTRAL_CHROMA, toOklch } from "@/lib/color/oklch";
import { type ThemeDocument, type ThemeSettings, withDefaults } from "./document";
import { takeFields, valueAt } from "./document/edit";
import { fieldsOf } from "./document/field-list";

export interface StarterLook {
  name: string;
  description: string;
  style: ThemeDocument;
  /** `style` with its defaults filled in. */
  settings: ThemeSettings;
}

function declare(look: Omit<StarterLook, "settings">): StarterLook {
  return { ...look, settings: withDefaults(look.style) };
}

/** What a look decides. Colours, pictures and wording stay the partner's. */
const STYLE_FIELDS = fieldsOf(
  "seeds.neutralTint",
  "typography.heading",
  "typography.body",
  "shape",
  "layout",
).map(({ path }) => path);

const CLEAN = declare({
  name: "Clean",
  description: "Plain type, soft corners and quiet greys.",
  style: { layout: { hero: "tiles" } },
});

const FRIENDLY = declare({
  name: "Friendly",
  description: "Round type and corners on tinted pages.",
  style: {
    seeds: { neutralTint: "strong" },
    typography: { heading: "Outfit", body: "DM Sans" },
    shape: { radius: { sm: 10, md: 24, lg: 24, xl: 36 }, shadow: "strong", pattern: "dots" },
    layout: { hero: "bubbles", header: "transparent", footer: "columns" },
  },
});

const BOLD = declare({
  name: "Bold",
  description: "Technical type and square corners on a grid.",
  style: {
    seeds: { neutralTint: "strong" },
    typography: { heading: "Space Grotesk", body: "Work Sans" },
    shape: { radius: { sm: 0, md: 0, lg: 0, xl: 0, full: 0 }, shadow: "none", pattern: "grid" },
    layout: { hero: "glow", menu: "plain", card: "classic", footer: "columns", width: "wide" },
  },
});

function refined(heading: string): StarterLook {
  return declare({
    name: "Refined",
    description: "Serif headings, fine lines and a centred logo.",
    style: {
      seeds: { neutralTint: "none" },
      typography: { heading, body: "Source Sans 3" },
      shape: { radius: { sm: 2, md: 2, lg: 4, xl: 6 }, density: "spacious", shadow: "none" },
      layout: {
        hero: "crest",
        header: "static",
        headerAlign: "center",
        menu: "underline",
        card: "minimal",
        footer: "centered",
      },
    },
  });
}

const FOR_BRIGHT = [CLEAN, FRIENDLY, refined("Fraunces")];
const FOR_SOBER = [CLEAN, BOLD, refined("Playfair Display")];

/** Three looks that suit a brand colour: round and warm for a bright one, sharp for a sober one. */
export function looksFor(primary: string): StarterLook[] {
  const { l, c } = toOklch(primary);
  const isSober = c < 2 * NEUTRAL_CHROMA || l < 0.42;
  return isSober ? FOR_SOBER : FOR_BRIGHT;
}

export function withLook(document: ThemeDocument, look: StarterLook): ThemeDocument {
  return takeFields(document, look.style, STYLE_FIELDS);
}

export function wearsLook(settings: ThemeSettings, look: StarterLook): boolean {
  return STYLE_FIELDS.every((path) => valueAt(settings, path) === valueAt(look.settings, path));
}
