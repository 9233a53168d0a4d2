import type { ReactElement } from "react";
import { directionOf } from "@/lib/i18n/direction";
import { hyphenate } from "@/lib/i18n/hyphenate";
import { translator } from "@/lib/i18n/translator";
import { heroFills } from "@/lib/portal/hero-fills";
import { href } from "@/lib/portal/links";
import { sizedPicture } from "@/lib/portal/picture-sizes";
import type { Portal } from "@/lib/portal/portal";
import { HeroArt } from "./hero-art";

export function Hero({ portal }: { portal: Portal }): ReactElement {
  const { tagline, banner } = portal.settings.brand;
  const { language } = portal.settings;
  const heading = portal.content.home.heading || translator(portal)("welcome");
  return (
    <section data-part="hero" data-fills={heroFills(portal).join(" ")}>
      <div>
        <h1 data-part="hero-title" dir={directionOf(heading)}>
          {hyphenate(heading, language)}
        </h1>
        {tagline && (
          <p data-part="tagline" dir={directionOf(tagline)}>
            {hyphenate(tagline, language)}
          </p>
        )}
        <div data-part="hero-actions">
          {actionsOf(portal).map(({ label, link }, index) => (
            <a
              key={index}
              data-part="button"
              data-variant={index > 0 ? "quiet" : undefined}
              href={href(portal, link)}
            >
              {label}
            </a>
          ))}
        </div>
      </div>
      {banner ? (
        <img
          data-part="banner"
          alt=""
          fetchPriority="high"
          {...sizedPicture(portal, banner, "banner")}
        />
      ) : (
        <HeroArt portal={portal} />
      )}
    </section>
  );
}

/** The partner's own call to action, else the way in; then the way to its website. */
function actionsOf(portal: Portal): { label: string; link: string }[] {
  const { content, settings, isSignedIn } = portal;
  const t = translator(portal);
  const { actionLabel, actionLink } = content.home;
  const wayIn = isSignedIn
    ? { label: t("openAccount"), link: "/account" }
    : { label: t("getStarted"), link: "/sign-in" };
  const main = { label: actionLabel || wayIn.label, link: actionLink || wayIn.link };
  const { website } = settings.links;
  return website && website !== main.link
    ? [main, { label: t("visitWebsite"), link: website }]
    : [main];
}
