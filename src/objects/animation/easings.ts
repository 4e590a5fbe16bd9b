/** The value at `time`, of one that leaves `start` at time 0 and has changed by `change` at `duration`. */
export type EasingFunction = (time: number, start: number, change: number, duration: number) => number;

/** Makes an easing function of a curve from (0, 0) to (1, 1). */
export function easingOf(curve: (fraction: number) => number): EasingFunction {
  return (time, start, change, duration) => start + change * curve(time / duration);
}

/** Doubles ten times on its way, and is shifted to start at exactly 0. */
export function exponential(fraction: number): number {
  return (1024 ** fraction - 1) / 1023;
}
