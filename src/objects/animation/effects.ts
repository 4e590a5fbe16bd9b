/** The named ways in which an animation changes an object. */
import { clamp, mixColors, readColor, writeColor } from '../../color/color-text.js';
import { describeValue, didYouMean } from '../../diagnostics/wording.js';
import { Point } from '../../geometry/point.js';
import { Size } from '../../geometry/size.js';
import type { DataValue } from '../../model/types.js';
import { owner } from '../internals.js';
import type { Animation } from './animation.js';
import type { EasingFunction } from './easings.js';

/** Gives an object, a GraphObject or a Diagram, the state that it has at `time` on the way from one value to another. */
export type AnimationEffect = (
  object: DataValue,
  startValue: DataValue,
  endValue: DataValue,
  easing: EasingFunction,
  time: number,
  duration: number,
  animation: Animation,
) => void;

type Blend = (start: DataValue, end: DataValue, progress: number, object: DataValue) => unknown;

/** An easing that overshoots must not take a value out of its range. A value that is not set cannot be left gradually. */
function between(start: number, end: number, progress: number, least = -Infinity, most = Infinity): number {
  const value = start + (end - start) * progress;
  return Number.isFinite(value) ? Math.min(most, Math.max(least, value)) : end;
}

const number: Blend = (start, end, progress) => between(start, end, progress);
const length: Blend = (start, end, progress) => between(start, end, progress, 0);
const fraction: Blend = (start, end, progress) => between(start, end, progress, 0, 1);
const scale: Blend = (start, end, progress) => between(start, end, progress, 1e-4);
const point: Blend = (start, end, progress) =>
  new Point(between(start.x, end.x, progress), between(start.y, end.y, progress));
const size: Blend = (start, end, progress) =>
  new Size(between(start.width, end.width, progress, 0), between(start.height, end.height, progress, 0));

/** A colour fades to transparent without turning grey on the way. Gradients just switch. */
const color: Blend = (start, end, progress, object) => {
  const [from, to] = [start, end].map((paint: unknown) => {
    const css = paint ?? 'transparent';
    return typeof css === 'string' ? readColor(object.part?.[owner]?.tokens.color(css) ?? css) : null;
  });
  if (!from || !to) return end;
  const visible = from.alpha > 0 ? from : to;
  const [first, last] = [from, to].map((each) => (each.alpha > 0 ? each : { rgb: visible.rgb, alpha: 0 }));
  return writeColor(mixColors(first, last, clamp(progress)));
};

const BLENDS: Record<string, Blend> = {
  position: point,
  location: point,
  scale,
  opacity: fraction,
  angle: number,
  desiredSize: size,
  width: length,
  height: length,
  strokeWidth: length,
  strokeDashOffset: length,
  background: color,
  fill: color,
  stroke: color,
};

const effects = new Map<string, AnimationEffect>(
  Object.entries(BLENDS).map(([name, blend]) => [
    name,
    (object, start, end, easing, time, duration) => {
      const isBetween = time > 0 && time < duration;
      const value: unknown = isBetween
        ? blend(start, end, easing(time, 0, 1, duration), object)
        : time > 0
          ? end
          : start;
      // A group moves with its members, whose bounds would otherwise hold it where it is.
      if (blend === point && object.hasPlaceholder?.()) object.move(value, name === 'location');
      else object[name] = value;
    },
  ]),
);

export function defineEffect(name: string, effect: AnimationEffect): void {
  if (typeof effect !== 'function')
    throw new TypeError(`The effect "${name}" must be a function, not ${describeValue(effect)}.`);
  effects.set(name, effect);
}

export function findEffect(name: string): AnimationEffect {
  const effect = effects.get(name);
  if (effect) return effect;
  const hint = didYouMean(String(name), effects.keys()) || ' Define it with AnimationManager.defineAnimationEffect.';
  throw new RangeError(`There is no animation effect called ${describeValue(name)}.${hint}`);
}
