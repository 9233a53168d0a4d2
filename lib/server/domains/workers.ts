import type { Worker } from "@/lib/server/infra/jobs";

export const DOMAIN_WORKERS: Worker[] = [];
