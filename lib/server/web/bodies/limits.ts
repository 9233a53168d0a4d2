const KIB = 1024;
const MIB = 1024 * KIB;

/** Sizes are in bytes. docs/operating/limits.md explains each. */
export const BODY_LIMITS = {
  /** What anyone may send. No lookup is spent on a body this small. */
  anonymous: 64 * KIB,
  json: MIB,
  /** Above every file's limit, so that a route can name its own. */
  multipart: 24 * MIB,
  /** Of the small bodies that are still arriving. */
  anonymousTotal: 16 * MIB,
  /** Of the larger ones, until they are answered. */
  knownTotal: 160 * MIB,
  partnerTotal: 48 * MIB,
  /** How many of a partner's requests may wait for room, and how long. */
  partnerQueue: 100,
  queueMs: 7000,
  /** For a small body to arrive, and the longest pause in a larger one. */
  pauseMs: 30_000,
  /** With the wait for room, this is within Node's five minutes, whose refusal gives no reason. */
  uploadMs: 270_000,
};

export type BodyLimits = typeof BODY_LIMITS;
