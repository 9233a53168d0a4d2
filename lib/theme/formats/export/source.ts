import type { CssOptions } from "@/lib/theme/css";
import type { ThemeDocument } from "@/lib/theme/document";
import type { ThemeTokens } from "@/lib/theme/tokens";

/** Both, because a published version keeps the tokens that it was published with. */
export interface ThemeSource {
  document: ThemeDocument;
  tokens: ThemeTokens;
}

export type ExportOptions = CssOptions;
