import { box, disc, fill, place, repeat, scene, stroke, svg } from "./svg";

const [NAVY, BLUE, AQUA, SKY] = ["#0d2f5c", "#1463c7", "#6db8ea", "#d9eefb"];
const [CORAL, SUN, SAND, WHITE, MOSS] = ["#f2603f", "#ffc857", "#fde9cf", "#ffffff", "#3f9280"];

function sea(color: string, level: number, shift = 0): string {
  return fill(color, `M${-shift} ${level}${"q20 12 40 0".repeat(11)}V300H${-shift}Z`);
}

const gull = stroke(NAVY, 2, "M-12 0q7-7 12 1q5-8 12-1");
const cloud = box(WHITE, -36, 0, 72, 16, 8) + disc(WHITE, -8, 1, 14) + disc(WHITE, 12, 4, 10);

const ferry =
  fill(CORAL, "M-22-62l4-26h24l4 26Z") +
  box(NAVY, -18, -90, 24, 7) +
  fill(WHITE, "M-78-20v-24h18v-20h100l12 20h14l14 24Z") +
  repeat(6, (i) => box(BLUE, -52 + i * 15, -58, 10, 8, 2)) +
  repeat(9, (i) => disc(BLUE, -64 + i * 15, -33, 3.5)) +
  fill(NAVY, "M-100-22h208l-26 40H-90Z") +
  stroke(CORAL, 4, "M-94-10H96");

const lighthouse =
  fill(WHITE, "M-20 0l8-96h24l8 96Z") +
  fill(CORAL, "M-18-24l2-22h32l2 22ZM-14.5-66l1.5-18h26l1.5 18ZM-14-114 0-128l14 14Z") +
  box(SUN, -9, -114, 18, 16) +
  box(NAVY, -17, -99, 34, 5, 2);

function house(color: string): string {
  const windows = repeat(4, (i) => box(WHITE, 11 + (i % 2) * 22, -62 + (i >> 1) * 28, 12, 16, 2));
  return box(color, 0, -74, 56, 74) + fill(NAVY, "M-3-74 28-102l31 28Z") + windows;
}

export const logo = svg(
  160,
  160,
  box(BLUE, 0, 0, 160, 160, 44),
  fill(CORAL, "M46 82a34 34 0 0 1 68 0Z"),
  stroke(WHITE, 10, "M32 98q16 14 32 0q16 14 32 0q16 14 32 0M48 122q16 14 32 0q16 14 32 0"),
);

export const banner = scene(
  300,
  SKY,
  disc(SUN, 92, 84, 38),
  place(130, 92, 1, cloud) + place(268, 44, 0.7, cloud),
  place(200, 64, 1, gull) + place(226, 84, 0.7, gull),
  fill(MOSS, "M250 204q34-56 84-54t66 22v40Z"),
  place(338, 156, 0.72, lighthouse),
  sea(AQUA, 192),
  place(150, 222, 1.08, ferry),
  sea(BLUE, 230, 20),
  sea(NAVY, 270),
);

export const crossing = scene(
  250,
  SAND,
  disc(CORAL, 300, 132, 62),
  place(84, 60, 1, gull),
  sea(AQUA, 160),
  place(184, 186, 1, ferry),
  sea(BLUE, 196, 20),
);

export const light = scene(
  250,
  NAVY,
  repeat(14, (i) => disc(SKY, 16 + i * 28, 16 + ((i * 53) % 110), 1.3)),
  fill("#ffc85755", "M140 66 400 14v112Z"),
  fill(MOSS, "M30 226q46-56 110-54t130 54Z"),
  place(140, 178, 1.05, lighthouse),
  sea(BLUE, 210),
);

export const harbour = scene(
  250,
  SKY,
  place(330, 36, 0.8, cloud),
  [CORAL, SUN, MOSS, BLUE, CORAL]
    .map((color, i) => place(44 + i * 64, 180 + (i % 2) * 10, 1, house(color)))
    .join(""),
  box(SAND, 0, 176, 400, 40),
  sea(BLUE, 200),
);
