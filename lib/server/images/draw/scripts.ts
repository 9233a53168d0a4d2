const SCRIPTS = "Latn Cyrl Grek Arab Hebr Deva Thai Hani Hira Kana Hang Zyyy Zinh".split(" ");
const OTHER_LETTER = new RegExp(
  `[^\\P{L}${SCRIPTS.map((code) => `\\p{sc=${code}}`).join("")}]`,
  "u",
);

/** Whether we ship a font for each script of a text. It reads no font, so a request may ask. */
export function isDrawable(text: string): boolean {
  return !OTHER_LETTER.test(text);
}
