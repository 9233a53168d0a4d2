import { ASSET_BASE } from "./asset-name";
import type { ThemeSettings } from "./document";

export interface FontFace {
  family: string;
  /** One weight, or a variable font's range. */
  weight: string;
  style: "normal" | "italic";
  /** On the portal's host. */
  path: string;
  unicodeRange?: string;
  /** Whether nearly every page needs it, which makes it worth preloading. */
  isEssential: boolean;
}

export function uploadedFaces({ uploads }: ThemeSettings["typography"]): FontFace[] {
  return uploads.map(({ file, ...face }) => {
    const [lightest = 400, boldest = lightest] = face.weight.split(" ").map(Number);
    const isEssential = face.style === "normal" && lightest <= 700 && boldest >= 400;
    return { ...face, isEssential, path: `${ASSET_BASE}/${file}` };
  });
}

/** A browser downloads a face only when the page has text that needs it. */
export function fontFaceCss(faces: FontFace[], toUrl: (path: string) => string): string {
  const rule = ({ family, weight, style, path, unicodeRange }: FontFace): string =>
    `@font-face{font-family:"${family}";font-weight:${weight};font-style:${style};` +
    `font-display:swap;src:url(${toUrl(path)}) format("woff2")` +
    `${unicodeRange ? `;unicode-range:${unicodeRange}` : ""}}`;
  return faces.map(rule).join("");
}
