import type { Draft } from "@/lib/server/themes/get-draft";
import type { ThemeRef } from "@/lib/server/themes/require-theme";
import type { ThemeDocument } from "@/lib/theme/document";
import type { Call } from "./endpoint";

export const THEME_PATH = "/partners/{slug}/themes/{theme}";

export function themeOf({ params }: Call<{ slug: string; theme: string }>): ThemeRef {
  return { partner: params.slug, theme: params.theme };
}

/** The draft revision that `If-Match` names. Proxies that compress mark our tag as weak. */
export function expectedRevision(call: Call): number | undefined {
  const tag = call.header("If-Match")?.trim();
  if (!tag || tag === "*") return undefined;
  return Number(/^(?:W\/)?"?(\d{1,9})"?$/.exec(tag)?.[1] ?? 0);
}

/** The draft's document, with its revision set as the answer's `ETag`. */
export function tagged(call: Call, { document, revision }: Draft): ThemeDocument {
  call.setHeader("ETag", `"${revision}"`);
  return document;
}
