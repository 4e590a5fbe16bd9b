import { guarded } from '../../diagnostics/problems.js';
import { classNameOf } from '../../diagnostics/wording.js';
import { backgroundOf } from '../../layouts/background/background.js';
import { isDemanded, type Layout, placesOnlyUnplaced } from '../../layouts/layout.js';
import { isLink } from '../../objects/roles.js';
import { LayoutConditions } from '../../parts/enumerations.js';
import type { Group } from '../../parts/group.js';
import type { Part } from '../../parts/part.js';
import { members } from '../../parts/part-state.js';
import { invalidateSize } from '../../parts/placement.js';
import type { Needs } from '../engine.js';
import { LayoutHistory } from './layout-history.js';

/** Runs the layouts that have become invalid: those of groups from the innermost outwards, and then the diagram's. */
export class LayoutPhase {
  readonly #engine: Needs<'stage' | 'cycle'>;
  /** The groups whose layouts may be invalid. */
  readonly #groups = new Set<Group>();
  readonly history: LayoutHistory;
  /** Whether a part has been without a place since the diagram's layout last ran. */
  hasUnplaced = false;

  constructor(engine: Needs<'stage' | 'cycle'>) {
    this.#engine = engine;
    this.history = new LayoutHistory(engine.diagram);
  }

  /** Whether {@link run} would do anything. */
  get isDue(): boolean {
    const { diagram } = this.#engine;
    return this.#isDue(diagram.layout) || this.#dueGroups().length > 0 || backgroundOf(diagram)?.isReady === true;
  }

  /** Whether the diagram's layout is under way in the background. */
  get isPending(): boolean {
    return backgroundOf(this.#engine.diagram)?.isBusy === true;
  }

  /** Lays out again after an undo or a redo that could not restore the places, or that a running layout knows nothing of. */
  noteReplay(step: object | null): void {
    // A layout that waited for its group to be expanded ran then, and the history holds its result.
    for (const { layout } of this.#dueGroups(true)) layout!.isValidLayout = true;
    if (this.isPending || this.history.lacksLayout(step)) {
      this.#engine.diagram.layout.isValidLayout = false;
      this.note(this.#engine.diagram.layout);
    }
  }

  /** Notes a layout that may be invalid. */
  note(layout: Layout): void {
    if (layout.group) this.#groups.add(layout.group);
    else backgroundOf(this.#engine.diagram)?.cancel();
    this.#engine.cycle.requestUpdate();
  }

  /** Notes a layout that was valid until now. */
  noteInvalidated(layout: Layout): void {
    this.history.noteInvalidated(layout);
    this.note(layout);
  }

  invalidateAll(): void {
    for (const layout of this.#all()) layout.isValidLayout = false;
  }

  /** Decides which layouts run for a new model. One that is not `isInitial` runs only to place parts that have no place. */
  prepareInitial(): void {
    const { nodes, simpleParts } = this.#engine.stage;
    const isUnplaced = (part: Part): boolean =>
      !isLink(part) && !part.location.isReal() && !part.position.isReal() && !part.hasPlaceholder() && part.canLayout();
    for (const layout of this.#all()) {
      const parts = (): Part[] =>
        layout.group ? [...layout.group[members]] : [...nodes, ...simpleParts].filter((part) => part.isTopLevel);
      layout.isValidLayout =
        !layout[isDemanded] && !layout.isInitial && !(layout.isOngoing && parts().some(isUnplaced));
      this.note(layout);
    }
  }

  /** Answers whether any layout ran. Unless `isForced`, layouts that are not realtime wait for the end of a gesture. */
  run(isForced = false): boolean {
    const { diagram } = this.#engine;
    const byLevel: Group[][] = [];
    const enter = (): void => {
      for (const group of this.#dueGroups(isForced)) {
        this.#groups.delete(group);
        (byLevel[group.findSubGraphLevel()] ??= []).push(group);
      }
    };
    enter();
    const hasGroups = byLevel.length > 0;
    for (let level = byLevel.length - 1; level >= 0; level--) {
      for (const group of new Set(byLevel[level])) this.#runGroup(group);
      // Groups that have grown invalidate the layouts around them, which are still to come.
      if (level > 0) enter();
      for (const late of byLevel.splice(level).flat()) if (late.layout?.isValidLayout === false) this.#groups.add(late);
    }
    const background = backgroundOf(diagram);
    if (background?.isReady) this.#runLayout(diagram.layout, () => background.finish());
    else if (!this.#isDue(diagram.layout, isForced)) return hasGroups;
    else this.#runLayout(diagram.layout, () => this.#startLayout(isForced));
    return true;
  }

  #startLayout(isForced: boolean): void {
    const { diagram, cycle } = this.#engine;
    const { layout } = diagram;
    // The default layout would walk all the parts, after every addition, to find nothing to do.
    if (layout[placesOnlyUnplaced] && !this.hasUnplaced && (cycle.isInitial || !layout[isDemanded])) return;
    this.hasUnplaced = false;
    if (isForced || !backgroundOf(diagram)?.start(layout, diagram, () => cycle.requestUpdate()))
      layout.doLayout(diagram);
    else this.history.noteBackgroundLayout();
  }

  #all(): Layout[] {
    const { diagram, stage } = this.#engine;
    return [diagram.layout, ...[...stage.groups].flatMap((group) => group.layout ?? [])];
  }

  #isDue(layout: Layout | null, isForced = false): boolean {
    const { diagram, cycle } = this.#engine;
    if (!layout || layout.isValidLayout) return false;
    if (isForced) return true;
    return !diagram.delaysLayout && (!cycle.isInGesture || (layout.isRealtime ?? layout.group === null));
  }

  /** The layout of a collapsed or hidden group waits until the group is shown, which notes it again. */
  #dueGroups(isForced = false): Group[] {
    for (const group of this.#groups) {
      const isIdle = group.layout?.isValidLayout !== false || !group.isSubGraphExpanded || !group.isVisible();
      if (isIdle || group.diagram !== this.#engine.diagram) this.#groups.delete(group);
    }
    return [...this.#groups].filter((group) => this.#isDue(group.layout, isForced));
  }

  #runGroup(group: Group): void {
    const { layout } = group;
    if (!layout) return;
    this.#engine.cycle.measure();
    this.#runLayout(layout, () => layout.doLayout(group));
    invalidateSize(group);
    group.ensureBounds();
    group.invalidateLayout(LayoutConditions.GroupLayout);
  }

  #runLayout(layout: Layout, action: () => void): void {
    const { diagram, cycle } = this.#engine;
    if (!layout.group) cycle.measure();
    guarded(diagram, `The ${classNameOf(layout)}`, action);
    // What the layout itself resized must not invalidate it again.
    cycle.measure();
    layout.isValidLayout = true;
  }
}
