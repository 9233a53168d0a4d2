import { canonicalUrl, href } from "@/lib/portal/links";
import type { Portal } from "@/lib/portal/portal";
import { usedFaces } from "@/lib/server/fonts/used-faces";
import { ASSET_BASE } from "@/lib/theme/asset-name";
import { themeCss } from "@/lib/theme/css";
import type { ThemeSettings } from "@/lib/theme/document";
import { fontFaceCss } from "@/lib/theme/font-faces";
import type { ThemeTokens } from "@/lib/theme/tokens";
import { brandImagePath } from "./brand-images";

export interface BrandJson extends ThemeTokens, Pick<ThemeSettings, "links" | "mode"> {
  name: string;
  tagline: string;
  /** Full URLs; null where the partner has uploaded none. */
  logos: Record<"light" | "dark" | "mark" | "favicon" | "email", string | null>;
}

/** The published variables and fonts, for a page in any other app. */
export function brandCss(portal: Portal): string {
  const faces = usedFaces(portal.settings.typography);
  return themeCss(portal.tokens) + fontFaceCss(faces, (path) => href(portal, path));
}

export function brandJson(portal: Portal): BrandJson {
  const { brand, links, mode } = portal.settings;
  const uploaded = (name?: string): string | null =>
    name ? canonicalUrl(portal, `${ASSET_BASE}/${name}`) : null;
  const logos = {
    light: uploaded(brand.logo ?? brand.logoDark),
    dark: uploaded(brand.logoDark ?? brand.logo),
    mark: canonicalUrl(portal, brandImagePath(portal, "mark")),
    favicon: canonicalUrl(portal, brandImagePath(portal, "favicon")),
    email: canonicalUrl(portal, brandImagePath(portal, "emailLogo")),
  };
  return { name: brand.name, tagline: brand.tagline, logos, links, mode, ...portal.tokens };
}
