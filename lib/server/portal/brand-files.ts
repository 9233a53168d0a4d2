import { z } from "zod";
import { canonicalUrl, href } from "@/lib/portal/links";
import type { Portal } from "@/lib/portal/portal";
import { usedFaces } from "@/lib/server/fonts/used-faces";
import { fileResponse, REVALIDATE } from "@/lib/server/web/file-response";
import { ASSET_BASE } from "@/lib/theme/asset-name";
import type { ThemeSettings } from "@/lib/theme/document";
import { fontFaceCss } from "@/lib/theme/font-faces";
import { type ExportFormatId, exportTheme } from "@/lib/theme/formats";
import type { ThemeTokens } from "@/lib/theme/tokens";
import { parseInput } from "@/lib/validation/errors";
import { brandImagePath } from "./brand-images";
import { shadcnCss, variablesCss } from "./brand-stylesheets";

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

/** The cache in front of Next keeps a stylesheet for each choice of these, and ignores any other. */
export const cssOptions = z.object({
  imports: z.literal("none", "Give none, or leave it out.").optional(),
  tailwind: z.enum(["3", "4"], "Choose 3 or 4.").default("4"),
});

export function linksOnPortal(portal: Portal): BrandLinks {
  return { font: (path) => href(portal, path), image: (path) => canonicalUrl(portal, path) };
}

/** Keyed by the tokens of a cached portal, so each is written once and goes when the portal does. */
const written = new WeakMap<ThemeTokens, Partial<Record<ExportFormatId, string>>>();

function exported(format: ExportFormatId): (portal: Portal) => string {
  return ({ settings: document, tokens }) => {
    const files = written.get(tokens) ?? {};
    written.set(tokens, files);
    return (files[format] ??= String(exportTheme(format, { document, tokens })));
  };
}

/** Each is served with the fonts. */
const STYLESHEETS = {
  "theme.css": variablesCss,
  "shadcn.css": (portal, { tailwind }) =>
    shadcnCss(portal, tailwind === "3" ? "shadcn-hsl" : "shadcn"),
  "bootstrap.css": exported("bootstrap"),
  "daisyui.css": exported("daisyui"),
  "fonts.css": () => "",
} satisfies Record<string, (portal: Portal, options: z.output<typeof cssOptions>) => string>;

const JSON_FILES = {
  "theme.json": (portal, links) => JSON.stringify(brandJson(portal, links)),
  "shadcn.json": exported("shadcn-registry"),
  "mui.json": exported("mui"),
  "antd.json": exported("antd"),
} satisfies Record<string, (portal: Portal, links: BrandLinks) => string>;

export type BrandFile = keyof typeof STYLESHEETS | keyof typeof JSON_FILES;

function isJsonFile(name: string): name is keyof typeof JSON_FILES {
  return Object.hasOwn(JSON_FILES, name);
}

export function isBrandFile(name: string): name is BrandFile {
  return Object.hasOwn(STYLESHEETS, name) || isJsonFile(name);
}

/** One of the files that put the published brand on a page of any other app. */
export function brandFileResponse(
  file: BrandFile,
  portal: Portal,
  request: Request,
  links: BrandLinks,
): Response {
  if (isJsonFile(file)) {
    return fileResponse(request, JSON_FILES[file](portal, links), "application/json", REVALIDATE);
  }
  const options = parseInput(cssOptions, Object.fromEntries(new URL(request.url).searchParams));
  const { typography } = portal.settings;
  const css = [
    // An import counts only at the very top.
    options.imports === "none" ? "" : importRule(typography.stylesheetUrl),
    STYLESHEETS[file](portal, options),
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
