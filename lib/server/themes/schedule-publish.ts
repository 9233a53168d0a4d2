import { scheduleSchema } from "@/lib/schemas/themes";
import { record } from "@/lib/server/audit/record";
import type { Actor } from "@/lib/server/auth/actor";
import { db, type Transaction } from "@/lib/server/infra/database";
import type { Theme } from "@/lib/server/infra/generated/client";
import { enqueue, type Queue } from "@/lib/server/infra/jobs";
import { AppError, parseInput } from "@/lib/validation/errors";
import { publishableLook } from "./publish-theme";
import { changeTheme, requireTheme, type ThemeRef } from "./require-theme";
import { toVersionData } from "./stored-look";

export const SCHEDULE_QUEUE: Queue<{ id: string; themeId: string }> = {
  name: "scheduled-publish",
  options: { retryLimit: 100, retryDelay: 15, expireInSeconds: 60 },
};

export interface Schedule {
  at: Date;
  publishedBy: string;
}

/** Sets the draft, as it is now, to be published later. It replaces the theme's earlier schedule. */
export async function schedulePublish(
  actor: Actor,
  ref: ThemeRef,
  input: unknown,
  expectedRevision?: number,
): Promise<Schedule> {
  return changeTheme(actor, ref, expectedRevision, async (tx, theme) => {
    const { id: themeId, name, partnerId } = theme;
    const { at } = parseInput(scheduleSchema, input);
    const { compiledWording, ...version } = toVersionData(actor, publishableLook(theme));
    await tx.scheduledPublish.deleteMany({ where: { themeId } });
    const { id } = await tx.scheduledPublish.create({ data: { themeId, at, ...version } });
    await enqueue(tx, SCHEDULE_QUEUE, { id, themeId }, at);
    const summary = `Scheduled the theme ${name} for ${at.toISOString().slice(0, 16).replace("T", " ")} UTC`;
    await record(tx, actor, { action: "theme.scheduled", summary, partnerId });
    return { at, publishedBy: actor.label };
  });
}

export async function getSchedule(actor: Actor, ref: ThemeRef): Promise<Schedule | null> {
  const { id: themeId } = await requireTheme(actor, ref, "viewer");
  return db().scheduledPublish.findUnique({
    where: { themeId },
    select: { at: true, publishedBy: true },
  });
}

export function cancelSchedule(actor: Actor, ref: ThemeRef): Promise<void> {
  return changeTheme(actor, ref, undefined, async (tx, theme) => {
    if (await dropSchedule(tx, actor, theme)) return;
    throw new AppError("conflict", "Nothing is scheduled. It may have been published already.");
  });
}

/** For a theme that the transaction has locked. Resolves to whether it had a schedule. */
export async function dropSchedule(
  tx: Transaction,
  actor: Actor,
  { id: themeId, name, partnerId }: Theme,
): Promise<boolean> {
  const { count } = await tx.scheduledPublish.deleteMany({ where: { themeId } });
  if (count === 0) return false;
  const summary = `Cancelled the scheduled publish of the theme ${name}`;
  await record(tx, actor, { action: "theme.unscheduled", summary, partnerId });
  return true;
}

/**
 * For the transaction that resumes a partner. A schedule that fell due meanwhile goes ahead, unless
 * an admin has published since its time: had it not been held, that version would have replaced it.
 */
export async function resumeSchedules(
  tx: Transaction,
  actor: Actor,
  partnerId: string,
): Promise<void> {
  const schedules = await tx.scheduledPublish.findMany({
    where: { theme: { partnerId } },
    select: { id: true, themeId: true, at: true, theme: { select: { name: true } } },
  });
  for (const { id, themeId, at, theme } of schedules) {
    if (await tx.themeVersion.count({ where: { themeId, publishedAt: { gt: at } } })) {
      await tx.scheduledPublish.deleteMany({ where: { id } });
      const summary = `Cancelled the held publish of the theme ${theme.name}, which has a newer version`;
      await record(tx, actor, { action: "theme.unscheduled", summary, partnerId });
    } else {
      await enqueue(tx, SCHEDULE_QUEUE, { id, themeId }, at);
    }
  }
}
