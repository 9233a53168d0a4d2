import type { ReactElement } from "react";
import { initialOf } from "@/lib/portal/initial";
import { href, picture } from "@/lib/portal/links";
import type { Portal } from "@/lib/portal/portal";

export function Hero({ portal }: { portal: Portal }): ReactElement {
  const { name, tagline, banner, mark } = portal.settings.brand;
  const { secondary, accent } = portal.settings.seeds;
  return (
    <section data-part="hero">
      <div>
        <h1 data-part="hero-title">{portal.content.home.heading || `Welcome to ${name}`}</h1>
        {tagline && <p data-part="tagline">{tagline}</p>}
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
        <img data-part="banner" alt="" fetchPriority="high" {...picture(portal, banner)} />
      ) : (
        <div
          data-part="hero-art"
          data-secondary={secondary && ""}
          data-accent={accent && ""}
          aria-hidden
        >
          {mark ? <img alt="" {...picture(portal, mark)} /> : <span>{initialOf(name)}</span>}
        </div>
      )}
    </section>
  );
}

/** The partner's own call to action, else the way in; then the way to its website. */
function actionsOf({ content, settings, isSignedIn }: Portal): { label: string; link: string }[] {
  const { actionLabel, actionLink } = content.home;
  const wayIn = isSignedIn
    ? { label: "Your account", link: "/account" }
    : { label: "Get started", link: "/sign-in" };
  const main = { label: actionLabel || wayIn.label, link: actionLink || wayIn.link };
  const { website } = settings.links;
  return website && website !== main.link
    ? [main, { label: "Visit our website", link: website }]
    : [main];
}
