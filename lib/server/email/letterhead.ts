import { scriptOf } from "@/lib/i18n/language";
import { canonicalUrl } from "@/lib/portal/links";
import type { Portal } from "@/lib/portal/portal";
import { networkName } from "@/lib/portal/social";
import { studioUrl } from "@/lib/server/auth/studio-url";
import { scriptFaces } from "@/lib/server/fonts/hosted-fonts";
import { pageFaces } from "@/lib/server/fonts/used-faces";
import { isDrawable } from "@/lib/server/images/draw/scripts";
import { brandImage, brandImagePath } from "@/lib/server/portal/brand-images";
import { getStudio } from "@/lib/server/studio/get-studio";
import { ASSET_BASE } from "@/lib/theme/asset-name";
import { type ThemeDocument, withDefaults } from "@/lib/theme/document";
import { type FontFace, fontFaceCss } from "@/lib/theme/font-faces";
import { resolveTheme } from "@/lib/theme/resolve";
import { withScriptFonts } from "@/lib/theme/script-fonts";
import type { Letterhead } from "./templates/letterhead";

/** For mail that belongs to no partner. */
export async function studioLetterhead(): Promise<Letterhead> {
  const { name, logo } = await getStudio();
  const document: ThemeDocument = {
    brand: { name },
    seeds: { primary: "#1c1c1f", neutralTint: "none" },
    typography: { heading: "System Sans", body: "System Sans" },
  };
  const tokens = resolveTheme(document);
  const logoUrl = logo && studioUrl(logo.email);
  return { settings: withDefaults(document), tokens, logoUrl, fontCss: "", footerLinks: [] };
}

/** Its logo and fonts are fetched from the partner's own host. */
export function partnerLetterhead(portal: Portal): Letterhead {
  const toUrl = (path: string): string => canonicalUrl(portal, path);
  const { language, brand } = portal.settings;
  // Each element repeats its stack, so only the language's own font joins it.
  const scriptFonts = scriptFaces(scriptOf(language)).filter(({ isEssential }) => isEssential);
  const hasPicture = brand.emailLogo ?? brand.logo ?? isDrawable(brand.name);
  return {
    settings: portal.settings,
    compiledWording: portal.compiledWording,
    tokens: withScriptFonts(
      portal.tokens,
      language,
      scriptFonts.map(({ family }) => family),
    ),
    logoUrl: hasPicture ? toUrl(brandImagePath(portal, "emailLogo")) : undefined,
    fontCss: fontCss(portal, toUrl),
    footerLinks: footerLinks(portal),
  };
}

/** For showing mail in the studio, which must work before the partner's host can be reached. */
export async function previewLetterhead(portal: Portal): Promise<Letterhead> {
  const logo = await brandImage(portal, "emailLogo");
  const letterhead = partnerLetterhead(portal);
  return {
    ...letterhead,
    logoUrl: letterhead.logoUrl && `data:image/png;base64,${logo.toString("base64")}`,
    fontCss: fontCss(portal, (path) =>
      path.startsWith(ASSET_BASE) ? `/preview/${portal.partner.slug}${path}` : path,
    ),
  };
}

function essentialFaces(settings: Portal["settings"]): FontFace[] {
  return pageFaces(settings).filter(({ isEssential }) => isEssential);
}

function fontCss({ settings }: Portal, toUrl: (path: string) => string): string {
  const faces = essentialFaces(settings);
  return fontFaceCss(faces, toUrl);
}

function footerLinks(portal: Portal): Letterhead["footerLinks"] {
  const { links } = portal.settings;
  const named = (["website", "support", "privacy", "terms"] as const).filter((key) => links[key]);
  const complete = (link: string): string =>
    /^[/#]/.test(link) ? canonicalUrl(portal, link.replace(/^#/, "/#")) : link;
  return [
    ...named.map((message) => ({ message, url: complete(links[message]) })),
    ...links.social.map((url) => ({ label: networkName(url), url })),
  ];
}
