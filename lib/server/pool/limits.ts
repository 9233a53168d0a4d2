const MEBIBYTE = 1024 * 1024;

export const POOL_LIMITS = {
  /** Of a child while it runs a job, native libraries included. */
  bytes: 400 * MEBIBYTE,
  /** A child left larger than this is replaced, or the next job would pay for its leavings. */
  idleBytes: 220 * MEBIBYTE,
  /** From asking to the answer. With a body's wait for room, under the 30 s that proxies allow. */
  seconds: 22,
  waitingEach: 32,
  waitingInAll: 512,
} as const;
