import { db } from "@/lib/server/infra/database";
import { deleteInBatches } from "@/lib/server/infra/delete-in-batches";
import { settings } from "@/lib/server/infra/settings";
import { daysAgo } from "@/lib/validation/days";

export async function pruneAuditLog(): Promise<void> {
  const { AUDIT_LOG_DAYS } = settings();
  if (AUDIT_LOG_DAYS === Infinity) return;
  const where = { createdAt: { lt: daysAgo(AUDIT_LOG_DAYS) } };
  await deleteInBatches((limit) => db().auditEntry.deleteMany({ where, limit }));
}
