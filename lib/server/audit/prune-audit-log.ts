import { db } from "@/lib/server/infra/database";
import { deleteInBatches } from "@/lib/server/infra/delete-in-batches";
import { settings } from "@/lib/server/infra/settings";

export async function pruneAuditLog(): Promise<void> {
  const { AUDIT_LOG_DAYS } = settings();
  if (AUDIT_LOG_DAYS === Infinity) return;
  const where = { createdAt: { lt: new Date(Date.now() - AUDIT_LOG_DAYS * 86_400_000) } };
  await deleteInBatches((limit) => db().auditEntry.deleteMany({ where, limit }));
}
