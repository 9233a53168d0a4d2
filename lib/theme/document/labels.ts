import { MESSAGES, type WordingKey } from "@/lib/i18n/messages";
import { type ColorMode, type ColorRole, ROLES } from "@/lib/theme/roles";
import type { FieldPath } from "./index";

type OverridePath = `overrides.${ColorMode}.${ColorRole}`;

const LABELS: Record<Exclude<FieldPath, OverridePath | `wording.${string}`>, string> = {
  formatVersion: "Format version",
  "brand.name": "Name",
  "brand.tagline": "Tagline",
  "brand.logo": "Logo on light",
  "brand.logoDark": "Logo on dark",
  "brand.mark": "Square mark",
  "brand.favicon": "Browser icon",
  "brand.appleIcon": "Home-screen icon for iOS",
  "brand.maskableIcon": "Home-screen icon for Android",
  "brand.socialCard": "Link preview card",
  "brand.emailLogo": "Email logo",
  "brand.banner": "Banner",
  "brand.paletteSource": "Uploaded logo",
  "brand.logoSource": "Full-size logo",
  "brand.logoSize": "Logo size",
  "brand.logoName": "Name beside the logo",
  "links.website": "Website",
  "links.support": "Support",
  "links.privacy": "Privacy policy",
  "links.terms": "Terms",
  "links.social": "Social profiles",
  "seeds.primary": "Primary colour",
  "seeds.secondary": "Secondary colour",
  "seeds.accent": "Accent colour",
  "seeds.neutralTint": "Tint of greys",
  "seeds.exactButtons": "Exact brand colour on buttons",
  "typography.heading": "Heading font",
  "typography.body": "Body font",
  "typography.mono": "Code font",
  "typography.baseSize": "Text size",
  "typography.stylesheetUrl": "Font stylesheet",
  "typography.uploads": "Your own fonts",
  "shape.radius.sm": "Tag corners",
  "shape.radius.md": "Button corners",
  "shape.radius.lg": "Card corners",
  "shape.radius.xl": "Panel corners",
  "shape.radius.full": "Pill corners",
  "shape.density": "Spacing",
  "shape.shadow": "Shadows",
  "shape.pattern": "Background pattern",
  "layout.hero": "Hero",
  "layout.items": "Items",
  "layout.header": "Header",
  "layout.headerAlign": "Logo position",
  "layout.menu": "Menu",
  "layout.sidebar": "Sidebar",
  "layout.card": "Cards",
  "layout.footer": "Footer",
  "layout.width": "Content width",
  "mode.default": "Default mode",
  "mode.forced": "Always use the default mode",
  "email.senderName": "Sender name",
  "email.footerText": "Email footer",
  "email.headerColor": "Email header colour",
  "email.replyTo": "Reply address",
  "seo.titleTemplate": "Title template",
  "seo.description": "Search description",
  language: "Language",
  customCss: "Custom CSS",
};

/** What people call a field: "Heading font", or "Link in dark mode" for an override. */
export function labelOf(path: FieldPath): string {
  const [group, mode, role] = path.split(".");
  if (group === "overrides") return `${ROLES[role as ColorRole].label} in ${mode} mode`;
  if (group === "wording") return MESSAGES[mode as WordingKey].label;
  return LABELS[path as keyof typeof LABELS];
}

/** "name, tagline and 3 more", for the middle of a sentence. */
export function listFields(paths: readonly FieldPath[], most = 4): string {
  const names = paths.map(labelOf).map((label) => label.charAt(0).toLowerCase() + label.slice(1));
  const shown =
    names.length > most ? [...names.slice(0, most - 1), `${names.length - most + 1} more`] : names;
  return new Intl.ListFormat("en-GB").format(shown);
}
