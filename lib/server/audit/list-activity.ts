import { z } from "zod";
import { requirePartner } from "@/lib/server/auth/access";
import { type Actor, requireAdmin } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import type { AuditEntry } from "@/lib/server/infra/generated/client";
import { paginate } from "@/lib/server/infra/paginate";
import { containing, type ListQuery, listQuerySchema, type Paged } from "@/lib/validation/listing";
import { RUN_GAP_MS } from "./record-edit";

const PAGE_SIZE = 50;
const ENTRIES_READ = 500;

const entryId = z.guid().optional().catch(undefined);
/** Saved links name the cursor `before`. */
const querySchema = listQuerySchema.extend({ cursor: entryId, before: entryId });

export interface Activity extends Omit<AuditEntry, "partnerId" | "edit"> {
  /** Null for a change to the studio itself, or to a partner that has since been deleted. */
  partner: { slug: string; name: string } | null;
  /** How many changes in a row this stands for, as when a draft saves itself. */
  times: number;
}

/** A partner's audit log or, for null, the whole one; newest first. */
export async function listActivity(
  actor: Actor,
  slug: string | null,
  query: ListQuery = {},
): Promise<Paged<Activity>> {
  const partnerId = slug === null ? undefined : (await requirePartner(actor, slug, "viewer")).id;
  if (!partnerId) requireAdmin(actor, "read");
  const { search, before, cursor = before, limit = PAGE_SIZE } = querySchema.parse(query);
  const OR = ["summary", "actor", "actorEmail", "action"].map((field) => ({
    [field]: containing(search),
  }));
  const rows = await db().auditEntry.findMany({
    where: { partnerId, id: { lt: cursor }, OR: search ? OR : undefined },
    orderBy: { id: "desc" },
    take: ENTRIES_READ + 1,
  });
  const read = intoRuns(rows.slice(0, ENTRIES_READ));
  // Long runs make a short page, after which the row that was read in excess says that more follow.
  const { items: runs, nextCursor } = await paginate(
    { limit: Math.min(limit, read.length) },
    {
      read: () => [...read, ...intoRuns(rows.slice(ENTRIES_READ))],
      cursorOf: ({ oldest }) => oldest.id,
    },
  );
  const partners = await db().partner.findMany({
    where: { id: { in: runs.flatMap(({ newest }) => newest.partnerId ?? []) } },
    select: { id: true, slug: true, name: true },
  });
  const named = new Map(partners.map(({ id, ...partner }) => [id, partner]));
  const items = runs.map(({ newest: { partnerId, edit, ...entry }, times }) => ({
    ...entry,
    times,
    partner: named.get(partnerId ?? "") ?? null,
  }));
  return { items, nextCursor };
}

interface Run {
  newest: AuditEntry;
  oldest: AuditEntry;
  times: number;
}

function intoRuns(rows: AuditEntry[]): Run[] {
  const runs: Run[] = [];
  for (const row of rows) {
    const run = runs.at(-1);
    if (run && repeats(run.oldest, row))
      Object.assign(run, { oldest: row, times: run.times + row.times });
    else runs.push({ newest: row, oldest: row, times: row.times });
  }
  return runs;
}

function repeats(later: AuditEntry, earlier: AuditEntry): boolean {
  const fields = ["summary", "actor", "actorEmail", "partnerId"] as const;
  const isSoon = later.createdAt.getTime() - earlier.createdAt.getTime() < RUN_GAP_MS;
  return isSoon && fields.every((field) => later[field] === earlier[field]);
}
