import type { ReactElement } from "react";
import { initialOf } from "@/lib/portal/initial";
import { sizedPicture } from "@/lib/portal/picture-sizes";
import type { Portal } from "@/lib/portal/portal";
import type { ColorMode } from "@/lib/theme/roles";
import { WORDMARK_RATIO } from "./brand-link";
import { SCENES } from "./hero-scenes";

/** Stands in for a banner: the brand's emblem, in a scene of its colours. */
export function HeroArt({ portal }: { portal: Portal }): ReactElement {
  const { layout, seeds } = portal.settings;
  return (
    <div
      data-part="hero-art"
      data-secondary={seeds.secondary && ""}
      data-accent={seeds.accent && ""}
      aria-hidden
    >
      {SCENES[layout.hero]}
      <Emblem portal={portal} />
    </div>
  );
}

/** A mark is made for white, so a dark ground gets the dark logo and needs no white plate. */
function Emblem({ portal }: { portal: Portal }): ReactElement {
  const { name, mark, logo, logoDark } = portal.settings.brand;
  const { hero } = portal.settings.layout;
  const light = mark ?? logo;
  const art = light ?? logoDark;
  if (!art) return <span>{initialOf(name)}</span>;
  if (hero === "rings") {
    const shows = mark ? "mark" : logo ? "logo" : "logo-dark";
    return <img alt="" data-shows={shows} {...sizedPicture(portal, art, "heroArt")} />;
  }

  function image(file: string, plate: ColorMode, on?: ColorMode): ReactElement {
    const picture = sizedPicture(portal, file, "heroArt");
    return (
      <img
        alt=""
        data-plate={plate}
        data-on={on}
        data-wide={picture.width / picture.height >= WORDMARK_RATIO ? "" : undefined}
        // A lazy picture is not fetched while it is hidden.
        loading={on === "dark" ? "lazy" : undefined}
        {...picture}
      />
    );
  }
  if (!logoDark) return image(art, "light");
  if (!light || hero === "glow") return image(logoDark, "dark");
  return (
    <>
      {image(light, "light", "light")}
      {image(logoDark, "dark", "dark")}
    </>
  );
}
