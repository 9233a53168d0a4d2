import { z } from "zod";
import { canonicalUrl, href } from "@/lib/portal/links";
import type { Portal } from "@/lib/portal/portal";
import { usedFaces } from "@/lib/server/fonts/used-faces";
import { fileResponse, REVALIDATE } from "@/lib/server/web/file-response";
import { ASSET_BASE } from "@/lib/theme/asset-name";
import type { ThemeSettings } from "@/lib/theme/document";
import { fontFaceCss } from "@/lib/theme/font-faces";
import type { ThemeTokens } from "@/lib/theme/tokens";
import { parseInput } from "@/lib/validation/errors";
import { brandImagePath } from "./brand-images";
import { shadcnCss, variablesCss } from "./brand-stylesheets";

export const BRAND_FILES = ["theme.css", "shadcn.css", "theme.json"] as const;

/** Where the files that a brand names are served, given their paths on the portal. */
export interface BrandLinks {
  font: (path: string) => string;
  image: (path: string) => string;
}

export interface BrandJson extends ThemeTokens, Pick<ThemeSettings, "links" | "mode"> {
  name: string;
  tagline: string;
  /** Full URLs; null where the partner has uploaded none. */
  logos: Record<"light" | "dark" | "mark" | "favicon" | "email", string | null>;
}

const cssOptions = z.object({
  imports: z.literal("none", "Give none, or leave it out.").optional(),
  tailwind: z.enum(["3", "4"], "Choose 3 or 4.").default("4"),
});

export function linksOnPortal(portal: Portal): BrandLinks {
  return { font: (path) => href(portal, path), image: (path) => canonicalUrl(portal, path) };
}

/** One of the files that put the published brand on a page of any other app. */
export function brandFileResponse(
  file: (typeof BRAND_FILES)[number],
  portal: Portal,
  request: Request,
  links: BrandLinks,
): Response {
  if (file === "theme.json") {
    return fileResponse(
      request,
      JSON.stringify(brandJson(portal, links)),
      "application/json",
      REVALIDATE,
    );
  }
  const { imports, tailwind } = parseInput(
    cssOptions,
    Object.fromEntries(new URL(request.url).searchParams),
  );
  const { typography } = portal.settings;
  const css = [
    // An import counts only at the very top.
    imports === "none" ? "" : importRule(typography.stylesheetUrl),
    file === "theme.css"
      ? variablesCss(portal)
      : shadcnCss(portal, tailwind === "3" ? "shadcn-hsl" : "shadcn"),
    fontFaceCss(usedFaces(typography), links.font),
  ];
  return fileResponse(request, css.join(""), "text/css; charset=utf-8", REVALIDATE);
}

/** A query may hold a backslash, which in CSS would escape the closing quote. */
function importRule(url: string): string {
  return url && `@import url("${url.replace(/[\\"<>\s]/g, encodeURIComponent)}");`;
}

function brandJson(portal: Portal, { image }: BrandLinks): BrandJson {
  const { brand, links, mode } = portal.settings;
  const uploaded = (name?: string): string | null => (name ? image(`${ASSET_BASE}/${name}`) : null);
  const logos = {
    light: uploaded(brand.logo ?? brand.logoDark),
    dark: uploaded(brand.logoDark ?? brand.logo),
    mark: image(brandImagePath(portal, "mark")),
    favicon: image(brandImagePath(portal, "favicon")),
    email: image(brandImagePath(portal, "emailLogo")),
  };
  return { name: brand.name, tagline: brand.tagline, logos, links, mode, ...portal.tokens };
}
