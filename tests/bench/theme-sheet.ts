// Draws each logo beside its light and dark theme, for judging what no ratio can.
// Usage: npx tsx tests/bench/theme-sheet.ts <sheet.png> <logo or colour>...
import { readFile } from "node:fs/promises";
import sharp from "sharp";
import { loadBrand } from "@/lib/cli/brand/load";
import { parseColor } from "@/lib/color/parse";
import { readLogoPixels } from "@/lib/server/images/read-logo";
import type { SchemeColors } from "@/lib/theme/tokens";

const [LOGO, PANEL, HEIGHT, COLUMNS] = [110, 330, 140, 2];
const CELL = LOGO + 2 * PANEL + 10;

function box(x: number, y: number, width: number, height: number, fill: string, stroke = fill) {
  return `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="6" fill="${fill}" stroke="${stroke}"/>`;
}

function text(x: number, y: number, words: string, fill: string, weight = 400) {
  return `<text x="${x}" y="${y}" fill="${fill}" font-weight="${weight}">${words}</text>`;
}

function panel(c: SchemeColors, x: number): string {
  const bars = [c.chart1, c.chart2, c.chart3, c.chart4, c.chart5].map((fill, index) =>
    box(236 + index * 15, 24 + index * 5, 11, 40 - index * 5, fill),
  );
  return `<g transform="translate(${x})">
    <rect width="${PANEL}" height="${HEIGHT}" fill="${c.background}"/>
    <rect y="114" width="${PANEL}" height="26" fill="${c.backgroundAlt}"/>
    ${box(10, 10, 310, 96, c.surface, c.border)}
    ${text(20, 31, "Welcome back", c.text, 700)}
    ${box(130, 17, 80, 20, c.primaryLight)}${text(141, 31, "Overview", c.link)}
    ${text(20, 54, "Three new guides.", c.textMuted)}${text(140, 54, "Read more", c.link)}
    ${bars.join("")}
    ${box(20, 71, 66, 26, c.action, c.actionBorder)}${text(35, 88, "Start", c.textOnAction, 700)}
    ${box(90, 71, 18, 26, c.actionHover)}
    ${box(116, 71, 60, 26, c.secondary)}${text(130, 88, "Later", c.textOnSecondary)}
    ${box(184, 74, 44, 20, c.accent)}${text(193, 88, "New", c.textOnAccent)}
    ${box(236, 73, 72, 22, c.surface, c.inputBorder)}
    ${text(20, 131, "Saved", c.success)}${text(70, 131, "Expiring", c.warning)}${text(132, 131, "Failed", c.error)}
    ${box(236, 118, 72, 18, c.codeBackground)}${text(244, 131, "npm start", c.codeText)}
  </g>`;
}

async function logo(path: string): Promise<string> {
  const { data, width, height } = await readLogoPixels(await readFile(path));
  const png = await sharp(data, { raw: { width, height, channels: 4 } })
    .png()
    .toBuffer();
  return `<image x="8" y="20" width="${LOGO - 16}" height="100" href="data:image/png;base64,${png.toString("base64")}"/>`;
}

async function cell(input: string, index: number): Promise<string> {
  const kind = "hex" in parseColor(input) ? "color" : "logo";
  const { tokens } = await loadBrand({ kind, text: input }, {});
  const [x, y] = [(index % COLUMNS) * CELL, Math.floor(index / COLUMNS) * (HEIGHT + 6)];
  return `<g transform="translate(${x} ${y})">
    ${kind === "logo" ? await logo(input) : text(20, 74, input, "#000")}
    ${panel(tokens.colors.light, LOGO)}${panel(tokens.colors.dark, LOGO + PANEL)}
  </g>`;
}

const [output, ...inputs] = process.argv.slice(2);
if (!output || inputs.length === 0) throw new Error("Give a PNG to write, then logos or colours.");

const cells = await Promise.all(inputs.map(cell));
const height = Math.ceil(inputs.length / COLUMNS) * (HEIGHT + 6);
const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${COLUMNS * CELL}" height="${height}"
  font-family="sans-serif" font-size="12">${cells.join("")}</svg>`;
await sharp(Buffer.from(svg)).flatten({ background: "#e8e8e8" }).toFile(output);
