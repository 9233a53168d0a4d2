import { z } from "zod";
import { DEFAULT_LANGUAGE, languageTag } from "@/lib/i18n/language";
import { MESSAGES, type WordingKey } from "@/lib/i18n/messages";
import { listPlaceholders, rewording } from "@/lib/i18n/wording";
import { FONT_NAME } from "@/lib/theme/asset-name";
import { stylesheetAddress } from "@/lib/theme/font-stylesheet";
import { COLOR_ROLES, type ColorRole } from "@/lib/theme/roles";
import { anyLink, webLink, wrappedLink } from "@/lib/validation/links";
import { emailAddress, line, paragraphs, verbatim } from "@/lib/validation/text";
import { choice, color, fontFamily, group, image, pixels } from "./fields";

export const brand = group({
  name: line(80).min(1, "Enter a name.").default("Portal").describe("The name that visitors see."),
  tagline: line(200).default("").describe("One sentence under the home page's heading."),
  logo: image.optional().describe("The logo for light backgrounds."),
  logoDark: image.optional().describe("The logo for dark backgrounds."),
  mark: image.optional().describe("A square symbol. Without one, a monogram is drawn."),
  favicon: image.optional().describe("Replaces the browser icon made from the mark."),
  appleIcon: image.optional().describe("Replaces the iOS home-screen icon."),
  maskableIcon: image.optional().describe("Replaces the Android home-screen icon."),
  socialCard: image.optional().describe("Replaces the picture shown with shared links."),
  emailLogo: image.optional().describe("Replaces the logo in emails."),
  banner: image.optional().describe("The picture in the home page's hero."),
  paletteSource: image.optional().describe("The uploaded logo, as the palette is read from it."),
  logoSource: image
    .optional()
    .describe(
      "A larger copy of `logo`, for making a mark or dark logo. Remove it if you set `logo`.",
    ),
  logoSize: choice("medium", "small", "large").describe("How tall the logo is in the header."),
  logoName: choice("automatic", "shown", "hidden").describe(
    "Automatic shows the name beside a compact logo only.",
  ),
});

export const links = group({
  website: webLink.default("").describe("The partner's main website."),
  support: anyLink.default("").describe("A help page, an email address or a phone number."),
  privacy: anyLink.default("").describe("The privacy policy."),
  terms: anyLink.default("").describe("The terms of service."),
  social: z
    .array(webLink.min(1, "Enter a web address."), "Give a list of web addresses.")
    .max(12, "List at most 12 profiles.")
    .default([])
    .describe("Profiles on social networks."),
});

export const seeds = group({
  primary: color.default("#475569").describe("The brand colour. It is never replaced."),
  secondary: color.optional().describe("A second brand colour. Derived when missing."),
  accent: color.optional().describe("A colour for highlights. Derived when missing."),
  neutralTint: choice("subtle", "none", "strong").describe("How much brand hue the greys take."),
  exactButtons: z
    .boolean("Give true or false.")
    .default(false)
    .describe("Never deepens buttons to carry white text. Their text turns dark instead."),
});

const roleOverrides = group(
  Object.fromEntries(COLOR_ROLES.map((role) => [role, color.optional()])) as Record<
    ColorRole,
    z.ZodOptional<typeof color>
  >,
);

export const overrides = group({
  light: roleOverrides.describe("Colour roles set by hand for light mode."),
  dark: roleOverrides.describe("Colour roles set by hand for dark mode."),
});

const uploadedFont = z.strictObject({
  family: fontFamily,
  file: z.string().regex(FONT_NAME, "Name an uploaded font."),
  weight: z.string().regex(/^\d{1,4}( \d{1,4})?$/, 'Give a weight such as "400" or "100 900".'),
  style: z.enum(["normal", "italic"]),
});

export const typography = group({
  heading: fontFamily.default("Inter").describe("The font of headings."),
  body: fontFamily.default("Inter").describe("The font of running text."),
  mono: fontFamily.default("System Mono").describe("The font of code."),
  baseSize: pixels(12, 24).default(16).describe("The size of running text, in px."),
  stylesheetUrl: wrappedLink(
    "Enter a stylesheet's web address, or paste its <link> or @import.",
    stylesheetAddress,
  )
    .default("")
    .describe("Loads further fonts. Takes an address, or Google Fonts' embed code."),
  uploads: z
    .array(uploadedFont)
    .max(12, "Keep at most 12 font files.")
    .default([])
    .describe("Uploaded font files, usable by their family name."),
});

export const shape = group({
  radius: group({
    sm: pixels(0, 64).default(4).describe("Corners of tags and code, in px."),
    md: pixels(0, 64).default(8).describe("Corners of buttons and inputs, in px."),
    lg: pixels(0, 64).default(14).describe("Corners of cards, in px."),
    xl: pixels(0, 64).default(24).describe("Corners of large panels, in px."),
    full: pixels(0, 9999).default(9999).describe("Corners of pills and switches, in px."),
  }),
  density: choice("comfortable", "compact", "spacious").describe("How much room things get."),
  shadow: choice("soft", "none", "strong").describe("How far surfaces lift off the page."),
  pattern: choice("none", "dots", "grid", "lines").describe("A texture behind the page."),
});

export const layout = group({
  hero: choice(
    "rings",
    "tiles",
    "glow",
    "ribbon",
    "headline",
    "bubbles",
    "crest",
    "hills",
  ).describe("The top of the home page, drawn from the logo and colours, or around the banner."),
  items: choice("grid", "list", "masonry").describe("How the home page arranges its items."),
  header: choice("fixed", "static", "transparent").describe(
    "Whether the header stays in view, scrolls away, or lies over the hero.",
  ),
  headerAlign: choice("left", "center").describe(
    "Where the logo sits in the header. A right-to-left language mirrors it.",
  ),
  menu: choice("pills", "underline", "plain").describe("How the menu marks the current page."),
  sidebar: choice("none", "left", "right").describe(
    "Moves the menu beside the content. A right-to-left language mirrors it.",
  ),
  card: choice("modern", "classic", "minimal").describe("The style of item cards."),
  footer: choice("simple", "columns", "centered").describe("The footer's arrangement."),
  width: choice("standard", "narrow", "wide").describe("How wide the content may grow."),
});

export const mode = group({
  default: choice("system", "light", "dark").describe("The mode until a visitor chooses one."),
  forced: z.boolean("Give true or false.").default(false).describe("Hides the mode switch."),
});

export const email = group({
  senderName: line(80).default("").describe("Who mail is from. The brand's name when empty."),
  footerText: paragraphs(500).default("").describe("Small print under every email."),
  headerColor: color.optional().describe("The band on top of emails. Primary when missing."),
  replyTo: emailAddress.optional().describe("Where replies go."),
});

export const seo = group({
  titleTemplate: line(120)
    .refine((text) => text === "" || text.includes("%s"), "Put %s where the page's title goes.")
    .default("")
    .describe("Page titles, with %s for the page. `%s · name` when empty."),
  description: line(320).default("").describe("Shown by search engines. The tagline when empty."),
});

export const language = languageTag
  .default(DEFAULT_LANGUAGE)
  .describe("The language of the portal and its mail, as a BCP 47 tag such as `de-AT`.");

export const wording = group(
  Object.fromEntries(
    Object.entries(MESSAGES).map(([key, message]) => [
      key,
      rewording(message)
        .optional()
        .describe(`${message.label}. Takes ${listPlaceholders(message.placeholders)}.`),
    ]),
  ) as Record<WordingKey, z.ZodOptional<z.ZodString>>,
).describe("The partner's own versions of the portal's and the mail's messages.");

// Blank lines at the top are kept, so that an error names the line that its author sees.
export const customCss = verbatim(50_000).default("").describe("CSS added to every portal page.");
