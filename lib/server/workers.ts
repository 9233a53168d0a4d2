import { ASSET_WORKERS } from "@/lib/server/assets/workers";
import { pruneAuditLog } from "@/lib/server/audit/prune-audit-log";
import { DOMAIN_WORKERS } from "@/lib/server/domains/workers";
import { EMAIL_WORKERS } from "@/lib/server/email/workers";
import { forgetExpiredCalls } from "@/lib/server/infra/idempotency";
import { startWorkers } from "@/lib/server/infra/jobs";
import { THEME_WORKERS } from "@/lib/server/themes/workers";
import { USAGE_WORKERS } from "@/lib/server/usage/workers";
import { USER_WORKERS } from "@/lib/server/users/workers";
import { WEBHOOK_WORKERS } from "@/lib/server/webhooks/workers";

export function startBackgroundWork(): Promise<() => Promise<void>> {
  return startWorkers([
    ...THEME_WORKERS,
    ...ASSET_WORKERS,
    { queue: { name: "audit-prune" }, handle: pruneAuditLog, cron: "53 * * * *" },
    ...USAGE_WORKERS,
    ...USER_WORKERS,
    ...DOMAIN_WORKERS,
    ...EMAIL_WORKERS,
    ...WEBHOOK_WORKERS,
    { queue: { name: "idempotency-prune" }, handle: forgetExpiredCalls, cron: "29 * * * *" },
  ]);
}
