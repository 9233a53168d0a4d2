import { box, disc, fill, place, repeat, scene, stroke, svg } from "./svg";

const [PINE, GREEN, SAGE, MIST] = ["#1d4532", "#2f6b45", "#8fb08a", "#dfe9d6"];
const [CLAY, GOLD, CREAM, BLUSH, SOIL] = ["#c4623a", "#e9b44c", "#f8f0dc", "#f2d5c2", "#5b3d2b"];

const leaf = (color: string): string => fill(color, "M0 0C-15-12-13-32 0-46C13-32 15-12 0 0Z");

function frond(color: string): string {
  const pair = (i: number): string =>
    [-58, 58].map((turn) => place(0, -18 - i * 17, 0.95 - i * 0.11, leaf(color), turn)).join("");
  return stroke(color, 3, "M0 0V-112") + repeat(6, pair) + place(0, -110, 0.45, leaf(color));
}

function flower(petals: string, heart: string): string {
  return repeat(12, (i) => place(0, 0, 1, leaf(petals), i * 30)) + disc(heart, 0, 0, 13);
}

function appleTree(crown: string): string {
  const apples = repeat(7, (i) => place(0, -86, 1, disc(CLAY, 0, i % 2 ? 22 : 38, 5), i * 53));
  return disc(crown, 0, -86, 52) + stroke(SOIL, 7, "M0 0V-70M0-44l18-18") + apples;
}

const pot = fill(CLAY, "M-30 0h60l-8 52h-44Z") + box("#a94f2c", -35, -4, 70, 14, 3);
const seedling =
  stroke(GREEN, 3, "M0 0V-26") +
  place(0, -24, 0.7, leaf(GREEN), -55) +
  place(0, -24, 0.8, leaf(SAGE), 45);

export const logo = svg(160, 160, disc(GREEN, 80, 80, 80), place(80, 142, 0.92, frond(CREAM)));

export const banner = scene(
  300,
  CREAM,
  disc(GOLD, 292, 92, 46),
  fill(MIST, "M0 150Q90 96 200 146T400 132V300H0Z"),
  fill(SAGE, "M0 196Q130 150 250 186T400 176V300H0Z"),
  fill("#fffdf6", "M150 204v-46l50-36 50 36v46Z"),
  stroke(
    PINE,
    2.5,
    "M150 204v-46l50-36 50 36v46ZM150 158h100M175 140v64M225 140v64M200 122v36M188 204v-32h24v32",
  ),
  place(306, 208, 0.62, appleTree(GREEN)),
  fill(GREEN, "M0 226Q160 184 400 214V300H0Z"),
  fill(BLUSH, "M188 204h24q-4 44 62 96H170q30-52 18-96Z"),
  place(34, 310, 1.5, frond(PINE), -6),
  place(84, 316, 1, frond(MIST), 20),
  place(374, 316, 1.05, frond(PINE), -10),
  place(318, 262, 0.36, flower(GOLD, SOIL)),
);

export const ferns = scene(
  440,
  MIST,
  disc(CREAM, 200, 200, 150),
  place(196, 322, 1.5, frond(SAGE), -40),
  place(204, 322, 1.5, frond(SAGE), 40),
  place(200, 322, 2, frond(GREEN)),
  box(SAGE, 0, 392, 400, 48),
  place(200, 318, 1.6, pot),
);

export const orchard = scene(
  260,
  BLUSH,
  fill(SAGE, "M0 214Q200 170 400 214V260H0Z"),
  place(82, 216, 0.95, appleTree(PINE)),
  place(318, 216, 0.95, appleTree(PINE)),
  place(200, 226, 1.35, appleTree(GREEN)),
);

export const dahlias = scene(
  300,
  PINE,
  stroke(SAGE, 4, "M110 300V140M214 300V100M306 300V190"),
  place(214, 250, 1.2, leaf(GREEN), 45) + place(110, 270, 1.1, leaf(GREEN), -50),
  place(106, 150, 1.15, flower(BLUSH, CLAY)),
  place(214, 96, 1.35, flower(CLAY, GOLD)),
  place(306, 190, 1.05, flower(GOLD, SOIL)),
);

export const seeds = scene(
  400,
  GOLD,
  place(128, 190, 1, box(BLUSH, -74, -108, 148, 216, 6) + place(0, 70, 1.1, frond(GREEN)), -12),
  place(
    258,
    216,
    1,
    box(CREAM, -78, -112, 156, 224, 6) +
      place(0, -24, 1.1, flower(CLAY, SOIL)) +
      stroke(PINE, 5, "M-44 60h88M-26 80h52"),
    9,
  ),
  repeat(7, (i) => place(70 + i * 26, 356 + (i % 3) * 9, 0.26, leaf(SOIL), i * 70)),
);

export const workshop = scene(
  250,
  CREAM,
  box(SOIL, 0, 212, 400, 38),
  repeat(
    3,
    (i) => place(90 + i * 110, 158, 0.9 + i * 0.55, seedling) + place(90 + i * 110, 160, 1, pot),
  ),
);

export const meadow = scene(
  340,
  MIST,
  disc(CREAM, 300, 80, 48),
  repeat(9, (i) => {
    const [x, y] = [24 + i * 44, 130 + ((i * 47) % 110)];
    const head = flower([CLAY, "#fffdf6", GOLD][i % 3] ?? GOLD, i % 3 === 1 ? GOLD : SOIL);
    return stroke(GREEN, 3, `M${x} 340V${y}`) + place(x, y, 0.55, head);
  }),
  repeat(14, (i) => place(i * 31, 352, 1.7, leaf(i % 2 ? GREEN : PINE), (i % 3) * 14 - 14)),
);
