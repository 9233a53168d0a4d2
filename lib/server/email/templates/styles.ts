import type { CSSProperties } from "react";
import { strongestOn } from "@/lib/color/contrast";
import type { SchemeColors } from "@/lib/theme/tokens";
import type { Letterhead } from "./letterhead";

/** Real mail follows its reader; a preview is pinned to one scheme. */
export type EmailScheme = "auto" | "light" | "dark";

type Paint = Pick<CSSProperties, "color" | "backgroundColor" | "borderColor">;

/** Only pairs that the theme's contrast audit covers, so mail is as readable as the portal. */
function paints(colors: SchemeColors): Record<Part, Paint> {
  return {
    page: { backgroundColor: colors.backgroundAlt },
    card: { backgroundColor: colors.surface, borderColor: colors.border },
    text: { color: colors.text },
    muted: { color: colors.textMuted },
    link: { color: colors.link },
    rule: { borderColor: colors.border },
    button: {
      color: colors.textOnAction,
      backgroundColor: colors.action,
      borderColor: colors.actionBorder,
    },
  };
}

type Part = "page" | "card" | "text" | "muted" | "link" | "rule" | "button";

export type Painter = (
  part: Part,
  style?: CSSProperties,
) => { className: string; style: CSSProperties };

/** Light colours go inline, since some clients drop style sheets; the class is for dark mode. */
export function painter({ tokens }: Letterhead): Painter {
  const light = paints(tokens.colors.light);
  return (part, style) => ({ className: part, style: { ...style, ...light[part] } });
}

/** The band is the same in both schemes, like the plate that the logo sits on. */
export function headerColors({ settings, tokens }: Letterhead): Paint {
  const { headerColor } = settings.email;
  const { primary, textOnPrimary } = tokens.colors.light;
  return headerColor
    ? { backgroundColor: headerColor, color: strongestOn(headerColor) }
    : { backgroundColor: primary, color: textOnPrimary };
}

function darkRules({ tokens }: Letterhead): string {
  const rules = Object.entries(paints(tokens.colors.dark)).map(([part, paint]) => {
    const declarations = Object.entries(paint).map(
      ([name, value]) => `${name.replace("Color", "-color")}:${value}!important`,
    );
    return `.${part}{${declarations.join(";")}}`;
  });
  return rules.join("");
}

/** Separate sheets, because Gmail discards the whole of one that holds a rule it dislikes. */
export function styleSheets(letterhead: Letterhead, scheme: EmailScheme): string[] {
  const dark = darkRules(letterhead);
  return [
    "@media (max-width:480px){.inset{padding:24px!important}}",
    { auto: `@media (prefers-color-scheme:dark){${dark}}`, dark, light: "" }[scheme],
    // Outlook for Windows falls back to Times on seeing @font-face, but skips media queries.
    letterhead.fontCss && `@media screen{${letterhead.fontCss}}`,
  ].filter(Boolean);
}
