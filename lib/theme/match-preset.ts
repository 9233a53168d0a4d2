import { type ThemeDocument, withDefaults } from "./document";
import { styleOf } from "./preset";

/** How many settings a partner may change before the style is its own. */
export const MOST_CHANGES = 3;

type Values = Record<string, unknown>;

/**
 * Gives a function that finds the preset in whose style a theme is. Applying a preset copies it and
 * leaves no record, so this goes by fonts, shapes and layout. The brand colour only settles a tie,
 * and after it the order of `presets`.
 */
export function presetMatcher<Preset extends { document: ThemeDocument }>(
  presets: Preset[],
): (document: ThemeDocument) => Preset | undefined {
  const defaults = Object.entries(styleValues(styleOf(withDefaults({}))));
  const settingsOf = (document: ThemeDocument): unknown[] => {
    const chosen = styleValues(document);
    return defaults.map(([path, value]) => chosen[path] ?? value);
  };
  const candidates = presets.map((preset) => ({ preset, settings: settingsOf(preset.document) }));

  return (document) => {
    const own = settingsOf(document);
    let [nearest, least]: [Preset | undefined, number] = [undefined, MOST_CHANGES + 1];
    for (const { preset, settings } of candidates) {
      let distance = preset.document.seeds?.primary === document.seeds?.primary ? 0 : 0.5;
      for (let at = 0; at < own.length && distance < least; at++) {
        if (own[at] !== settings[at]) distance++;
      }
      if (distance < least) [nearest, least] = [preset, distance];
    }
    return nearest;
  };
}

function styleValues({ typography, shape, layout }: ThemeDocument): Values {
  return flatten({ typography, shape, layout }, "", {});
}

function flatten(group: object, prefix: string, values: Values): Values {
  for (const [key, value] of Object.entries(group)) {
    if (value && typeof value === "object") flatten(value, `${prefix}${key}.`, values);
    else values[prefix + key] = value;
  }
  return values;
}
