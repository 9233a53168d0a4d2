import type { ReactElement } from "react";
import { directionOf } from "@/lib/i18n/direction";
import { hyphenate } from "@/lib/i18n/hyphenate";
import { initialOf } from "@/lib/portal/initial";
import { href } from "@/lib/portal/links";
import { sizedPicture } from "@/lib/portal/picture-sizes";
import type { Portal } from "@/lib/portal/portal";

/** A logo that is narrower than this is a symbol, and needs the name beside it. */
export const WORDMARK_RATIO = 1.6;

/** The logo, linking home. Both versions are in the page and CSS picks one, so none flashes. */
export function BrandLink({ portal }: { portal: Portal }): ReactElement {
  const { name, logo, logoDark, logoName, logoSize } = portal.settings.brand;
  const [light, dark] = [logo ?? logoDark, logoDark ?? logo].map(
    (file) => file && sizedPicture(portal, file, "logo"),
  );
  const showsName =
    !light ||
    (logoName === "automatic" ? light.width / light.height < WORDMARK_RATIO : logoName === "shown");
  const alt = showsName ? "" : name;
  return (
    <a data-part="brand" data-size={logoSize} href={href(portal, "/")}>
      {!light || !dark ? (
        <span data-part="monogram" aria-hidden>
          {initialOf(name)}
        </span>
      ) : light.src === dark.src ? (
        <img data-part="logo" alt={alt} {...light} />
      ) : (
        <>
          <img data-part="logo" data-on="light" alt={alt} {...light} />
          <img data-part="logo" data-on="dark" alt={alt} {...dark} />
        </>
      )}
      {showsName && (
        <span data-part="brand-name" dir={directionOf(name)}>
          {hyphenate(name, portal.settings.language)}
        </span>
      )}
    </a>
  );
}
