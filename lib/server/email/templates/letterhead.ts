import { type MessageKey, translator } from "@/lib/i18n/translator";
import type { CompiledWording } from "@/lib/i18n/wording";
import type { EmailButton } from "@/lib/schemas/email";
import type { ThemeSettings } from "@/lib/theme/document";
import type { ThemeTokens } from "@/lib/theme/tokens";

/** Everything that a brand lends to a mail. Its URLs are complete. */
export interface Letterhead {
  settings: ThemeSettings;
  tokens: ThemeTokens;
  /** A PNG of 720 by 216. Without one, the header spells the name. */
  logoUrl?: string;
  /** `@font-face` rules. */
  fontCss: string;
  footerLinks: (EmailButton | { message: MessageKey; url: string })[];
  compiledWording?: CompiledWording;
}

export function footerLinksOf(letterhead: Letterhead): EmailButton[] {
  const t = translator(letterhead);
  return letterhead.footerLinks.map((link) =>
    "message" in link ? { label: t(link.message), url: link.url } : link,
  );
}
