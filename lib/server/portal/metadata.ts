import type { Metadata } from "next";
import { directionOf, isolate } from "@/lib/i18n/direction";
import { canonicalUrl, href } from "@/lib/portal/links";
import type { Portal } from "@/lib/portal/portal";
import { BRAND_IMAGE_SIZES } from "@/lib/server/images/brand-image-sizes";
import { isDrawable } from "@/lib/server/images/draw/scripts";
import { brandImagePath } from "./brand-images";

interface PageFacts {
  /** Absent on the home page. */
  title?: string;
  description?: string;
  /** The public path. A page without one is kept out of search engines. */
  path?: string;
}

/** A portal page's title, description, canonical URL, social card and icons. */
export function portalMetadata(portal: Portal, page: PageFacts): Metadata {
  const { brand, seo } = portal.settings;
  const title = pageTitle(portal, page.title);
  const description = page.description || seo.description || brand.tagline || undefined;
  const url = page.path && canonicalUrl(portal, page.path);
  const card = canonicalUrl(portal, brandImagePath(portal, "socialCard"));
  // A card with neither a logo nor the name would say less than the title beside it.
  const hasCard = brand.socialCard ?? brand.logo ?? brand.mark ?? isDrawable(brand.name);
  return {
    title,
    description,
    ...(url ? { alternates: { canonical: url } } : { robots: { index: false } }),
    openGraph: {
      type: "website",
      siteName: brand.name,
      title,
      description,
      url,
      images: hasCard ? { url: card, alt: brand.name, ...BRAND_IMAGE_SIZES.socialCard } : undefined,
    },
    twitter: { card: "summary_large_image" },
    manifest: href(portal, "/manifest.webmanifest"),
    icons: {
      icon: { url: href(portal, brandImagePath(portal, "favicon")), sizes: "16x16 32x32 48x48" },
      apple: href(portal, brandImagePath(portal, "appleIcon")),
    },
  };
}

function pageTitle({ settings: { brand, seo } }: Portal, title?: string): string {
  if (!title) return brand.name;
  if (seo.titleTemplate) return seo.titleTemplate.split("%s").join(title);
  return `${title} · ${isolate(brand.name, directionOf(title))}`;
}
