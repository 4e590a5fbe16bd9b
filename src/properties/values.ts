/** How an object holds the values of its declared properties, most of which it shares with other objects. */
import type { PropertySpec } from './property.js';

/**
 * The shared values by slot, and then an object's own specs and values, alternating. One that holds none of the
 * latter is never changed, so objects share it too.
 */
export type Values = [shared: unknown[], ...own: unknown[]];

/** An object keeps this many changed values beside the shared ones, before it takes a full set of its own. */
const MOST_OWN_VALUES = 6;

/** One change, made to one object after another. */
interface Streak {
  readonly spec: PropertySpec;
  readonly value: unknown;
  count: number;
  result: Values | null;
}

/** A full set takes as much memory as about this many changed values. */
const LONG_STREAK = 12;

/** By the values that the objects had before. */
const streaks = new WeakMap<Values, Streak>();

/** The same values, in a form that can be shared. */
export function merged(values: Values): Values {
  const all = values[0].slice();
  for (let i = 1; i < values.length; i += 2) all[(values[i] as PropertySpec).slot] = values[i + 1];
  return [all];
}

/** Objects that were alike and are changed alike, as links are when a layout gives them spots, go on sharing. */
function continued(values: Values, spec: PropertySpec, value: unknown): Values | null {
  const streak = streaks.get(values);
  if (streak?.spec !== spec || streak.value !== value) streaks.set(values, { spec, value, count: 1, result: null });
  else if (++streak.count > LONG_STREAK) return (streak.result ??= merged([values[0], spec, value]));
  return null;
}

/** Adds a value of an object's own. Unlike push, this leaves no spare capacity, which would cost more than the values. */
export function withOwn(values: Values, spec: PropertySpec, value: unknown): Values {
  // Only points, spots and the like start a streak. A handler in one would keep its diagram alive.
  if (values.length === 1) return (spec.kind.equals && continued(values, spec, value)) ?? [values[0], spec, value];
  if (values.length === 3) return [values[0], values[1], values[2], spec, value];
  const longer = values.toSpliced(values.length, 0, spec, value) as Values;
  return values.length > 2 * MOST_OWN_VALUES ? merged(longer) : longer;
}
