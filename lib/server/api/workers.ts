import type { Worker } from "@/lib/server/infra/jobs";
import { forgetExpiredCalls } from "./idempotency";

export const API_WORKERS: Worker[] = [
  { queue: { name: "idempotency-prune" }, handle: forgetExpiredCalls, cron: "29 * * * *" },
];
