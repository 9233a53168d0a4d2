import { type CompiledWording, compileWording } from "@/lib/i18n/wording";
import type { Actor } from "@/lib/server/auth/actor";
import type { Prisma, ThemeVersion } from "@/lib/server/infra/generated/client";
import { withButtonRoles } from "@/lib/theme/buttons";
import type { ThemeDocument } from "@/lib/theme/document";
import { resolveTheme } from "@/lib/theme/resolve";
import type { ThemeTokens } from "@/lib/theme/tokens";

/** A document with the tokens that it resolved to. */
export interface Look {
  document: ThemeDocument;
  tokens: ThemeTokens;
}

/** A look with the stored form of its custom CSS, which is copied wherever the look is. */
export type StoredLook = Look & Pick<ThemeVersion, "compiledCss">;

type VersionData = Pick<
  Prisma.ThemeVersionCreateInput,
  "document" | "tokens" | "compiledCss" | "compiledWording" | "publishedBy"
>;

export function toVersionData(
  actor: Actor,
  { document, tokens, compiledCss }: StoredLook,
): VersionData {
  return {
    document,
    compiledCss: compiledCss ?? undefined,
    compiledWording: document.wording && (compileWording(document.wording) as object),
    tokens: tokens as unknown as Prisma.InputJsonObject,
    publishedBy: actor.label,
  };
}

/** Stored JSON was validated when it was written. */
export function lookOf({ document, tokens }: Pick<ThemeVersion, "document" | "tokens">): Look {
  return {
    document: document as ThemeDocument,
    tokens: withButtonRoles(tokens as unknown as ThemeTokens),
  };
}

export function compiledWordingOf(version: Pick<ThemeVersion, "compiledWording">): CompiledWording {
  return (version.compiledWording ?? []) as unknown as CompiledWording;
}

export function storedLookOf(row: Pick<ThemeVersion, keyof StoredLook>): StoredLook {
  return { ...lookOf(row), compiledCss: row.compiledCss };
}

/** A theme that is live from the start, on a version 0 that holds its first document. */
export function newThemeData(
  actor: Actor,
  name: string,
  document: ThemeDocument,
): Prisma.ThemeCreateWithoutPartnerInput {
  const look = { document, tokens: resolveTheme(document), compiledCss: null };
  return {
    name,
    draft: document,
    versions: { create: { number: 0, ...toVersionData(actor, look) } },
  };
}
