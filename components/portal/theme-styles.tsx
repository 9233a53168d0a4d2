import type { ReactElement } from "react";
import { href } from "@/lib/portal/links";
import type { Portal } from "@/lib/portal/portal";
import { BUTTON_ROLES } from "@/lib/theme/buttons";
import { themeCss, variableName } from "@/lib/theme/css";
import { type FontFace, fontFaceCss } from "@/lib/theme/font-faces";
import { withScriptFonts } from "@/lib/theme/script-fonts";

interface Props {
  portal: Portal;
  faces: FontFace[];
  /** CSS for the fonts that show while the theme's own load. */
  standIns?: string;
}

/** Custom CSS that sets the brand colour's variables, and none of a button's, means buttons too. */
function buttonCss(customCss: string): string {
  const isSet = (role: string): boolean => customCss.includes(`${variableName(role)}:`);
  if (Object.keys(BUTTON_ROLES).some(isSet) || !Object.values(BUTTON_ROLES).some(isSet)) return "";
  const aliases = Object.entries(BUTTON_ROLES).map(
    ([role, as]) => `${variableName(role)}:var(${variableName(as)})`,
  );
  return `[data-part=button]{${aliases.join(";")}}`;
}

/** The theme's variables for all schemes and its fonts, inline so that first paint has them. */
export function ThemeStyles({ portal, faces, standIns = "" }: Props): ReactElement {
  const { stylesheetUrl } = portal.settings.typography;
  const toUrl = (path: string): string => href(portal, path);
  return (
    <>
      <style>
        {themeCss(withScriptFonts(portal.tokens, portal.settings.language)) +
          fontFaceCss(faces, toUrl) +
          standIns}
      </style>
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
      {portal.customCss && <style>{buttonCss(portal.customCss) + portal.customCss}</style>}
    </>
  );
}
