// Times resolveTheme and measures its results over seeds spread through the sRGB cube.
// Usage: npm run bench:theme
import { cpus } from "node:os";
import { appearance, separation } from "@/lib/color/vision";
import { auditTheme } from "@/lib/theme/audit";
import { themeCss } from "@/lib/theme/css";
import { resolveTheme } from "@/lib/theme/resolve";
import { COLOR_MODES } from "@/lib/theme/roles";
import type { SchemeColors } from "@/lib/theme/tokens";

const SEEDS = 20_000;
/** Odd and near 2^24 over the golden ratio, so that its multiples spread out and never repeat. */
const STRIDE = 10_368_889;

function seed(index: number): string {
  return `#${((index * STRIDE) % 2 ** 24).toString(16).padStart(6, "0")}`;
}

function percentiles(values: number[], digits: number, ...ranks: number[]): string {
  const sorted = values.toSorted((a, b) => a - b);
  const at = (rank: number) => sorted[Math.round((rank / 100) * (sorted.length - 1))]!;
  return ranks.map((rank) => `p${rank} ${at(rank).toFixed(digits)}`).join(", ");
}

function closestSeries({ chart1, chart2, chart3, chart4, chart5 }: SchemeColors): number {
  const series = [chart1, chart2, chart3, chart4, chart5].map(appearance);
  return Math.min(...series.flatMap((a, i) => series.slice(0, i).map((b) => separation(a, b))));
}

const times: number[] = [];
const gaps: number[] = [];
const counts = { failing: 0, light: 0, dark: 0 };
for (let index = 0; index < SEEDS; index++) {
  const primary = seed(index);
  // Processor time, so that other programs on the machine do not count.
  const start = process.cpuUsage();
  const tokens = resolveTheme({ seeds: { primary } });
  const { user, system } = process.cpuUsage(start);
  times.push((user + system) / 1000);
  counts.failing += auditTheme(tokens).filter(({ passes }) => !passes).length;
  for (const mode of COLOR_MODES) {
    gaps.push(closestSeries(tokens.colors[mode]));
    if (tokens.colors[mode].primary === primary) counts[mode]++;
  }
}

const share = (count: number) => `${((100 * count) / SEEDS).toFixed(1)}%`;
console.log(`${SEEDS} seeds, Node ${process.versions.node}, ${cpus()[0]?.model}`);
console.log(`Resolve, CPU ms       ${percentiles(times, 2, 50, 95)}`);
console.log(`Failing pairs         ${counts.failing}`);
console.log(`Seed kept as primary  light ${share(counts.light)}, dark ${share(counts.dark)}`);
console.log(`Closest chart series  ${percentiles(gaps, 3, 0, 1, 50)}`);
console.log(`Inline CSS, bytes     ${themeCss(resolveTheme({})).length}`);
