const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

/**
 * Waits a quarter of the time for which nothing has happened: a minute while someone is editing
 * records, and a day in the end. Up to a tenth is taken off, so that imports drift apart.
 */
export function nextCheck(now: Date, quietSince: Date, isHealthy: boolean): Date {
  const quiet = now.getTime() - quietSince.getTime();
  const wait = Math.min(Math.max(quiet / 4, isHealthy ? HOUR : MINUTE), DAY);
  return new Date(now.getTime() + wait * (1 - Math.random() / 10));
}

export const LAPSE_DAYS = 7;

export function hasLapsed(now: Date, lapsingSince: Date): boolean {
  return now.getTime() - lapsingSince.getTime() >= LAPSE_DAYS * DAY;
}
