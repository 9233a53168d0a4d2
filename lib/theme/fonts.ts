export type FontCategory = "sans" | "serif" | "mono";

export interface Font {
  family: string;
  category: FontCategory;
  /** The name under `@fontsource-variable/` of a font that we host; absent for a system stack. */
  id?: string;
}

const SYSTEM_STACKS: Record<FontCategory, string> = {
  sans: 'system-ui, -apple-system, "Segoe UI", Roboto, Helvetica, Arial, sans-serif',
  serif: 'ui-serif, Georgia, Cambria, "Times New Roman", serif',
  mono: 'ui-monospace, "SF Mono", Menlo, Consolas, "Liberation Mono", monospace',
};

function hosted(category: FontCategory, ...families: string[]): Font[] {
  return families.map((family) => ({
    family,
    category,
    id: family.toLowerCase().replaceAll(" ", "-"),
  }));
}

export const FONTS: readonly Font[] = [
  ...hosted("sans", "Inter", "DM Sans", "Manrope", "Plus Jakarta Sans", "Outfit"),
  ...hosted("sans", "Space Grotesk", "Nunito", "Work Sans", "Source Sans 3"),
  ...hosted("serif", "Lora", "Playfair Display", "Fraunces", "Source Serif 4"),
  ...hosted("mono", "JetBrains Mono", "Fira Code"),
  { family: "System Sans", category: "sans" },
  { family: "System Serif", category: "serif" },
  { family: "System Mono", category: "mono" },
];

export function findFont(family: string): Font | undefined {
  return FONTS.find((font) => font.family.toLowerCase() === family.toLowerCase());
}

/** The CSS `font-family` value. A family that we do not know falls back to `category`. */
export function fontStack(family: string, category: FontCategory): string {
  const font = findFont(family);
  const fallback = SYSTEM_STACKS[font?.category ?? category];
  return font && !font.id ? fallback : `"${font?.family ?? family}", ${fallback}`;
}
