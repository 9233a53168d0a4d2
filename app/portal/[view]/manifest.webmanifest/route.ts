import type { MetadataRoute } from "next";
import { languageAttributes } from "@/lib/i18n/language";
import { href } from "@/lib/portal/links";
import { BRAND_IMAGE_SIZES } from "@/lib/server/images/brand-image-sizes";
import { brandImagePath } from "@/lib/server/portal/brand-images";
import { portalRoute } from "@/lib/server/portal/portal-route";
import { fileResponse, REVALIDATE } from "@/lib/server/web/file-response";

export const GET = portalRoute((portal, request) => {
  const { brand, mode } = portal.settings;
  const colors = portal.tokens.colors[mode.default === "dark" ? "dark" : "light"];
  const manifest: MetadataRoute.Manifest = {
    name: brand.name,
    short_name: brand.name,
    description: brand.tagline || undefined,
    ...languageAttributes(portal.settings.language),
    start_url: href(portal, "/"),
    display: "minimal-ui",
    theme_color: colors.primary,
    background_color: colors.background,
    icons: (["icon192", "icon512", "maskableIcon"] as const).map((kind) => ({
      src: href(portal, brandImagePath(portal, kind)),
      sizes: `${BRAND_IMAGE_SIZES[kind].width}x${BRAND_IMAGE_SIZES[kind].height}`,
      type: "image/png",
      purpose: kind === "maskableIcon" ? "maskable" : "any",
    })),
  };
  return fileResponse(request, JSON.stringify(manifest), "application/manifest+json", REVALIDATE);
});
