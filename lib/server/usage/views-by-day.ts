import { addDays, dayOf, lengthOf, type Period } from "@/lib/schemas/usage";
import { db } from "@/lib/server/infra/database";

export interface ViewsByDay extends Period {
  views: number;
  /** Every day of the period, the oldest first. */
  days: { day: string; views: number }[];
}

/** Of one partner, or of all. */
export async function viewsByDay(period: Period, partnerId?: string): Promise<ViewsByDay> {
  const sums = await db().dailyViews.groupBy({
    by: "day",
    where: { partnerId, day: { gte: new Date(period.from), lte: new Date(period.to) } },
    _sum: { views: true },
  });
  const byDay = new Map(sums.map(({ day, _sum }) => [dayOf(day.getTime()), _sum.views]));
  const days = Array.from({ length: lengthOf(period) }, (_, offset) => {
    const day = addDays(period.from, offset);
    return { day, views: byDay.get(day) ?? 0 };
  });
  return { ...period, views: days.reduce((sum, { views }) => sum + views, 0), days };
}
