import { DOMAIN_WORKERS } from "@/lib/server/domains/workers";
import { EMAIL_WORKERS } from "@/lib/server/email/workers";
import { startWorkers } from "@/lib/server/infra/jobs";

export function startBackgroundWork(): Promise<() => Promise<void>> {
  return startWorkers([...DOMAIN_WORKERS, ...EMAIL_WORKERS]);
}
