import { guarded, reportFailure } from '../../diagnostics/problems.js';
import { describeValue } from '../../diagnostics/wording.js';
import type { Diagram } from '../../diagram/diagram.js';
import { Point } from '../../geometry/point.js';
import { Size } from '../../geometry/size.js';
import type { DataValue, ObjectData } from '../../model/types.js';
import type { Part } from '../../parts/part.js';
import { assignProperties } from '../../properties/assign-properties.js';
import * as kinds from '../../properties/kinds.js';
import { property, PropertyOwner } from '../../properties/property.js';
import type { GraphObject } from '../graph-object.js';
import { type EasingFunction, easingOf, exponential } from './easings.js';
import { type AnimationEffect, findEffect } from './effects.js';
import { addTrack, discharge, enlist, forShow, tick, tracks, wantsFrames } from './hooks.js';

/** One effect on one object. */
export interface Track {
  readonly effect: AnimationEffect;
  readonly start: DataValue;
  readonly end: DataValue;
  /** Whether the object returns to the start value afterwards. */
  readonly isCosmetic?: boolean;
}

const LINEAR = easingOf((fraction) => fraction);
const IN_OUT = easingOf((fraction) => (fraction < 0.5 ? 2 * fraction ** 2 : 1 - 2 * (1 - fraction) ** 2));

function diagramOf(object: object): Diagram | null {
  return 'animationManager' in object ? (object as Diagram) : ((object as GraphObject).diagram ?? null);
}

/**
 * Changes properties of objects, or of a diagram, over time. The changes are only for show: they reach neither the model
 * nor the undo history. For a user who prefers reduced motion, an animation jumps to its end.
 */
export class Animation extends PropertyOwner {
  static readonly EaseLinear: EasingFunction = LINEAR;
  static readonly EaseInOutQuad: EasingFunction = IN_OUT;
  static readonly EaseInQuad: EasingFunction = easingOf((fraction) => fraction ** 2);
  static readonly EaseOutQuad: EasingFunction = easingOf((fraction) => 1 - (1 - fraction) ** 2);
  static readonly EaseInExpo: EasingFunction = easingOf(exponential);
  static readonly EaseOutExpo: EasingFunction = easingOf((fraction) => 1 - exponential(1 - fraction));

  /** The milliseconds of one run. NaN stands for the AnimationManager's duration. */
  @property(kinds.numberWhere('at least 1, or NaN', (value) => !(value < 1)), NaN) declare duration: number;
  /** How many times it runs. It may be Infinity. */
  @property(kinds.numberWhere('a whole number from 1', (value) => value >= 1 && Math.floor(value) === value), 1)
  declare runCount: number;
  /** Whether each run is followed by the same in reverse. */
  @property(kinds.boolean, false) declare reversible: boolean;
  /** Whether the view may leave the document, and ignores its changing bounds, while this runs. */
  @property(kinds.boolean, true) declare isViewportUnconstrained: boolean;
  /** Called when it has run its course or is stopped. */
  @property(kinds.callback, null) declare finished: ((animation: Animation) => void) | null;
  /** How values gather and lose speed. */
  easing: EasingFunction = IN_OUT;

  /** @internal */
  readonly [tracks] = new Map<object, Map<string, Track>>();
  readonly #temporaryParts = new Map<Part, Diagram>();
  readonly #states = new Map<object, ObjectData>();
  /** The diagram in which it is running. */
  #diagram: Diagram | null = null;
  #elapsed = 0;
  /** The clock at the last frame, or NaN if time is not passing. */
  #lastTime = NaN;
  #isSuspended = false;
  /** An animation that has ended can be started again as it is, but adding to it begins a new one. */
  #isSpent = false;

  constructor(init?: Partial<Animation>) {
    super();
    assignProperties(this, init);
  }

  get [Symbol.toStringTag](): string {
    return 'Animation';
  }

  /** Whether it has started and not yet ended. */
  get isAnimating(): boolean {
    return this.#diagram !== null;
  }

  /** @internal */
  get [wantsFrames](): boolean {
    return this.#diagram !== null && !this.#isSuspended;
  }

  /** Animates a property, or an effect of your own, from one value to another. If `cosmetic`, it ends as it started. */
  add(
    object: GraphObject | Diagram,
    effectName: string,
    startValue: DataValue,
    endValue: DataValue,
    cosmetic = false,
  ): this {
    if (typeof object !== 'object' || object === null)
      throw new TypeError(`${describeValue(object)} cannot be animated.`);
    const [start, end] = [startValue, endValue].map((value) =>
      value instanceof Point || value instanceof Size ? value.copy() : value,
    );
    this[addTrack](object, effectName, { effect: findEffect(effectName), start, end, isCosmetic: cosmetic });
    return this;
  }

  /** Has a part in the diagram for only as long as the animation runs, such as the copy of one that is being deleted. */
  addTemporaryPart(part: Part, diagram: Diagram): this {
    this.#renew();
    this.#temporaryParts.set(part, diagram);
    return this;
  }

  /** An object in which an effect can keep notes about what it animates, until the animation ends. */
  getTemporaryState(object: GraphObject | Diagram): ObjectData {
    if (!this.#states.has(object)) this.#states.set(object, {});
    return this.#states.get(object)!;
  }

  /** Starts it, with the next frame. It does nothing unless some object is in a diagram. */
  start(): this {
    const diagram = [...this.#temporaryParts.values(), ...[...this[tracks].keys()].map(diagramOf)].find(Boolean);
    if (this.#diagram || !diagram) return this;
    const manager = diagram.animationManager;
    this.#elapsed = 0;
    this.#lastTime = NaN;
    this.#isSuspended = this.#isSpent = false;
    this.#diagram = diagram;
    if (this.#temporaryParts.size > 0) {
      manager[forShow](() => {
        for (const [part, holder] of this.#temporaryParts) {
          if (!holder.findLayer(part.layerName)?.isTemporary) part.layerName = 'Tool';
          holder.add(part);
        }
      });
    }
    if (manager[enlist](this)) return this;
    const wait = this.#totalTime(diagram);
    this.#end(diagram);
    // Programs chain animations through `finished`, often in a loop, so it keeps its time.
    if (this.finished) setTimeout(() => this.#tellFinished(diagram), wait);
    return this;
  }

  /** Ends it now, and gives the objects their final values. */
  stop(): this {
    const diagram = this.#diagram;
    if (!diagram) return this;
    this.#end(diagram);
    this.#tellFinished(diagram);
    return this;
  }

  /** Holds it where it is, until {@link resume}. */
  suspend(): this {
    this.#isSuspended = true;
    this.#lastTime = NaN;
    return this;
  }

  /** Lets a suspended animation go on. */
  resume(): this {
    this.#isSuspended = false;
    this.#diagram?.animationManager[enlist](this);
    return this;
  }

  /** Shows a running or suspended animation as it is that many milliseconds after its start. */
  advanceTo(time: number): this {
    if (!(time >= 0)) throw new RangeError(`The time must be a number from 0, not ${describeValue(time)}.`);
    const diagram = this.#diagram;
    this.#elapsed = time;
    diagram?.animationManager[forShow](() => this.#show(diagram));
    return this;
  }

  /** @internal */
  [addTrack](object: object, name: string, track: Track): void {
    this.#renew();
    this[tracks].set(object, (this[tracks].get(object) ?? new Map<string, Track>()).set(name, track));
  }

  /** @internal */
  [tick](now: number): boolean {
    const diagram = this.#diagram;
    if (!diagram) return false;
    this.#elapsed += now - this.#lastTime || 0;
    this.#lastTime = now;
    if (this.#elapsed >= this.#totalTime(diagram)) return true;
    this.#show(diagram);
    // An endless animation of objects that have all been removed would ask for frames for ever.
    return this.runCount === Infinity && ![...this[tracks].keys()].some(diagramOf);
  }

  #renew(): void {
    if (!this.#isSpent) return;
    this.#isSpent = false;
    this[tracks].clear();
    this.#temporaryParts.clear();
  }

  #runTime(diagram: Diagram): number {
    return this.duration || diagram.animationManager.duration;
  }

  #totalTime(diagram: Diagram): number {
    return this.#runTime(diagram) * this.runCount * (this.reversible ? 2 : 1);
  }

  #show(diagram: Diagram): void {
    const duration = this.#runTime(diagram);
    const period = this.reversible ? 2 * duration : duration;
    const phase = this.#elapsed >= this.#totalTime(diagram) ? period : this.#elapsed % period;
    this.#apply(diagram, () => (phase > duration ? period - phase : phase));
  }

  #apply(diagram: Diagram, timeOf: (track: Track) => number): void {
    const duration = this.#runTime(diagram);
    for (const [object, own] of this[tracks]) {
      for (const [name, track] of own) {
        try {
          track.effect(object, track.start, track.end, this.easing, timeOf(track), duration, this);
        } catch (cause) {
          own.delete(name);
          reportFailure(diagram, `Animating "${name}" of ${String(object)}`, cause);
        }
      }
    }
  }

  #end(diagram: Diagram): void {
    this.#diagram = null;
    this.#isSpent = true;
    diagram.animationManager[discharge](this, () => {
      this.#apply(diagram, (track) => (this.reversible || track.isCosmetic ? 0 : this.#runTime(diagram)));
      for (const [part, holder] of this.#temporaryParts) holder.remove(part);
      this.#states.clear();
    });
  }

  #tellFinished(diagram: Diagram): void {
    guarded(diagram, 'Animation.finished', () => this.finished?.(this));
  }
}
