import type { ThemeSettings } from "@/lib/theme/document";
import { type FontFace, uploadedFaces } from "@/lib/theme/font-faces";
import { hostedFaces } from "./hosted-fonts";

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
