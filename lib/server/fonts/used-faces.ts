import { scriptOf } from "@/lib/i18n/language";
import type { ThemeSettings } from "@/lib/theme/document";
import { type FontFace, uploadedFaces } from "@/lib/theme/font-faces";
import { findFont } from "@/lib/theme/fonts";
import { hostedFaces, scriptFaces } from "./hosted-fonts";

/** Those of a portal's page or mail: the theme's own, then those that stand behind them. */
export function pageFaces({ typography, language }: ThemeSettings): FontFace[] {
  // Any other font may have the script itself, and then ours is never fetched.
  const needsOurs = [typography.heading, typography.body].some((family) => findFont(family)?.id);
  return [...usedFaces(typography), ...scriptFaces(needsOurs ? scriptOf(language) : undefined)];
}

/** The faces of the fonts that a theme uses. An uploaded font wins over ours of the same name. */
export function usedFaces(typography: ThemeSettings["typography"]): FontFace[] {
  const uploads = uploadedFaces(typography);
  const facesOf = (name: string): FontFace[] => {
    const own = uploads.filter(({ family }) => family.toLowerCase() === name);
    return own.length > 0 ? own : hostedFaces(name);
  };
  const onEveryPage = new Set([typography.heading, typography.body].map((n) => n.toLowerCase()));
  const mono = typography.mono.toLowerCase();
  const forCode = onEveryPage.has(mono) ? [] : facesOf(mono);
  return [
    ...[...onEveryPage].flatMap(facesOf),
    ...forCode.map((face) => ({ ...face, isEssential: false })),
  ];
}
