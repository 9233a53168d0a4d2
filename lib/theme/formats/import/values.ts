import type { z } from "zod";
import type { ThemeDocument } from "@/lib/theme/document";
import { fontFamily } from "@/lib/theme/document/fields";
import * as groups from "@/lib/theme/document/groups";
import { findFont } from "@/lib/theme/fonts";
import { SHADCN_RADII } from "@/lib/theme/formats/shadcn-names";
import { CONTENT_WIDTH, SPACING } from "@/lib/theme/values";
import type { Inventory } from "./inventory";

type Reader<T> = (value: string) => T | undefined;

const SYSTEM_FONTS: [RegExp, string][] = [
  [/^(ui-monospace|monospace|SFMono-Regular)$/i, "System Mono"],
  [/^(ui-serif|serif)$/i, "System Serif"],
  [/^(system-ui|ui-sans-serif|sans-serif|-apple-system|BlinkMacSystemFont)$/i, "System Sans"],
];

const RADIUS_FIELDS = groups.shape.unwrap().shape.radius.unwrap().shape;

/** A value that the document would refuse is left unused, and the rest is still imported. */
function acceptedBy<T>(field: z.ZodType<T>): Reader<T> {
  return (value) => field.safeParse(value).data;
}

/** The first font of a stack; we add our own fallbacks. */
function readFont(stack: string): string | undefined {
  const first = (stack.split(",")[0] ?? "").replace(/["']/g, "").trim();
  if (/^(inherit|initial|unset|null|none|[\d.]+\w{0,3})$/.test(first)) return undefined;
  const hosted = findFont(first.replace(/ ?var(iable)?$/i, ""))?.family;
  return (
    SYSTEM_FONTS.find(([name]) => name.test(first))?.[1] ?? hosted ?? acceptedBy(fontFamily)(first)
  );
}

/** The ways to name the font for one use. A script's list of fonts starts at `0`. */
function fontNames(use: string): string[] {
  const names = [
    `font-${use}`,
    `font-family-${use}`,
    `fonts-${use}`,
    `font-families-${use}`,
    `${use}-font`,
    `${use}-font-family`,
  ];
  return names.flatMap((name) => [name, `typography-${name}`, `${name}-0`]);
}

function oneOf<Choice extends string>(choices: Record<Choice, string>): Reader<Choice> {
  return (value) => (Object.keys(choices) as Choice[]).find((name) => choices[name] === value);
}

export function importValues(inventory: Inventory): ThemeDocument {
  const take = <T>(read: Reader<T>, ...names: string[]): T | undefined =>
    inventory.take("light", names, read) ?? inventory.take("dark", names, read);
  const font = (...uses: string[]): string | undefined =>
    take(readFont, ...uses.flatMap(fontNames));

  // shadcn's `radius` is a little more than a button's, and Bootstrap's `border-radius` is a button's.
  const ofButtons = take(
    acceptedBy(RADIUS_FIELDS.md),
    "border-radius",
    "radius-field",
    "rounded-btn",
  );
  const base =
    take(acceptedBy(RADIUS_FIELDS.md), "radius") ?? (ofButtons && ofButtons / SHADCN_RADII.md);
  const radius = (size: keyof typeof SHADCN_RADII): number | undefined => {
    const read = acceptedBy(RADIUS_FIELDS[size]);
    const scaled = base === undefined ? "" : (base * SHADCN_RADII[size]).toFixed(1);
    const daisy = size === "lg" ? ["radius-box", "rounded-box"] : [];
    return take(read, `radius-${size}`, `border-radius-${size}`, ...daisy) ?? read(scaled);
  };

  return {
    typography: {
      heading: font("heading", "headings", "display"),
      body: font("body", "sans", "", "sans-serif", "primary"),
      mono: font("mono", "code", "monospace"),
      baseSize: take(acceptedBy(groups.typography.unwrap().shape.baseSize), "font-size"),
    },
    shape: {
      radius: {
        sm: radius("sm"),
        md: radius("md"),
        lg: radius("lg"),
        xl: radius("xl"),
        full: take(acceptedBy(RADIUS_FIELDS.full), "radius-full"),
      },
      density: take(oneOf(SPACING), "spacing"),
    },
    layout: { width: take(oneOf(CONTENT_WIDTH), "content-width") },
  };
}
