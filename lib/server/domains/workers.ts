import type { Worker } from "@/lib/server/infra/jobs";
import { CHECK_QUEUE, checkDueDomains } from "./check/check-due";

export const DOMAIN_WORKERS: Worker[] = [
  {
    queue: CHECK_QUEUE,
    cron: "* * * * *",
    concurrency: 2,
    handle: async () => void (await checkDueDomains()),
  },
];
