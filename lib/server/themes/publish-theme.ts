import { record } from "@/lib/server/audit/record";
import type { Actor } from "@/lib/server/auth/actor";
import type { Transaction } from "@/lib/server/infra/database";
import type { Theme } from "@/lib/server/infra/generated/client";
import { announceChange } from "@/lib/server/sites/changes";
import { formatRatio } from "@/lib/color/contrast";
import { auditTheme } from "@/lib/theme/audit";
import type { ThemeDocument } from "@/lib/theme/document";
import { resolveTheme } from "@/lib/theme/resolve";
import type { ThemeTokens } from "@/lib/theme/tokens";
import { AppError } from "@/lib/validation/errors";
import { changeTheme, type ThemeRef } from "./require-theme";
import { type Look, toVersionData } from "./stored-look";

export interface Published {
  version: number;
  publishedAt: Date;
  publishedBy: string;
}

/** Makes the draft the next version, which visitors see from their next request. */
export function publishTheme(
  actor: Actor,
  ref: ThemeRef,
  expectedRevision?: number,
): Promise<Published> {
  return changeTheme(actor, ref, expectedRevision, async (tx, theme) => {
    const document = theme.draft as ThemeDocument;
    const tokens = resolveTheme(document);
    requireReadable(tokens);
    return addVersion(tx, actor, theme, { document, tokens });
  });
}

/** Appends a version to a theme that the transaction has locked, and makes it live. */
export async function addVersion(
  tx: Transaction,
  actor: Actor,
  theme: Theme,
  look: Look,
): Promise<Published> {
  const { id: themeId, name, partnerId } = theme;
  const number = theme.liveVersion + 1;
  const { publishedAt, publishedBy } = await tx.themeVersion.create({
    data: { themeId, number, ...toVersionData(actor, look) },
  });
  await tx.theme.update({ where: { id: themeId }, data: { liveVersion: number } });
  await announceChange(tx, partnerId);
  const summary = `Published version ${number} of the theme ${name}`;
  await record(tx, actor, { action: "theme.published", summary, partnerId });
  return { version: number, publishedAt, publishedBy };
}

function requireReadable(tokens: ThemeTokens): void {
  const failures = auditTheme(tokens).filter((result) => !result.passes);
  if (failures.length === 0) return;
  const issues = failures.map(({ scheme, foreground, background, ratio, required }) => ({
    path: `overrides.${scheme.replace("HighContrast", "")}`,
    message: `${foreground} on ${background} (${scheme}) is ${formatRatio(ratio)} and needs ${required}.`,
  }));
  const message = `Some colours are too hard to read to be published. ${issues[0]?.message}`;
  throw new AppError("low_contrast", message, { issues, details: { failures } });
}
