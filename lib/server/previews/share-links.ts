import { shareLinkSchema } from "@/lib/schemas/themes";
import { record } from "@/lib/server/audit/record";
import { lookupId } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import { hashToken, randomToken } from "@/lib/server/infra/secrets";
import { settings } from "@/lib/server/infra/settings";
import { changeTheme, requireTheme, type ThemeRef } from "@/lib/server/themes/require-theme";
import { DAY_MS } from "@/lib/validation/days";
import { AppError, parseInput } from "@/lib/validation/errors";

const MOST_LINKS = 20;

export interface ShareLink {
  id: string;
  createdBy: string;
  expiresAt: Date;
}

/** Only the link's hash is stored, so this is the one time that it can be read. */
export function createShareLink(
  actor: Actor,
  ref: ThemeRef,
  input: unknown,
): Promise<ShareLink & { url: string }> {
  return changeTheme(actor, ref, undefined, async (tx, { id: themeId, name, partnerId }) => {
    const { days } = parseInput(shareLinkSchema, input);
    await tx.shareLink.deleteMany({ where: { themeId, expiresAt: { lt: new Date() } } });
    if ((await tx.shareLink.count({ where: { themeId } })) >= MOST_LINKS) {
      throw new AppError("conflict", `A theme can have ${MOST_LINKS} links. Revoke one first.`);
    }
    const token = randomToken();
    const expiresAt = new Date(Date.now() + days * DAY_MS);
    const { id, createdBy } = await tx.shareLink.create({
      data: { themeId, hash: hashToken(token), createdBy: actor.label, expiresAt },
    });
    const summary = `Shared the draft of the theme ${name} by a link`;
    await record(tx, actor, { action: "theme.shared", summary, partnerId });
    return { id, createdBy, expiresAt, url: new URL(`/share/${token}`, settings().APP_URL).href };
  });
}

export async function listShareLinks(actor: Actor, ref: ThemeRef): Promise<ShareLink[]> {
  const { id: themeId } = await requireTheme(actor, ref, "viewer");
  return db().shareLink.findMany({
    where: { themeId, expiresAt: { gt: new Date() } },
    select: { id: true, createdBy: true, expiresAt: true },
    orderBy: { id: "desc" },
  });
}

export function revokeShareLink(actor: Actor, ref: ThemeRef, id: string): Promise<void> {
  return changeTheme(actor, ref, undefined, async (tx, { id: themeId, name, partnerId }) => {
    const { count } = await tx.shareLink.deleteMany({ where: { id: lookupId(id), themeId } });
    if (count === 0) throw new AppError("not_found", "There is no such link.");
    const summary = `Revoked a link to the draft of the theme ${name}`;
    await record(tx, actor, { action: "theme.unshared", summary, partnerId });
  });
}
