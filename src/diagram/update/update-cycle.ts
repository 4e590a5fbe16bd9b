import { guarded, reportProblem } from '../../diagnostics/problems.js';
import { isAdornment, isGroup, isLink } from '../../objects/roles.js';
import { LayoutConditions } from '../../parts/enumerations.js';
import type { Group } from '../../parts/group.js';
import type { Link } from '../../parts/link/link.js';
import { RoutingPhase } from '../../parts/link/routing-phase.js';
import type { Part } from '../../parts/part.js';
import { type RoutingContract, Stale } from '../../parts/part-host.js';
import { state, visibilityChanged } from '../../parts/part-state.js';
import { invalidateSize } from '../../parts/placement.js';
import { lookForFonts } from '../../surface/fonts.js';
import { frameStarted, isMoving, partShown, updateEnded, updateStarted } from '../animation/hooks.js';
import type { Engine } from '../engine.js';
import { nextFrame } from './next-frame.js';

/** Each phase may give the earlier ones more to do. An app whose changes never settle is stopped after this many rounds. */
const MOST_ROUNDS = 50;
/** Layouts that keep invalidating each other are left as they are after this many. */
const MOST_LAYOUT_ROUNDS = 5;

/**
 * Brings a diagram up to date: visibility, measuring, layouts, routes, adornments, the index, the viewport.
 * It runs at the end of the outermost transaction or in the next frame, whichever comes first. Frames also paint.
 */
export class UpdateCycle {
  readonly routing: RoutingContract;
  /** The parts to measure again when the running tool has finished. */
  readonly afterGesture = new Set<Part>();
  /** True until the first update of a model has ended. */
  isInitial = true;
  /** True in the update after an undo, a redo or a rollback. */
  followsReplay = false;
  readonly #engine: Engine;
  /** Links and adornments wait here to be measured, until the nodes have their places. */
  readonly #late: Part[] = [];
  #isRequested = true;
  #isUpdating = false;
  #isCommitting = false;
  #hasFrame = false;
  #hasLaidOut = false;
  /** True while the first layout of a model runs in the background. */
  #awaitsFirstLayout = false;
  #paintWaiters: (() => void)[] = [];

  constructor(engine: Engine) {
    this.#engine = engine;
    this.routing = new RoutingPhase(engine.stage);
  }

  /** Whether a tool is in the middle of its transaction. */
  get isInGesture(): boolean {
    const { currentTool, defaultTool, undoManager } = this.#engine.diagram;
    return currentTool !== defaultTool && undoManager.isInTransaction && !this.#isCommitting;
  }

  /** Asks for an update although no part waits for one. */
  requestUpdate(): void {
    this.#isRequested = true;
    this.requestFrame();
  }

  requestFrame(): void {
    if (this.#hasFrame) return;
    this.#hasFrame = true;
    nextFrame(this.#frame);
  }

  /** Settles when all that has changed so far is on the screen. */
  whenPainted(): Promise<void> {
    const isDue = this.#hasFrame || this.#engine.display.view?.isProvisional || this.#engine.layouts.isPending;
    return isDue ? new Promise((resolve) => this.#paintWaiters.push(resolve)) : Promise.resolve();
  }

  /** The update at the end of the outermost transaction, whose changes are part of it. */
  commit(): void {
    if (this.#isUpdating) return;
    this.#isCommitting = true;
    this.endGesture();
    try {
      this.update();
    } finally {
      this.#isCommitting = false;
    }
  }

  /** The update after an undo, a redo or a rollback. It runs no layout, and writes nothing to the model. */
  afterReplay(): void {
    this.followsReplay = true;
    try {
      this.update();
    } finally {
      this.followsReplay = false;
    }
  }

  /** Makes a step of an animation, which like a replay is not recorded, runs no layout and writes nothing to the model. */
  forShow(step: () => void, updates: boolean): void {
    const followed = this.followsReplay;
    this.followsReplay = true;
    try {
      this.#engine.stage.withoutRecording(() => {
        step();
        if (updates) this.update();
      });
    } finally {
      this.followsReplay = followed;
    }
  }

  /** Catches up on what waited for a tool. */
  endGesture(): void {
    this.afterGesture.forEach(invalidateSize);
    this.afterGesture.clear();
    this.requestUpdate();
  }

  /** Updates now, if anything has changed. With `forcesLayout`, invalid layouts run whatever else is going on. */
  update(forcesLayout = false): void {
    const { diagram, queues, stage } = this.#engine;
    if (this.#isUpdating || diagram.undoManager.isUndoingRedoing) return;
    if (!this.#isRequested && queues.waiting === 0 && !forcesLayout) return;
    this.#isUpdating = true;
    try {
      if (this.isInitial) this.#engine.layouts.prepareInitial();
      if (diagram.undoManager.isInTransaction) this.#runPhases(forcesLayout);
      else stage.withoutRecording(() => this.#runUnasked(forcesLayout));
    } finally {
      this.#isUpdating = false;
    }
  }

  /** Shows and hides the parts whose visibility has changed. */
  settleVisibility(): void {
    const { queues, stage } = this.#engine;
    while (queues.waiting & (Stale.Folding | Stale.Visibility)) {
      stage.settleFolding();
      queues.take(Stale.Visibility, stage).forEach((part) => this.#showOrHide(part));
    }
  }

  /** Measures the shown nodes and simple parts that have changed, and then the groups from the innermost outwards. */
  measure(): void {
    const { queues, stage } = this.#engine;
    this.settleVisibility();
    if ((queues.waiting & Stale.Size) === 0) return;
    const groups: Group[] = [];
    queues.take(Stale.Size, stage).forEach((part) => {
      if (!part[state].isShown) return;
      if (isLink(part) || isAdornment(part)) this.#late.push(part);
      else if (isGroup(part)) groups.push(part);
      else part.ensureBounds();
    });
    for (const group of groups) group.ensureBounds();
  }

  #showOrHide(part: Part): void {
    const { stage, layouts } = this.#engine;
    const own = part[state];
    const { isNew } = own;
    own.isNew = false;
    if (own.isShown === part.isVisible()) return;
    own.isShown = !own.isShown;
    if (!isNew) part.invalidateLayout(own.isShown ? LayoutConditions.Shown : LayoutConditions.Hidden);
    if (!isNew && own.isShown) stage.diagram.animationManager[partShown](part);
    part[visibilityChanged]();
    if (own.isShown && own.group?.layout) layouts.note(own.group.layout);
    if (own.adornments) for (const adornment of own.adornments.values()) stage.mark(adornment, Stale.Visibility);
  }

  readonly #frame = (): void => {
    const { diagram, display, queues, layouts, stage, templates } = this.#engine;
    lookForFonts();
    if (display.view && stage.nodes.size === 0) templates.node.prepareFonts(stage.tokens);
    guarded(diagram, 'Updating the diagram', () => this.update());
    const animates = guarded(diagram, 'Animating the diagram', () => diagram.animationManager[frameStarted]());
    this.#hasFrame = false;
    guarded(diagram, 'Painting the diagram', () => display.paint());
    if (animates || this.#isRequested || queues.waiting !== 0) this.requestFrame();
    if (diagram.animationManager[isMoving]) return;
    if (display.view?.isProvisional || layouts.isPending || this.#awaitsFirstLayout) return;
    for (const resolve of this.#paintWaiters.splice(0)) resolve();
  };

  /** An update outside a transaction is no step of the history, but listeners to the model still learn what a layout wrote. */
  #runUnasked(forcesLayout: boolean): void {
    const { diagram, layouts } = this.#engine;
    const name = this.isInitial || this.#awaitsFirstLayout ? 'Initial Layout' : 'Layout';
    this.settleVisibility();
    if (this.followsReplay || !(this.isInitial || forcesLayout || layouts.isDue)) return this.#runPhases(forcesLayout);
    const { undoManager } = diagram;
    undoManager.startTransaction(name);
    this.#isCommitting = true;
    try {
      this.#runPhases(forcesLayout);
    } finally {
      this.#isCommitting = false;
      undoManager.commitTransaction(name);
    }
  }

  #runPhases(forcesLayout: boolean): void {
    const { diagram, viewport, layouts } = this.#engine;
    const isFirst = this.isInitial || this.#awaitsFirstLayout;
    this.#hasLaidOut = false;
    diagram.animationManager[updateStarted]();
    this.#settle(forcesLayout);
    this.#awaitsFirstLayout = isFirst && layouts.isPending;
    const wasInitial = isFirst && !layouts.isPending;
    this.isInitial = false;
    viewport.update(wasInitial);
    const hasLaidOut = this.#hasLaidOut && !layouts.isPending;
    if (wasInitial) diagram.raiseDiagramEvent('InitialLayoutCompleted');
    if (wasInitial || hasLaidOut) diagram.raiseDiagramEvent('LayoutCompleted');
    if (wasInitial) this.#engine.changes.announceModified(true);
    // Listeners, and the viewport's own parts, may have changed more.
    if (this.#isRequested || this.#engine.queues.waiting !== 0) {
      this.#settle(false);
      viewport.update(false);
      this.#settle(false);
    }
    diagram.animationManager[updateEnded](wasInitial, this.#hasLaidOut);
  }

  #settle(forcesLayout: boolean): void {
    const { diagram, queues, stage, layouts, index } = this.#engine;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      this.measure();
      if (round < MOST_LAYOUT_ROUNDS && !this.followsReplay && layouts.run(forcesLayout)) this.#hasLaidOut = true;
      this.measure();
      if (!this.isInitial) index.flush();
      const links = queues.take(Stale.Route, stage).filter((link) => link[state].isShown) as Link[];
      guarded(diagram, 'Routing', () => this.routing.run(links));
      for (const part of queues.take(Stale.Adornments, stage))
        guarded(diagram, 'updateAdornments', () => part.updateAdornments());
      this.measure();
      this.#late.splice(0).forEach((part) => part[state].host === stage && part.ensureBounds());
      // Groups that grow here may yet move their links, so the first index is loaded only once.
      if ((queues.waiting & ~Stale.Bounds) === 0) index.flush();
      this.#isRequested = false;
      this.routing.isUnsettled = queues.waiting !== 0 && round > MOST_LAYOUT_ROUNDS;
      if (queues.waiting === 0 && (round + 1 >= MOST_LAYOUT_ROUNDS || this.followsReplay || !layouts.isDue)) return;
    }
    for (const work of [Stale.Size, Stale.Route, Stale.Adornments]) queues.take(work, stage);
    index.flush();
    this.routing.isUnsettled = false;
    const message =
      'The diagram does not settle: each update changes it again. Look for a binding or a handler that undoes another.';
    reportProblem(diagram, { message, severity: 'warning' });
  }
}
