/** 0 at `from` and 1 at `to`, level beyond either: a threshold without a cliff. */
export function ramp(value: number, from: number, to: number): number {
  return Math.min(1, Math.max(0, (value - from) / (to - from)));
}
