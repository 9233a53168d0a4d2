import type { z } from "zod";
import type { ThemeDocument } from "@/lib/theme/document";
import { fontFamily } from "@/lib/theme/document/fields";
import * as groups from "@/lib/theme/document/groups";
import { SHADCN_RADII } from "@/lib/theme/formats/shadcn-names";
import { CONTENT_WIDTH, SPACING } from "@/lib/theme/values";
import type { Inventory } from "./inventory";

type Reader<T> = (value: string) => T | undefined;

const SYSTEM_FONTS: [RegExp, string][] = [
  [/^(ui-monospace|monospace)$/i, "System Mono"],
  [/^(ui-serif|serif)$/i, "System Serif"],
  [/^(system-ui|ui-sans-serif|sans-serif|-apple-system)$/i, "System Sans"],
];

const RADIUS_FIELDS = groups.shape.unwrap().shape.radius.unwrap().shape;

/** A value that the document would refuse is left unused, and the rest is still imported. */
function acceptedBy<T>(field: z.ZodType<T>): Reader<T> {
  return (value) => field.safeParse(value).data;
}

/** The first font of a stack; we add our own fallbacks. */
function readFont(stack: string): string | undefined {
  const first = (stack.split(",")[0] ?? "").replace(/["']/g, "").trim();
  return SYSTEM_FONTS.find(([name]) => name.test(first))?.[1] ?? acceptedBy(fontFamily)(first);
}

function oneOf<Choice extends string>(choices: Record<Choice, string>): Reader<Choice> {
  return (value) => (Object.keys(choices) as Choice[]).find((name) => choices[name] === value);
}

export function importValues(inventory: Inventory): ThemeDocument {
  const take = <T>(read: Reader<T>, ...names: string[]): T | undefined =>
    inventory.take("light", names, read);

  const base = take(acceptedBy(RADIUS_FIELDS.md), "radius", "border-radius");
  const radius = (size: keyof typeof SHADCN_RADII): number | undefined => {
    const read = acceptedBy(RADIUS_FIELDS[size]);
    const scaled = base === undefined ? "" : (base * SHADCN_RADII[size]).toFixed(1);
    return take(read, `radius-${size}`, `border-radius-${size}`) ?? read(scaled);
  };

  return {
    typography: {
      heading: take(readFont, "font-heading", "font-family-heading", "font-display"),
      body: take(
        readFont,
        "font-body",
        "font-sans",
        "font-family-body",
        "font-family-sans",
        "font-family",
      ),
      mono: take(readFont, "font-mono", "font-family-mono", "font-code"),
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
