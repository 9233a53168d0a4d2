import { isSuspended } from "@/lib/server/auth/access";
import type { Theme } from "@/lib/server/infra/generated/client";
import type { Worker } from "@/lib/server/infra/jobs";
import { transaction } from "@/lib/server/infra/transaction";
import { addVersion } from "./publish-theme";
import { SCHEDULE_QUEUE } from "./schedule-publish";
import { storedLookOf } from "./stored-look";

/** The schedule's row goes in the version's own transaction, so a repeated job finds nothing. */
export function runSchedule({ id, themeId }: { id: string; themeId: string }): Promise<void> {
  return transaction(async (tx) => {
    const [theme] = await tx.$queryRaw<Theme[]>`
      SELECT * FROM "Theme" WHERE id = ${themeId}::uuid FOR NO KEY UPDATE`;
    const schedule = await tx.scheduledPublish.findUnique({ where: { id } });
    if (!theme || !schedule) return;
    // The row stays, and resuming gives it a new job.
    if (await isSuspended(tx, theme.partnerId)) return;
    await tx.scheduledPublish.delete({ where: { id } });
    const actor = { kind: "operator", label: `${schedule.publishedBy}, by schedule` } as const;
    await addVersion(tx, actor, theme, storedLookOf(schedule));
  });
}

export const THEME_WORKERS: Worker[] = [{ queue: SCHEDULE_QUEUE, handle: runSchedule }];
