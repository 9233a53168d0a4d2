import { record } from "@/lib/server/audit/record";
import type { Actor } from "@/lib/server/auth/actor";
import type { Transaction } from "@/lib/server/infra/database";
import type { Theme } from "@/lib/server/infra/generated/client";
import { announceChange } from "@/lib/server/sites/changes";
import type { ThemeDocument } from "@/lib/theme/document";
import { readableLook } from "./readable-look";
import { changeTheme, type ThemeRef } from "./require-theme";
import { type StoredLook, toVersionData } from "./stored-look";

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
  return changeTheme(actor, ref, expectedRevision, (tx, theme) =>
    addVersion(tx, actor, theme, publishableLook(theme)),
  );
}

/** The draft as a version would hold it. Refused if its colours are too hard to read. */
export function publishableLook({ draft, compiledCss }: Theme): StoredLook {
  return { ...readableLook(draft as ThemeDocument), compiledCss };
}

/** Appends a version to a theme that the transaction has locked, and makes it live. */
export async function addVersion(
  tx: Transaction,
  actor: Actor,
  theme: Theme,
  look: StoredLook,
): Promise<Published> {
  const { id: themeId, name, partnerId } = theme;
  const number = theme.liveVersion + 1;
  const { publishedAt, publishedBy } = await tx.themeVersion.create({
    data: { themeId, number, ...toVersionData(actor, look) },
  });
  await tx.theme.update({ where: { id: themeId }, data: { liveVersion: number } });
  await announceChange(tx, partnerId);
  const summary = `Published version ${number} of the theme ${name}`;
  const facts = { theme: name, version: number };
  await record(tx, actor, { action: "theme.published", summary, partnerId, facts });
  return { version: number, publishedAt, publishedBy };
}
