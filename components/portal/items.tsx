import type { ReactElement } from "react";
import { directionOf } from "@/lib/i18n/direction";
import { hyphenate } from "@/lib/i18n/hyphenate";
import { initialOf } from "@/lib/portal/initial";
import { href } from "@/lib/portal/links";
import { sizedPicture } from "@/lib/portal/picture-sizes";
import type { Portal } from "@/lib/portal/portal";

export function Items({ portal }: { portal: Portal }): ReactElement | null {
  const { items, home } = portal.content;
  if (items.length === 0) return null;
  const fit = (title: string): string => hyphenate(title, portal.settings.language);
  const Title = home.itemsHeading ? "h3" : "h2";
  const hasPictures = items.some(({ picture }) => picture);
  return (
    <section data-part="items">
      {home.itemsHeading && <h2 dir={directionOf(home.itemsHeading)}>{fit(home.itemsHeading)}</h2>}
      <ul data-part="item-list">
        {items.map((item) => (
          <li
            key={item.id}
            data-part="item"
            data-initial={hasPictures && !item.picture ? initialOf(item.title) : undefined}
          >
            {item.picture && (
              <img
                data-part="item-picture"
                alt=""
                loading="lazy"
                {...sizedPicture(portal, item.picture, portal.settings.layout.items)}
              />
            )}
            <div data-part="item-body">
              <Title data-part="item-title" dir={directionOf(item.title)}>
                {item.link ? (
                  <a href={href(portal, item.link)}>{fit(item.title)}</a>
                ) : (
                  fit(item.title)
                )}
              </Title>
              {item.text && (
                <p data-part="item-text" dir={directionOf(item.text)}>
                  {item.text}
                </p>
              )}
            </div>
          </li>
        ))}
      </ul>
    </section>
  );
}
