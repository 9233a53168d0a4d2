import type { Worker } from "@/lib/server/infra/jobs";

export const EMAIL_WORKERS: Worker[] = [];
