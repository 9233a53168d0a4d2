import { box, disc, fill, place, repeat, scene, stroke, svg } from "./svg";

const [BARK, CLAY, GOLD, SAND] = ["#4a2511", "#9a4a1c", "#e9b44c", "#f9ead0"];
const [DUNE, LEAF, WHITE] = ["#efcf9a", "#2f6f4f", "#ffffff"];

function palm(trunk: string, leaves: string): string {
  const frond = fill(leaves, "M0 0q-16-28 0-56q16 28 0 56Z");
  return stroke(trunk, 9, "M0 0V-74") + repeat(7, (i) => place(0, -76, 1, frond, (i - 3) * 36));
}

const date = box(BARK, -11, -22, 22, 44, 11) + stroke(CLAY, 3, "M-4-12v14");

const cup = fill(WHITE, "M-26-36h52l-10 36h-32Z") + stroke(LEAF, 4, "M-20-24h40");

const pot =
  stroke(BARK, 6, "M18-88q48 4 14 66") +
  fill(GOLD, "M-40 0q-4-34 22-58q-30 0-50-40q20 14 48 8l-4-10h48l-6 42q26 24 22 58Z") +
  fill(CLAY, "M-22-100q10-16 22-34q12 18 22 34Z") +
  stroke(CLAY, 4, "M-17-58h34");

export const logo = svg(
  160,
  160,
  box(CLAY, 0, 0, 160, 160, 32),
  place(80, 138, 0.88, palm(WHITE, WHITE)),
);

export const banner = scene(
  300,
  SAND,
  disc(GOLD, 110, 110, 52),
  fill(DUNE, "M0 200q110-60 220-6t180-14V300H0Z"),
  place(282, 250, 1.5, palm(BARK, LEAF)) + place(176, 240, 0.9, palm(BARK, LEAF)),
  fill(CLAY, "M0 256q120-44 230-14t170 2V300H0Z"),
);

export const dates = scene(
  250,
  DUNE,
  repeat(5, (i) => place(128 + i * 36, 128 - (i % 2) * 10, 1.3, date, (i - 2) * 14)),
  fill(LEAF, "M84 138h232q-16 66-116 66T84 138Z"),
);

export const coffee = scene(
  250,
  LEAF,
  box(SAND, 0, 200, 400, 50),
  place(246, 202, 1.15, pot),
  place(124, 200, 1, cup),
);

export const gifts = scene(
  250,
  SAND,
  box(CLAY, 126, 104, 148, 100, 6) + box(BARK, 116, 82, 168, 28, 6),
  box(GOLD, 190, 82, 20, 122),
  stroke(GOLD, 8, "M200 80q-50-50-46-8ZM200 80q50-50 46-8Z"),
);
