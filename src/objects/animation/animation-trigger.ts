import type { Animation } from './animation.js';
import type { EasingFunction } from './easings.js';

/** When the animation of a triggered change begins. */
export enum TriggerStart {
  /** Bundled within a transaction, and otherwise immediate. */
  Default = 1,
  /** At once, in an animation of its own. */
  Immediate = 2,
  /** When the transaction ends, as part of the default animation. */
  Bundled = 3,
}

/** The settings of the animations that an immediate trigger starts. */
export interface AnimationSettings {
  duration?: number;
  easing?: EasingFunction;
  finished?: (animation: Animation) => void;
}

/** Animates a property of an object whenever it changes. */
export class AnimationTrigger {
  /** @deprecated Use {@link TriggerStart.Default}. */
  static readonly Default = TriggerStart.Default;
  /** @deprecated Use {@link TriggerStart.Immediate}. */
  static readonly Immediate = TriggerStart.Immediate;
  /** @deprecated Use {@link TriggerStart.Bundled}. */
  static readonly Bundled = TriggerStart.Bundled;

  /** The property to animate. */
  propertyName: string;
  /** Used when the animation starts immediately. */
  animationSettings: AnimationSettings | null;
  /** When the animation begins. Giving settings to the constructor makes it Immediate. */
  startCondition: TriggerStart;

  constructor(propertyName: string, animationSettings?: AnimationSettings | null, startCondition?: TriggerStart) {
    this.propertyName = propertyName;
    this.animationSettings = animationSettings ?? null;
    this.startCondition = startCondition ?? (animationSettings ? TriggerStart.Immediate : TriggerStart.Default);
  }

  get [Symbol.toStringTag](): string {
    return 'AnimationTrigger';
  }

  /** A trigger with the same settings. */
  copy(): AnimationTrigger {
    return new AnimationTrigger(
      this.propertyName,
      this.animationSettings && { ...this.animationSettings },
      this.startCondition,
    );
  }
}
