import { contrastRatio } from "@/lib/color/contrast";
import { BLACK, WHITE } from "@/lib/color/hex";
import { isNearWhite, toOklch } from "@/lib/color/oklch";
import { flattenColor } from "@/lib/color/parse";
import type { Overrides } from "@/lib/theme/derive/context";
import { deriveScheme } from "@/lib/theme/derive/scheme";
import type { Seeds } from "@/lib/theme/derive/seeds";
import { type ThemeDocument, withDefaults } from "@/lib/theme/document";
import { SHADCN_ROLES } from "@/lib/theme/formats/shadcn-names";
import { recordOf } from "@/lib/theme/record";
import { COLOR_ROLES, type ColorRole, type Mode, MODES } from "@/lib/theme/roles";
import { AppError } from "@/lib/validation/errors";
import { separateButtons } from "./buttons";
import type { Inventory } from "./inventory";

/** What shadcn/ui, Material and common practice call a role, tried after our own name for it. */
const OTHER_NAMES: Partial<Record<ColorRole, string[]>> = {
  primary: ["primary-500", "primary-600"],
  secondary: ["secondary-500"],
  accent: ["tertiary", "accent-500"],
  textOnPrimary: ["primary-foreground", "on-primary"],
  textOnSecondary: ["secondary-foreground", "on-secondary"],
  textOnAccent: ["accent-foreground", "on-accent", "on-tertiary"],
  background: ["bg"],
  backgroundAlt: ["muted"],
  surface: ["card"],
  text: ["foreground", "text-primary", "on-background", "fg"],
  textMuted: ["muted-foreground", "text-secondary"],
  link: ["text-link"],
  inputBorder: ["input", "outline"],
  focusRing: ["ring", "focus"],
  error: ["destructive", "danger"],
};

const HSL_CHANNELS = /^[\d.]+(deg)?[ ,]+[\d.]+%[ ,]+[\d.]+%( *\/ *[\d.]+%?)?$/;

/** Below this ratio against the page, shadcn's `accent` is a wash and not a fill. */
const WASH_RATIO = 1.4;

/** The roles that others derive from come first. */
const PIN_ORDER = [...new Set<ColorRole>(["background", "surface", ...COLOR_ROLES])];

/** Tailwind 3 themes give bare channels, for `hsl(var(--primary))`. */
function readColor(value: string, page: string): string | undefined {
  return flattenColor(HSL_CHANNELS.test(value) ? `hsl(${value})` : value, page);
}

function readRoles(inventory: Inventory, mode: Mode): Overrides {
  let roles: Overrides = {};
  const page = (): string => roles.background ?? (mode === "light" ? WHITE : BLACK);
  const read = (value: string): string | undefined => readColor(value, page());

  const take = (role: ColorRole): void => {
    roles[role] = inventory.take(mode, [role, ...(OTHER_NAMES[role] ?? [])], read);
  };
  PIN_ORDER.filter((role) => role !== "textOnAccent").forEach(take);

  const isShadcn = inventory.has("accent-foreground");
  if (isShadcn && roles.accent && contrastRatio(roles.accent, page()) < WASH_RATIO) {
    [roles.primaryLight, roles.accent] = [roles.accent, undefined];
  } else take("textOnAccent");

  const peek = (name: string): string | undefined => read(inventory.peek(mode, name) ?? "");
  roles = separateButtons(roles, {
    primary: peek("sidebar-primary"),
    textOnPrimary: peek("sidebar-primary-foreground"),
  });

  // A variable that only repeats the role which we export it from has lost nothing.
  for (const [name, role] of Object.entries(SHADCN_ROLES)) {
    inventory.take(
      mode,
      [name],
      (value) => (roles[role] && read(value) === roles[role]) || undefined,
    );
  }
  return roles;
}

/** Overrides only what we would derive otherwise, so that the rest still follows the seeds. */
function pin(scheme: Mode, seeds: Seeds, wanted: Overrides): Overrides {
  const overrides: Overrides = {};
  for (;;) {
    const colors = deriveScheme({ scheme, seeds, overrides }, "keep");
    const role = PIN_ORDER.find((name) => wanted[name] && wanted[name] !== colors[name]);
    if (!role) return overrides;
    overrides[role] = wanted[role];
  }
}

export function importColors(inventory: Inventory): Pick<ThemeDocument, "seeds" | "overrides"> {
  const roles = recordOf(MODES, (mode) => readRoles(inventory, mode));
  const primary = roles.light.primary ?? roles.dark.primary;
  if (!primary) {
    const message = 'No brand colour was found. Name one "primary" and give it a solid colour.';
    throw new AppError("invalid", message);
  }

  const seeds: ThemeDocument["seeds"] = { primary };
  const derived = deriveScheme(
    { scheme: "light", ...withDefaults({ seeds }), overrides: {} },
    "keep",
  );
  for (const name of ["secondary", "accent"] as const) {
    const hex = roles.light[name];
    if (hex && hex !== derived[name] && !isNearWhite(toOklch(hex))) seeds[name] = hex;
  }
  const settled = withDefaults({ seeds }).seeds;
  return { seeds, overrides: recordOf(MODES, (mode) => pin(mode, settled, roles[mode])) };
}
