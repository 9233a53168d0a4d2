import { toChannels } from "@/lib/color/hex";
import { kebabCase } from "@/lib/theme/css";
import { recordOf } from "@/lib/theme/record";
import { COLOR_ROLES, ROLES, SCHEMES } from "@/lib/theme/roles";
import { SCALE_NAMES, SCALE_STEPS, type SchemeColors, type ThemeTokens } from "@/lib/theme/tokens";
import { VALUE_NAMES, type ValueDeclaration, VALUES } from "@/lib/theme/values";
import { printJson, round } from "./print";
import type { ThemeSource } from "./source";

const SHADOW_LAYER = /^(\S+) (\S+) (\S+) (\S+) rgb\(0 0 0 \/ ([\d.]+)\)$/;

function color(hex: string): object {
  const { r, g, b } = toChannels(hex);
  return { colorSpace: "srgb", components: [r, g, b].map((channel) => round(channel, 6)), hex };
}

function dimension(css = "0"): object {
  return { value: Number.parseFloat(css), unit: css.endsWith("rem") ? "rem" : "px" };
}

function shadowLayer(css: string): object {
  const [, offsetX, offsetY, blur, spread, alpha] = SHADOW_LAYER.exec(css) ?? [];
  return {
    color: { ...color("#000000"), alpha: Number(alpha) },
    offsetX: dimension(offsetX),
    offsetY: dimension(offsetY),
    blur: dimension(blur),
    spread: dimension(spread),
  };
}

const FROM_CSS: Record<ValueDeclaration["type"], (css: string) => unknown> = {
  dimension,
  fontFamily: (css) => css.split(", ").map((family) => family.replaceAll('"', "")),
  shadow: (css) => css.split(", ").map(shadowLayer),
};

function roleGroup(colors: SchemeColors): object {
  return Object.fromEntries(
    COLOR_ROLES.map((role) => [
      kebabCase(role),
      { $type: "color", $description: ROLES[role].description, $value: color(colors[role]) },
    ]),
  );
}

/** `radiusMd` becomes `radius.md`; a name of one word stays at the top. */
function sharedGroups({ scales, values }: ThemeTokens): object {
  const groups: Record<string, object> = {
    scale: recordOf(SCALE_NAMES, (name) =>
      recordOf(SCALE_STEPS, (step) => ({ $type: "color", $value: color(scales[name][step]) })),
    ),
  };
  for (const name of VALUE_NAMES) {
    const { type, description } = VALUES[name];
    const token = { $type: type, $description: description, $value: FROM_CSS[type](values[name]) };
    const [group = name, member] = kebabCase(name).split("-");
    groups[group] = member ? { ...groups[group], [member]: token } : token;
  }
  return groups;
}

function byScheme(groupOf: (colors: SchemeColors) => object, { colors }: ThemeTokens): object {
  return Object.fromEntries(SCHEMES.map((scheme) => [kebabCase(scheme), groupOf(colors[scheme])]));
}

/** One token file, with a group for each scheme: what any Design Tokens tool can read. */
export function writeDtcg({ tokens }: ThemeSource): string {
  return printJson({ color: byScheme(roleGroup, tokens), ...sharedGroups(tokens) });
}

/** A resolver document with its tokens inline, where the schemes are contexts of `theme`. */
export function writeDtcgResolver({ tokens }: ThemeSource): string {
  const contexts = byScheme((colors) => [{ color: roleGroup(colors) }], tokens);
  return printJson({
    version: "2025.10",
    sets: { shared: { sources: [sharedGroups(tokens)] } },
    modifiers: { theme: { contexts, default: "light" } },
    resolutionOrder: [{ $ref: "#/sets/shared" }, { $ref: "#/modifiers/theme" }],
  });
}
