import type { ReactElement } from "react";
import { href } from "@/lib/portal/links";
import type { Portal } from "@/lib/portal/portal";
import { themeCss } from "@/lib/theme/css";
import { type FontFace, fontFaceCss } from "@/lib/theme/font-faces";

interface Props {
  portal: Portal;
  faces: FontFace[];
  /** CSS for the fonts that show while the theme's own load. */
  standIns?: string;
}

/** The theme's variables for all schemes and its fonts, inline so that first paint has them. */
export function ThemeStyles({ portal, faces, standIns = "" }: Props): ReactElement {
  const { stylesheetUrl } = portal.settings.typography;
  const toUrl = (path: string): string => href(portal, path);
  return (
    <>
      <style>{themeCss(portal.tokens) + fontFaceCss(faces, toUrl) + standIns}</style>
      {faces
        .filter((face) => face.isEssential)
        .map(({ path }) => (
          <link
            key={path}
            rel="preload"
            as="font"
            type="font/woff2"
            crossOrigin=""
            href={toUrl(path)}
          />
        ))}
      {stylesheetUrl && <link rel="stylesheet" href={stylesheetUrl} />}
      {portal.customCss && <style>{portal.customCss}</style>}
    </>
  );
}
