import { scriptOf } from "@/lib/i18n/language";
import type { ThemeTokens } from "./tokens";

/** Hosted for what the brand's fonts lack, by script. `subset` names the package's file for it. */
export const SCRIPT_FONTS = {
  Arab: { family: "Noto Sans Arabic", id: "noto-sans-arabic", subset: "arabic" },
  Hebr: { family: "Noto Sans Hebrew", id: "noto-sans-hebrew", subset: "hebrew" },
  Deva: { family: "Noto Sans Devanagari", id: "noto-sans-devanagari", subset: "devanagari" },
  Thai: { family: "Noto Sans Thai", id: "noto-sans-thai", subset: "thai" },
};

/** These run to megabytes, and every device has its own. The same character differs between them. */
const SYSTEM_FONTS: Record<string, string[]> = {
  Jpan: ["Hiragino Sans", "Noto Sans CJK JP", "Noto Sans JP", "Yu Gothic UI", "Meiryo"],
  Kore: ["Apple SD Gothic Neo", "Noto Sans CJK KR", "Noto Sans KR", "Malgun Gothic"],
  Hans: ["PingFang SC", "Noto Sans CJK SC", "Noto Sans SC", "Microsoft YaHei"],
  Hant: ["PingFang TC", "Noto Sans CJK TC", "Noto Sans TC", "Microsoft JhengHei"],
};

/**
 * The tokens with fonts for other scripts behind the brand's own. A system stack is left alone,
 * since whoever chose one wants no downloads, and the browser then picks by `lang`.
 */
export function withScriptFonts(
  tokens: ThemeTokens,
  language: string,
  hosted = Object.values(SCRIPT_FONTS).map(({ family }) => family),
): ThemeTokens {
  const families = [...hosted, ...(SYSTEM_FONTS[scriptOf(language)] ?? [])];
  const added = families.map((family) => `, "${family}"`).join("");
  const extend = (stack: string): string => stack.replace(/^"[^"]*"/, (own) => own + added);
  const { fontHeading, fontBody } = tokens.values;
  const values = { ...tokens.values, fontHeading: extend(fontHeading), fontBody: extend(fontBody) };
  return { ...tokens, values };
}
