import { box, disc, fill, place, repeat, scene, stroke, svg } from "./svg";

const [LIME, VIOLET, NIGHT, SLATE, CHALK] = ["#c8f031", "#7c5cff", "#14151f", "#2c2e44", "#eef0f7"];

const bolt = (color: string): string => fill(color, "M6-26-16 4H-2L-6 26 16-4H2Z");
const wheel = (x: number): string => disc(NIGHT, x, 0, 19) + disc(SLATE, x, 0, 9);

const van =
  fill(CHALK, "M0 0V-84q0-8 8-8h128q8 0 13 7l27 39 18 8q6 3 6 10V0Z") +
  fill(NIGHT, "M118-80h20l23 34h-43Z") +
  box(VIOLET, 0, -28, 200, 7) +
  place(58, -58, 0.75, bolt(VIOLET)) +
  wheel(42) +
  wheel(156);

function charger(body: string): string {
  const screen = box(NIGHT, -16, -110, 32, 46, 3) + place(0, -87, 0.6, bolt(LIME));
  return box(body, -24, -120, 48, 120, 5) + screen + disc(NIGHT, 0, -44, 7);
}

const LETTERS =
  "M0 30l17 42 17-42M48 51a21 21 0 1 0 42 0a21 21 0 1 0-42 0M110 8v64M136 14v44q0 14 16 14M127 30h24" +
  "M172 8v64M192 51a21 21 0 1 0 42 0a21 21 0 1 0-42 0M234 30v42M256 72V30M256 48a18 18 0 0 1 36 0v24" +
  "M311 51h42a21 21 0 1 0-7 15.6";

export const logo = svg(
  490,
  100,
  box(LIME, 0, 0, 100, 100, 10),
  place(50, 50, 1.4, bolt(NIGHT)),
  place(128, 8, 1, stroke(NIGHT, 11, LETTERS)),
);

export const banner = scene(
  300,
  NIGHT,
  disc(VIOLET, 270, 150, 104),
  repeat(8, (i) => box(SLATE, i * 52, 150 - ((i * 37) % 70), 44, 170)),
  box("#1e2030", 0, 236, 400, 64),
  repeat(6, (i) => box(LIME, 10 + i * 70, 272, 36, 4)),
  place(78, 236, 1.05, charger(LIME)),
  stroke(LIME, 4, "M78 190c0 52 52 44 70-6"),
  place(146, 218, 1.05, van),
);

export const depot = scene(
  250,
  VIOLET,
  box(NIGHT, 0, 200, 400, 50),
  stroke(NIGHT, 8, "M40 44h320M56 44v156M344 44v156"),
  repeat(3, (i) => place(120 + i * 80, 200, 1, charger(i === 1 ? LIME : CHALK))),
);

export const network = scene(
  250,
  SLATE,
  repeat(9, (i) => stroke(NIGHT, 5, `M${i * 56 - 40} 0l40 250M0 ${i * 52 + 14}l400-30`)),
  stroke(LIME, 7, "M56 190l100-8-16-100 112-8 16 98 70-6"),
  disc(CHALK, 56, 190, 11),
  [
    [140, 82],
    [268, 172],
  ]
    .map(([x = 0, y = 0]) => disc(VIOLET, x, y, 25) + place(x, y, 0.6, bolt(CHALK)))
    .join(""),
  disc(CHALK, 338, 166, 11),
);

export const tariff = scene(
  250,
  NIGHT,
  repeat(12, (i) => {
    const height = [130, 150, 112, 70, 44, 34, 38, 52, 96, 140, 160, 124][i] ?? 0;
    return box(height < 60 ? LIME : SLATE, 36 + i * 28, 214 - height, 20, height, 2);
  }),
  disc(VIOLET, 200, 94, 36) + disc(NIGHT, 217, 82, 30),
);

export const card = scene(
  250,
  LIME,
  place(190, 128, 1, box(VIOLET, -110, -68, 220, 136, 12), -14),
  place(
    206,
    124,
    1,
    box(NIGHT, -110, -68, 220, 136, 12) +
      place(-72, -24, 0.9, bolt(LIME)) +
      stroke(CHALK, 5, "M-86 40h70M62-36q8 12 0 24M76-43q13 19 0 38"),
    5,
  ),
);
