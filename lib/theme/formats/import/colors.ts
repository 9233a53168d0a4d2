import { contrastRatio } from "@/lib/color/contrast";
import { BLACK, WHITE } from "@/lib/color/hex";
import { isNearWhite, toOklch } from "@/lib/color/oklch";
import type { Overrides } from "@/lib/theme/derive/context";
import { deriveScheme } from "@/lib/theme/derive/scheme";
import type { Seeds } from "@/lib/theme/derive/seeds";
import { type ThemeDocument, withDefaults } from "@/lib/theme/document";
import { SHADCN_ROLES } from "@/lib/theme/formats/shadcn-names";
import { recordOf } from "@/lib/theme/record";
import { COLOR_MODES, COLOR_ROLES, type ColorMode, type ColorRole } from "@/lib/theme/roles";
import { separateButtons } from "./buttons";
import type { ChosenTheme } from "./choose-theme";
import { toKey, wordsOf } from "./entry";
import type { Inventory } from "./inventory";
import { readColor } from "./read-color";
import { takeRole } from "./role-names";

/** Below this ratio against the page, shadcn's `accent` is a wash and not a fill. */
const WASH_RATIO = 1.4;

/** The roles that others derive from come first. */
const PIN_ORDER = [...new Set<ColorRole>(["background", "surface", ...COLOR_ROLES])];

/** What a file sets to suit its own brand colour, and so not another one. */
const FOLLOWS_BRAND = /primary|action|link|focusRing/i;

/** Roles that lie close to the page. Many files use their names for a mid tone or for quiet text. */
const WASHES: ColorRole[] = ["primaryLight", "backgroundAlt"];
const MID_TONE_RATIO = 2;

function takeDarkPrimary(
  inventory: Inventory,
  { entry, dark }: ChosenTheme,
  read: (value: string) => string | undefined,
): string | undefined {
  if (!entry) return undefined;
  const twin = dark.find(({ name }) => wordsOf(name).join() === wordsOf(entry.name).join());
  if (twin) inventory.taken.add(twin.source);
  return (twin && read(twin.value)) ?? inventory.take("dark", ["primary"], read);
}

function readRoles(inventory: Inventory, mode: ColorMode, brand: ChosenTheme): Overrides {
  let roles: Overrides = {};
  const page = (): string => roles.background ?? (mode === "light" ? WHITE : BLACK);
  const read = (value: string): string | undefined => readColor(value, page());
  const readWash = (value: string): string | undefined => {
    const hex = read(value);
    return hex && contrastRatio(hex, page()) < MID_TONE_RATIO ? hex : undefined;
  };
  const isOurs = inventory.has("text-on-primary") && inventory.has("primary-border");

  const take = (role: ColorRole): void => {
    if (!brand.entry && FOLLOWS_BRAND.test(role)) return;
    // Elsewhere, `action` is a group of tokens, or the brand colour itself.
    if (/action/i.test(role) && !isOurs) return;
    // A file whose brand colour is called `accent` has no second colour of that name.
    if (/accent/i.test(role) && toKey(brand.entry?.name ?? "").includes("accent")) return;
    roles[role] = takeRole(
      inventory,
      mode,
      role,
      WASHES.includes(role) && !isOurs ? readWash : read,
    );
  };
  PIN_ORDER.filter((role) => role !== "textOnAccent" && role !== "primary").forEach(take);
  roles.primary = mode === "light" ? brand.hex : takeDarkPrimary(inventory, brand, read);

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
function pin(scheme: ColorMode, seeds: Seeds, wanted: Overrides): Overrides {
  const overrides: Overrides = {};
  for (;;) {
    const colors = deriveScheme({ scheme, seeds, overrides }, "keep");
    const role = PIN_ORDER.find((name) => wanted[name] && wanted[name] !== colors[name]);
    if (!role) return overrides;
    overrides[role] = wanted[role];
  }
}

export function importColors(
  inventory: Inventory,
  brand: ChosenTheme,
): Pick<ThemeDocument, "seeds" | "overrides"> {
  const roles = recordOf(COLOR_MODES, (mode) => readRoles(inventory, mode, brand));
  if (brand.entry) inventory.taken.add(brand.entry.source);
  inventory.take("light", ["primary"], (value) => readColor(value) === brand.hex || undefined);

  const seeds: ThemeDocument["seeds"] = { primary: roles.light.primary ?? brand.hex };
  const derived = deriveScheme(
    { scheme: "light", ...withDefaults({ seeds }), overrides: {} },
    "keep",
  );
  for (const name of ["secondary", "accent"] as const) {
    const hex = roles[brand.light.length > 0 ? "light" : "dark"][name];
    if (hex && hex !== derived[name] && !isNearWhite(toOklch(hex))) seeds[name] = hex;
  }
  const settled = withDefaults({ seeds }).seeds;
  return { seeds, overrides: recordOf(COLOR_MODES, (mode) => pin(mode, settled, roles[mode])) };
}
