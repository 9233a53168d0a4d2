import { footerLinksOf, type Letterhead } from "./letterhead";
import type { Wording } from "./wording";

/** The text part. The button's address stands alone on its line, so that clients link all of it. */
export function plainText(letterhead: Letterhead, wording: Wording): string {
  const { settings } = letterhead;
  const { heading, text, button, note } = wording;
  const signature = [
    "-- ",
    settings.email.footerText || settings.brand.name,
    ...footerLinksOf(letterhead).map(
      ({ label, url }) => `${label}: ${url.replace(/^(mailto|tel):([^?]*).*/, "$2")}`,
    ),
  ];
  const action = button && `${button.label}:\n${button.url}`;
  return `${[heading, text, action, note, signature.join("\n")].filter(Boolean).join("\n\n")}\n`;
}
