import { pruneRevokedSessions } from "@/lib/server/auth/session";
import type { Worker } from "@/lib/server/infra/jobs";
import { RESET_REQUESTS, sendResetLink } from "./request-password-reset";

export const USER_WORKERS: Worker[] = [
  { queue: RESET_REQUESTS, handle: sendResetLink },
  { queue: { name: "session-prune" }, handle: pruneRevokedSessions, cron: "41 * * * *" },
];
