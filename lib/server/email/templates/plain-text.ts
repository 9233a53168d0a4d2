import type { Letterhead } from "./letterhead";
import type { Wording } from "./wording";

/** The text part. The button's address stands alone on its line, so that clients link all of it. */
export function plainText({ settings, footerLinks }: Letterhead, wording: Wording): string {
  const { heading, text, button, note } = wording;
  const signature = [
    "-- ",
    settings.email.footerText || settings.brand.name,
    ...footerLinks.map(({ label, url }) => `${label}: ${url.replace(/^mailto:/, "")}`),
  ];
  const action = button && `${button.label}:\n${button.url}`;
  return `${[heading, text, action, note, signature.join("\n")].filter(Boolean).join("\n\n")}\n`;
}
