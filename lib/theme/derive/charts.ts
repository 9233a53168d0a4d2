import { luminance, luminanceRatio } from "@/lib/color/contrast";
import { nearestPassing } from "@/lib/color/nearest-passing";
import { hueDistance, NEUTRAL_CHROMA, toHex, toOklch } from "@/lib/color/oklch";
import { cleanShade } from "@/lib/color/ramp";
import { type Appearance, appearance, separation } from "@/lib/color/vision";
import type { ColorRole } from "@/lib/theme/roles";
import type { Context, Rule } from "./context";

interface Candidate {
  hex: string;
  luminance: number;
  /** Absent for a grey. */
  hue?: number;
  appearance: Appearance;
}

/** The OKLab distance at which two series are told apart at a glance. */
const CLEARLY_APART = 0.1;
/** The share of merit that a hue of its own earns: five blues are apart, but dull. */
const NEW_HUE = { degrees: 55, worth: 0.3 };

function candidate(hex: string): Candidate {
  const { c, h } = toOklch(hex);
  const hue = c < NEUTRAL_CHROMA ? undefined : h;
  return { hex, hue, luminance: luminance(hex), appearance: appearance(hex) };
}

/** From 0 for a repeat to 1 for a colour that is clearly apart from all others, in a new hue. */
function merit(color: Candidate, others: Candidate[]): number {
  let [gap, turn] = [CLEARLY_APART, NEW_HUE.degrees];
  for (const other of others) {
    gap = Math.min(gap, separation(color.appearance, other.appearance));
    if (color.hue && other.hue) turn = Math.min(turn, hueDistance(color.hue, other.hue));
  }
  return (gap / CLEARLY_APART) * (1 - NEW_HUE.worth * (1 - turn / NEW_HUE.degrees));
}

/** Lightness is what every viewer keeps, so each hue comes in several; none of them is muddy. */
function pool(tiers: { l: number; c: number; hues: number[] }[]): Candidate[] {
  return tiers.flatMap(({ l, c, hues }) => hues.map((h) => candidate(toHex({ l, c, h }))));
}

const ON_LIGHT = pool([
  { l: 0.64, c: 0.145, hues: [250, 55, 175, 355, 300, 215, 150, 25] },
  { l: 0.52, c: 0.15, hues: [260, 5, 300, 190, 150, 35, 335] },
  { l: 0.41, c: 0.12, hues: [265, 350, 305, 210, 160, 20] },
  { l: 0.3, c: 0.08, hues: [265, 320, 200] },
]);

const ON_DARK = pool([
  { l: 0.72, c: 0.135, hues: [250, 55, 175, 355, 300, 215, 150, 25] },
  { l: 0.84, c: 0.11, hues: [88, 185, 240, 350, 300, 145] },
  { l: 0.59, c: 0.14, hues: [260, 5, 300, 190, 155, 35, 335] },
  { l: 0.93, c: 0.06, hues: [95, 200, 330] },
]);

/** The partner's own colours come first, then the pool's that can be seen on this page. */
function candidates(context: Context, role: ColorRole): Candidate[] {
  const requirements = context.requirements(role);
  const fitted = (hex: string): Candidate =>
    candidate(nearestPassing(hex, requirements, cleanShade) ?? hex);
  const grounds = requirements.map(({ against, ratio }) => ({ own: luminance(against), ratio }));
  const all = context.page.dark ? ON_DARK : ON_LIGHT;
  const visible = all.filter((color) =>
    grounds.every(({ own, ratio }) => luminanceRatio(color.luminance, own) >= ratio),
  );
  const seeds = (["secondary", "accent"] as const).filter((name) => context.seeds[name]);
  return [
    ...seeds.map((name) => fitted(context.color(name))),
    ...(visible.length > all.length / 2 ? visible : all.map(({ hex }) => fitted(hex))),
  ];
}

const SERIES = ["chart1", "chart2", "chart3", "chart4", "chart5"] as const;

/** The earliest candidate of the highest merit beside the series that are already settled. */
function series(role: (typeof SERIES)[number]): Rule {
  const ideal = (context: Context): string => {
    const taken = SERIES.flatMap((other, index) =>
      index < SERIES.indexOf(role) ? context.color(other) : (context.overrides[other] ?? []),
    ).map(candidate);
    let best = { hex: context.color("chart1"), score: 0 };
    for (const color of candidates(context, role)) {
      const score = merit(color, taken);
      if (score > best.score) best = { hex: color.hex, score };
      if (score === 1) break;
    }
    return best.hex;
  };
  return { ideal };
}

export const CHART_RULES = {
  chart1: { ideal: ({ color }) => color("primaryBorder") },
  chart2: series("chart2"),
  chart3: series("chart3"),
  chart4: series("chart4"),
  chart5: series("chart5"),
} satisfies Partial<Record<ColorRole, Rule>>;
