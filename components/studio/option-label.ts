const SPELLINGS: Record<string, string> = { center: "Centre", centered: "Centred" };

/** What people call one of a theme field's options. */
export function optionLabel(option: string): string {
  return SPELLINGS[option] ?? option.charAt(0).toUpperCase() + option.slice(1);
}
