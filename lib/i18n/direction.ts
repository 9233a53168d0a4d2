export type Direction = "ltr" | "rtl";

/** The blocks that Unicode sets aside for right-to-left scripts. */
const RTL =
  "\\u0590-\\u08ff\\ufb1d-\\ufdff\\ufe70-\\ufefc\\u{10800}-\\u{10fff}\\u{1e800}-\\u{1efff}";
const LETTER = {
  rtl: new RegExp(`(?=\\p{L})[${RTL}]`, "u"),
  ltr: new RegExp(`(?![${RTL}])\\p{L}`, "u"),
};
const RTL_RUN = new RegExp(`[${RTL}]+(?:[ \\p{Join_Control}-]{1,3}[${RTL}\\d]+)*`, "gu");
const ISOLATED = /\u2068[^\u2068\u2069]*\u2069/g;

/** The direction of a text's first letter outside any isolate. Undefined if it has none. */
export function directionOf(text: string): Direction | undefined {
  const [letter] = /\p{L}/u.exec(text.replace(ISOLATED, "")) ?? /\p{L}/u.exec(text) ?? [];
  if (!letter) return undefined;
  return LETTER.rtl.test(letter) ? "rtl" : "ltr";
}

/**
 * Keeps a value from reordering the sentence around it, where there can be no `<bdi>`. Some mail
 * clients draw the marks as boxes, so a value that runs the sentence's way gets none.
 */
export function isolate(value: string, sentence: Direction = "ltr"): string {
  return LETTER[sentence === "ltr" ? "rtl" : "ltr"].test(value) ? `\u2068${value}\u2069` : value;
}

/** The same for an English sentence that was stored with its values already in it. */
export function isolateNames(sentence: string): string {
  return sentence.replace(RTL_RUN, (name) => isolate(name));
}
