import type { Actor } from "@/lib/server/auth/actor";
import type { Transaction } from "@/lib/server/infra/database";
import type { AuditEntry, Theme } from "@/lib/server/infra/generated/client";
import type { FieldPath } from "@/lib/theme/document";
import { listFields } from "@/lib/theme/document/labels";
import { authorOf } from "./record";

/** Changes that are further apart than this are told apart. */
export const RUN_GAP_MS = 30 * 60 * 1000;

const ACTION = "theme.edited";
/** More than the people who edit one partner's drafts at the same time. */
const ENTRIES_READ = 20;
const FIELDS_NAMED = 8;

type Edit = { themeId: string; fields: FieldPath[] };

/**
 * Logs a save of a draft, whose theme the transaction has locked. The editor saves after every
 * pause in typing, so the entry replaces that of the same person's previous save and sums both up.
 */
export async function recordEdit(
  tx: Transaction,
  actor: Actor,
  { id: themeId, name, partnerId }: Theme,
  changed: FieldPath[],
): Promise<void> {
  const author = authorOf(actor);
  const earlier = (await latestEdits(tx, partnerId)).find(
    (entry) =>
      editOf(entry)?.themeId === themeId &&
      entry.actor === author.actor &&
      entry.actorEmail === author.actorEmail,
  );
  // A new id rather than an update, since the log is ordered by id.
  if (earlier) await tx.auditEntry.deleteMany({ where: { id: earlier.id } });
  const fields = [...new Set([...(editOf(earlier)?.fields ?? []), ...changed])];
  await tx.auditEntry.create({
    data: {
      ...author,
      partnerId,
      action: ACTION,
      summary: `Edited the draft of the theme ${name}: ${listFields(fields, FIELDS_NAMED)}`,
      times: (earlier?.times ?? 0) + 1,
      edit: { themeId, fields } satisfies Edit,
    },
  });
}

/** Those since anything else happened, so that no edit seems to follow the publish that it preceded. */
async function latestEdits(tx: Transaction, partnerId: string): Promise<AuditEntry[]> {
  const entries = await tx.auditEntry.findMany({
    where: { partnerId },
    orderBy: { id: "desc" },
    take: ENTRIES_READ,
  });
  const since = Date.now() - RUN_GAP_MS;
  const end = entries.findIndex(
    ({ action, createdAt }) => action !== ACTION || createdAt.getTime() < since,
  );
  return end < 0 ? entries : entries.slice(0, end);
}

function editOf(entry?: AuditEntry): Edit | undefined {
  return (entry?.edit ?? undefined) as Edit | undefined;
}
