import { z } from "zod";
import { requirePartner } from "@/lib/server/auth/access";
import { type Actor, requireAdmin } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import type { AuditEntry } from "@/lib/server/infra/generated/client";
import { containing, listingSchema, type ListQuery } from "@/lib/validation/listing";

const PAGE_SIZE = 50;
const ENTRIES_READ = 500;
const RUN_GAP_MS = 30 * 60 * 1000;

const querySchema = listingSchema.extend({ before: z.guid().optional().catch(undefined) });

export interface Activity extends Omit<AuditEntry, "partnerId"> {
  /** Null for a change to the studio itself, or to a partner that has since been deleted. */
  partner: { slug: string; name: string } | null;
  /** How many entries in a row this stands for, as when a draft saves itself. */
  times: number;
}

/** A partner's audit log or, for null, the whole one; newest first. Pass `next` back as `before`. */
export async function listActivity(
  actor: Actor,
  slug: string | null,
  query: ListQuery = {},
): Promise<{ entries: Activity[]; next?: string }> {
  const partnerId = slug === null ? undefined : (await requirePartner(actor, slug, "viewer")).id;
  if (!partnerId) requireAdmin(actor, "read");
  const { search, before } = querySchema.parse(query);
  const OR = ["summary", "actor", "actorEmail", "action"].map((field) => ({
    [field]: containing(search),
  }));
  const rows = await db().auditEntry.findMany({
    where: { partnerId, id: { lt: before }, OR: search ? OR : undefined },
    orderBy: { id: "desc" },
    take: ENTRIES_READ + 1,
  });
  const runs = intoRuns(rows.slice(0, ENTRIES_READ)).slice(0, PAGE_SIZE);
  const partners = await db().partner.findMany({
    where: { id: { in: runs.flatMap(({ newest }) => newest.partnerId ?? []) } },
    select: { id: true, slug: true, name: true },
  });
  const named = new Map(partners.map(({ id, ...partner }) => [id, partner]));
  const entries = runs.map(({ newest: { partnerId, ...entry }, times }) => ({
    ...entry,
    times,
    partner: named.get(partnerId ?? "") ?? null,
  }));
  const oldest = runs.at(-1)?.oldest;
  return { entries, next: oldest === rows.at(-1) ? undefined : oldest?.id };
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
    if (run && repeats(run.oldest, row)) Object.assign(run, { oldest: row, times: run.times + 1 });
    else runs.push({ newest: row, oldest: row, times: 1 });
  }
  return runs;
}

function repeats(later: AuditEntry, earlier: AuditEntry): boolean {
  const fields = ["summary", "actor", "actorEmail", "partnerId"] as const;
  const isSoon = later.createdAt.getTime() - earlier.createdAt.getTime() < RUN_GAP_MS;
  return isSoon && fields.every((field) => later[field] === earlier[field]);
}
