import { GoSet } from '../../collections/set.js';
import { guarded } from '../../diagnostics/problems.js';
import { Point } from '../../geometry/point.js';
import { Animation } from '../../objects/animation/animation.js';
import { TriggerStart } from '../../objects/animation/animation-trigger.js';
import { type AnimationEffect, defineEffect } from '../../objects/animation/effects.js';
import {
  addTrack,
  animateView,
  discharge,
  enlist,
  forShow,
  tick,
  tracks,
  triggered,
  wantsFrames,
} from '../../objects/animation/hooks.js';
import type { GraphObject } from '../../objects/graph-object.js';
import { attachments } from '../../objects/internals.js';
import type { Part } from '../../parts/part.js';
import { state } from '../../parts/part-state.js';
import * as kinds from '../../properties/kinds.js';
import { property, propertyChanged, PropertyOwner } from '../../properties/property.js';
import type { Diagram } from '../diagram.js';
import type { Engine } from '../engine.js';
import { engine } from '../internals.js';
import { frameStarted, holdsViewport, isMoving, partShown, trueOldValue, updateEnded, updateStarted } from './hooks.js';
import { MOST_ANIMATED_PARTS, Movements } from './movements.js';
import { fadeIn, glideFrom, isSameOutlook, type Outlook, outlookOf } from './view-tracks.js';

/** How a new model comes into view. */
export enum AnimationStyle {
  /** The whole diagram fades in. */
  Default = 1,
  /** The nodes spread out from the origin. */
  AnimateLocations = 2,
  /** Only what an "InitialAnimationStarting" listener adds is animated. */
  None = 3,
}

/** The transactions of the commands that fold and unfold. Their names are also the reasons for their animations. */
const FOLDING = /^(Collapse|Expand) (Tree|SubGraph)$/;

let reducedMotion: MediaQueryList | undefined;

function prefersReducedMotion(): boolean {
  return (reducedMotion ??= globalThis.matchMedia?.('(prefers-reduced-motion: reduce)'))?.matches ?? false;
}

/**
 * Runs a diagram's animations, and starts the default one after a load, a layout and some commands. That one ends at once
 * when a transaction, an undo or a redo begins. There is none without a div, or if the user prefers reduced motion.
 */
export class AnimationManager extends PropertyOwner {
  /** @deprecated Use {@link AnimationStyle.Default}. */
  static readonly Default = AnimationStyle.Default;
  /** @deprecated Use {@link AnimationStyle.AnimateLocations}. */
  static readonly AnimateLocations = AnimationStyle.AnimateLocations;
  /** @deprecated Use {@link AnimationStyle.None}. */
  static readonly None = AnimationStyle.None;

  /** While this is false, new animations jump to their ends and endless ones wait. */
  @property(kinds.boolean, true) declare isEnabled: boolean;
  /** The milliseconds that an animation takes, unless it has a duration of its own. */
  @property(kinds.numberWhere('at least 1', (value) => value >= 1), 600) declare duration: number;
  /** Whether a new model is animated. */
  @property(kinds.boolean, true) declare isInitial: boolean;
  /** How a new model is animated. */
  @property(kinds.enumeration(AnimationStyle), AnimationStyle.Default) declare initialAnimationStyle: AnimationStyle;

  /** Carries out the built-in animations. Its easing and duration may be changed. */
  readonly defaultAnimation = new Animation();
  /** The animations that are running. Do not modify the set. */
  readonly activeAnimations = new GoSet<Animation>();
  readonly #diagram: Diagram;
  /** The animations that triggers started. Like the default one, they end at values that objects truly have. */
  readonly #triggered = new WeakSet<Animation>();
  /** The changes of bundled triggers, which wait for the end of the update. */
  #bundle: [object: GraphObject, name: string, oldValue: unknown][] = [];
  /** What the update under way has moved, and where the view was before it. */
  #noted: { movements: Movements; outlook: Outlook } | null = null;
  #running: Movements | null = null;
  #isMoving = false;
  #isTicking = false;

  /** @internal */
  constructor(diagram: Diagram) {
    super();
    this.#diagram = diagram;
  }

  /** Defines an effect for Animation.add and for triggers, or replaces one. */
  static defineAnimationEffect(name: string, effect: AnimationEffect): void {
    defineEffect(name, effect);
  }

  get [Symbol.toStringTag](): string {
    return 'AnimationManager';
  }

  /** Whether any animation is running. */
  get isAnimating(): boolean {
    return this.activeAnimations.count > 0;
  }

  /** True while an animation is changing objects. */
  get isTicking(): boolean {
    return this.#isTicking;
  }

  /** @internal */
  get [isMoving](): boolean {
    return this.#isMoving && this.defaultAnimation[wantsFrames];
  }

  /** @internal */
  get [holdsViewport](): boolean {
    return this[isMoving] || (this.#isTicking && this.activeAnimations.any((each) => each.isViewportUnconstrained));
  }

  get #engine(): Engine {
    return this.#diagram[engine];
  }

  /** Whether motion would be seen, and is wanted. */
  get #showsMotion(): boolean {
    return this.isEnabled && Boolean(this.#diagram.div?.isConnected) && !prefersReducedMotion();
  }

  /**
   * Decides whether the default animation runs. Replace it to refuse some reasons: "Model", "Layout", "Trigger",
   * "Collapse Tree", "Expand Tree", "Collapse SubGraph", "Expand SubGraph", "Scroll To Part" or "Zoom To Fit".
   */
  canStart(_reason: string): boolean {
    return true;
  }

  /** Ends the default animation, or with true all of them, and shows the final state. */
  stopAnimation(stopsAll = false): void {
    this.#bundle = [];
    if (stopsAll) for (const animation of this.activeAnimations.toArray()) animation.stop();
    else this.defaultAnimation.stop();
  }

  /** @internal */
  override [propertyChanged](): void {
    if (this.isAnimating) this.#engine.cycle.requestFrame();
  }

  /** @internal */
  [enlist](animation: Animation): boolean {
    const jumps = !this.isEnabled || prefersReducedMotion();
    if (jumps && animation.runCount !== Infinity && !this.activeAnimations.has(animation)) return false;
    this.activeAnimations.add(animation);
    this.#engine.cycle.requestFrame();
    return true;
  }

  /** @internal */
  [discharge](animation: Animation, lastStep: () => void): void {
    const isDefault = animation === this.defaultAnimation;
    const hasChangedObjects = !isDefault || this.#isMoving;
    // Routes must be as they were before any transaction that has interrupted the default animation goes on.
    this[forShow](lastStep, isDefault && this.#isMoving);
    const wasActive = this.activeAnimations.delete(animation);
    if (hasChangedObjects) this.#engine.cycle.requestUpdate();
    if (!isDefault) return;
    this.#running?.release();
    this.#running = null;
    this.#isMoving = false;
    animation[tracks].clear();
    if (wasActive) this.#diagram.raiseDiagramEvent('AnimationFinished', this);
  }

  /** @internal */
  [forShow](action: () => void, updates = false): void {
    const { cycle } = this.#engine;
    // What truly changed gets its own update, with its layouts and its writes to the model.
    if (updates) cycle.update();
    const wasTicking = this.#isTicking;
    this.#isTicking = true;
    try {
      cycle.forShow(action, updates);
    } finally {
      this.#isTicking = wasTicking;
    }
  }

  /** @internal */
  [frameStarted](): boolean {
    if (!this.isAnimating) return false;
    const now = performance.now();
    const isDue = (each: Animation): boolean => each[wantsFrames] && (each.runCount !== Infinity || this.#showsMotion);
    const due = this.activeAnimations.toArray().filter(isDue);
    let ended: Animation[] = [];
    if (due.length > 0) this[forShow](() => (ended = due.filter((animation) => animation[tick](now))), true);
    for (const animation of ended) animation.stop();
    if (ended.length > 0) this.#engine.cycle.update();
    return this.activeAnimations.any(isDue);
  }

  /** @internal */
  [updateStarted](): void {
    const { cycle, viewport } = this.#engine;
    const notes = !cycle.followsReplay && !cycle.isInitial && !cycle.isInGesture && this.#showsMotion;
    this.#noted = notes ? { movements: new Movements(), outlook: outlookOf(viewport) } : null;
  }

  /** @internal */
  [partShown](part: Part): void {
    this.#noted?.movements.noteShown(part);
  }

  /** @internal */
  [trueOldValue](object: object, name: string, oldValue: unknown): unknown {
    if (this.#isTicking) return oldValue;
    if (name === 'location') this.#noted?.movements.noteMove(object as Part, oldValue as Point);
    if (!this.isAnimating) return oldValue;
    for (const animation of this.activeAnimations) {
      const own = animation[tracks].get(object);
      const track = own?.get(name);
      if (!track) continue;
      const isBuiltIn = animation === this.defaultAnimation || this.#triggered.has(animation);
      if (isBuiltIn) own!.delete(name);
      const resting: unknown = isBuiltIn ? track.end : track.start;
      // An effect of the program's own may take values of another sort than the property's.
      if (resting?.constructor === oldValue?.constructor) return resting;
    }
    return oldValue;
  }

  /** @internal */
  [updateEnded](wasInitial: boolean, hasLaidOut: boolean): void {
    const noted = this.#noted;
    this.#noted = null;
    if (wasInitial) return this.#animateModel();
    if (!noted) return;
    const { movements, outlook } = noted;
    const bundle = this.#bundle.splice(0);
    const name = this.#diagram.undoManager.nestedTransactionNames.first() ?? '';
    const reason = FOLDING.test(name) ? name : hasLaidOut ? 'Layout' : '';
    const moves = reason !== '' && this.#mayStart(reason);
    const fires = bundle.length > 0 && this.#mayStart('Trigger');
    if (!moves && !fires) return;
    const animation = this.defaultAnimation.stop();
    // The earliest change of a property gives the start. The end is read now, as later changes may have been rolled back.
    for (const [object, effect, start] of fires ? bundle.reverse() : []) {
      guarded(this.#diagram, 'A trigger', () =>
        animation.add(object, effect, start, object[effect as keyof GraphObject]),
      );
    }
    if (moves && reason.startsWith('Expand')) movements.unfold(animation, reason.endsWith('Tree'));
    if (moves && movements.addTo(animation)) this.#glideFrom(outlook);
    this.#startDefault(movements);
  }

  /** @internal */
  [animateView](reason: string, command: () => void): void {
    this.defaultAnimation.stop();
    const outlook = outlookOf(this.#engine.viewport);
    command();
    if (this.#engine.cycle.isInitial || !this.#mayStart(reason)) return;
    this.defaultAnimation.stop();
    this.#glideFrom(outlook);
    this.#startDefault(null);
  }

  /** @internal */
  [triggered](object: GraphObject, name: string, oldValue: unknown, newValue: unknown): void {
    const { cycle, stage } = this.#engine;
    const trigger = object[attachments].triggers.find((each) => each.propertyName === name);
    if (!trigger || stage.isReplaying || cycle.isInitial || object.part![state].isNew || !this.#showsMotion) return;
    // What the user drags must stay under the pointer.
    if (cycle.isInGesture && (name === 'location' || name === 'position')) return;
    const { undoManager, skipsUndoManager } = this.#diagram;
    const waits = undoManager.isInTransaction && !skipsUndoManager && !cycle.isInGesture;
    const { startCondition, animationSettings } = trigger;
    if (startCondition === TriggerStart.Bundled || (startCondition === TriggerStart.Default && waits)) {
      this.#bundle.push([object, name, oldValue]);
      return cycle.requestUpdate();
    }
    guarded(this.#diagram, 'A trigger', () => {
      const animation = new Animation(animationSettings ?? undefined).add(object, name, oldValue, newValue);
      this.#triggered.add(animation);
      animation.start();
    });
  }

  #mayStart(reason: string): boolean {
    return this.#showsMotion && Boolean(guarded(this.#diagram, 'canStart', () => this.canStart(reason)));
  }

  #glideFrom(outlook: Outlook): void {
    const { viewport } = this.#engine;
    if (!isSameOutlook(outlook, viewport))
      this.defaultAnimation[addTrack](this.#diagram, 'view', glideFrom(outlook, viewport));
  }

  #animateModel(): void {
    const { stage, display } = this.#engine;
    const count = stage.nodes.size + stage.links.size + stage.simpleParts.size;
    if (!this.isInitial || count === 0 || !this.#mayStart('Model')) return;
    const animation = this.defaultAnimation.stop();
    const movements = new Movements();
    if (this.initialAnimationStyle === AnimationStyle.Default)
      animation[addTrack](this.#diagram, 'fade', fadeIn(display));
    else if (
      this.initialAnimationStyle === AnimationStyle.AnimateLocations &&
      stage.nodes.size <= MOST_ANIMATED_PARTS
    ) {
      for (const node of stage.nodes) movements.noteMove(node, new Point());
      movements.addTo(animation);
    }
    this.#diagram.raiseDiagramEvent('InitialAnimationStarting', this);
    this.#startDefault(movements);
  }

  #startDefault(movements: Movements | null): void {
    const animation = this.defaultAnimation;
    if (animation[tracks].size === 0) return;
    this.#running = movements;
    this.#diagram.raiseDiagramEvent('AnimationStarting', this);
    this.#isMoving = [...animation[tracks].values()].some((own) => own.size > Number(own.has('fade')));
    animation.start();
  }
}
