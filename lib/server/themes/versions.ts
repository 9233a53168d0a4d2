import type { Actor } from "@/lib/server/auth/actor";
import { db, type Transaction } from "@/lib/server/infra/database";
import type { ThemeVersion } from "@/lib/server/infra/generated/client";
import { paginate } from "@/lib/server/infra/paginate";
import { AppError } from "@/lib/validation/errors";
import { type ListQuery, listQuerySchema, type Paged } from "@/lib/validation/listing";
import type { Published } from "./publish-theme";
import { requireTheme, type ThemeRef } from "./require-theme";
import { type Look, lookOf } from "./stored-look";

const PAGE_SIZE = 50;

export type Version = Published & Look;

/** A number from outside, as one that is safe to look up; anything odd matches nothing. */
function lookupNumber(value: unknown): number {
  return /^\d{1,9}$/.test(String(value)) ? Number(value) : -1;
}

/** Published versions, newest first. */
export async function listVersions(
  actor: Actor,
  ref: ThemeRef,
  query: ListQuery = {},
): Promise<Paged<Published>> {
  const { id: themeId } = await requireTheme(actor, ref, "viewer");
  const { cursor, limit = PAGE_SIZE } = listQuerySchema.parse(query);
  const { items, nextCursor } = await paginate(
    { limit },
    {
      read: (range) =>
        db().themeVersion.findMany({
          where: { themeId, number: { gt: 0, lt: cursor ? lookupNumber(cursor) : undefined } },
          select: { number: true, publishedAt: true, publishedBy: true },
          orderBy: { number: "desc" },
          ...range,
        }),
      cursorOf: ({ number }) => number,
    },
  );
  return { items: items.map(({ number, ...rest }) => ({ version: number, ...rest })), nextCursor };
}

/** One version, or the live one. Number 0 is the look that the theme started with. */
export async function getVersion(actor: Actor, ref: ThemeRef, number?: unknown): Promise<Version> {
  const { id, liveVersion } = await requireTheme(actor, ref, "viewer");
  const row = await requireVersion(db(), id, number ?? liveVersion);
  const { publishedAt, publishedBy } = row;
  return { version: row.number, publishedAt, publishedBy, ...lookOf(row) };
}

export async function requireVersion(
  tx: Transaction,
  themeId: string,
  number: unknown,
): Promise<ThemeVersion> {
  const where = { themeId_number: { themeId, number: lookupNumber(number) } };
  const row = await tx.themeVersion.findUnique({ where });
  if (!row) throw new AppError("not_found", "There is no such version.");
  return row;
}
