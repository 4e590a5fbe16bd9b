import { guarded, reportFailure } from '../../diagnostics/problems.js';
import type { Layout } from '../../layouts/layout.js';
import { ChangeType } from '../../model/changed-event.js';
import { triggered } from '../../objects/animation/hooks.js';
import { THEMED, updateTargets } from '../../objects/binding/evaluate.js';
import { watchDataBelow } from '../../objects/data-watching.js';
import type { GraphObject } from '../../objects/graph-object.js';
import type { Panel } from '../../objects/panel.js';
import { isAdornment, isGroup, isLink, isNode } from '../../objects/roles.js';
import { LayoutConditions } from '../../parts/enumerations.js';
import { refold } from '../../parts/folding.js';
import type { Group } from '../../parts/group.js';
import { type Layer, stack } from '../../parts/layer.js';
import type { Link } from '../../parts/link/link.js';
import { pushGroupsBehind } from '../../parts/membership.js';
import type { Node } from '../../parts/node.js';
import type { Part } from '../../parts/part.js';
import { type PartHost, type Relationship, Stale } from '../../parts/part-host.js';
import { hostChanged, state } from '../../parts/part-state.js';
import { invalidateSize } from '../../parts/placement.js';
import type { Area } from '../../surface/surface.js';
import { Tokens } from '../../surface/tokens.js';
import { unrecorded } from '../../tools/editing/transactions.js';
import { trueOldValue } from '../animation/hooks.js';
import type { Diagram } from '../diagram.js';
import type { Engine } from '../engine.js';
import type { Scene } from '../internals.js';
import { compareParts } from './layer-list.js';

/** Holds a diagram's parts. It is their host, and passes what they tell it on to the collaborator concerned. */
export class Stage implements PartHost, Scene {
  readonly diagram: Diagram;
  readonly tokens = new Tokens();
  readonly nodes = new Set<Node>();
  readonly groups = new Set<Group>();
  readonly links = new Set<Link>();
  /** The parts that are not nodes, links or adornments. */
  readonly simpleParts = new Set<Part>();
  readonly #engine: Engine;
  #lastSequence = 0;
  #isFolding = false;

  constructor(engine: Engine) {
    this.#engine = engine;
    this.diagram = engine.diagram;
  }

  get isReplaying(): boolean {
    return this.#engine.cycle.followsReplay || this.diagram.undoManager.isUndoingRedoing;
  }

  get isInGesture(): boolean {
    return this.#engine.cycle.isInGesture;
  }

  get isHeard(): boolean {
    return this.#engine.changes.isHeard;
  }

  get writesBack(): boolean {
    return !this.isReplaying && !this.diagram.animationManager.isTicking;
  }

  attach(part: Part): void {
    const own = part[state];
    if (own.host === this) return;
    own.host = this;
    own.queued = 0;
    own.isNew = true;
    // A part that an undo brings back returns to its old place in the order.
    if (own.sequence === 0 || !this.isReplaying) own.sequence = ++this.#lastSequence;
    this.#registryOf(part)?.add(part);
    if (isGroup(part)) this.groups.add(part);
    watchDataBelow(this, part, true);
    this.#enterLayer(part, this.#layerFor(part));
    pushGroupsBehind(part);
    part[hostChanged]();
    this.mark(part, isNode(part) && !own.source ? Stale.Visibility | Stale.Folding : Stale.Visibility);
    if (part.visible) part.invalidateLayout(LayoutConditions.Added);
    if (own.isSelected || own.isHighlighted) this.markingChanged(part);
    own.adornments?.forEach(this.attach, this);
    if (!own.source) this.#applyTheme(part);
    this.#engine.markings.noteArrival(part);
    this.#tell('partAdded', part);
  }

  detach(part: Part): void {
    const own = part[state];
    if (own.host !== this) return;
    if (own.isShown) part.invalidateLayout(LayoutConditions.Removed);
    if (own.isSelected) this.#engine.markings.noteDeparture(part);
    if (own.isSelected || own.isHighlighted) {
      // No two-way binding may write this to the data, which an undo can bring back.
      own.isSelected = own.isHighlighted = false;
      this.markingChanged(part);
      this.withoutRecording(() => part.updateTargetBindings('isSelected'));
      this.withoutRecording(() => part.updateTargetBindings('isHighlighted'));
    }
    part.clearAdornments();
    // Routing answers the removal with a search, which would enter a part again that still counts as shown.
    own.isShown = false;
    this.#engine.index.remove(part);
    watchDataBelow(this, part, false);
    this.#registryOf(part)?.delete(part);
    if (isGroup(part)) this.groups.delete(part);
    this.#enterLayer(part, null);
    own.host = null;
    part[hostChanged]();
    this.requestUpdate();
    this.#tell('partRemoved', part);
  }

  restack(part: Part): void {
    const layer = this.#layerFor(part);
    if (layer !== part.layer) this.mark(part, Stale.Visibility | Stale.Bounds);
    this.#enterLayer(part, layer);
    this.repaint(part);
  }

  layerChanged(layer: Layer, name: string, oldValue: unknown, newValue: unknown): void {
    this.raiseChange(ChangeType.Property, name, layer, oldValue, newValue);
    const work = name === 'visible' ? Stale.Visibility : name.startsWith('allow') ? Stale.Adornments : Stale.Bounds;
    for (const part of layer[stack].parts) if (work !== Stale.Adornments || part.isSelected) this.mark(part, work);
  }

  mark(part: Part, work: Stale): void {
    if ((part[state].queued & work) === work) return;
    this.#engine.queues.add(part, work);
    this.#engine.cycle.requestFrame();
  }

  repaint(part: Part): void {
    // The index paints what it takes in, and learns there how far the part now reaches.
    if (part[state].isShown) this.mark(part, Stale.Bounds);
  }

  requestUpdate(): void {
    this.#engine.cycle.requestUpdate();
  }

  settleFolding(): void {
    const { queues } = this.#engine;
    if ((queues.waiting & Stale.Folding) === 0 || this.#isFolding) return;
    this.#isFolding = true;
    try {
      refold(queues.take(Stale.Folding, this) as Node[]);
    } finally {
      this.#isFolding = false;
    }
  }

  partsTouching(area: Area): Part[] {
    return this.#engine.index.touching(area);
  }

  partsFromFront(area: Area): Part[] {
    this.#engine.cycle.settleVisibility();
    return this.partsTouching(area).sort((one, other) => compareParts(other, one));
  }

  partsIn(area: Area): Part[] {
    return this.#engine.index.painting(area);
  }

  watchDamage(watcher: (area: Area | null) => void): () => void {
    const { watchers } = this.#engine.damage;
    watchers.add(watcher);
    return () => void watchers.delete(watcher);
  }

  remeasureAll(): void {
    this.#engine.layers.parts().forEach(invalidateSize);
  }

  markingChanged(part: Part): void {
    this.#engine.markings.note(part);
  }

  relationshipChanged(part: Part, name: Relationship, oldValue: unknown, newValue: unknown): void {
    if (!this.#engine.sync.writeRelationship(part, name, oldValue)) {
      this.raiseChange(ChangeType.Property, name, part, oldValue, newValue);
    }
  }

  readRelationships(part: Part): void {
    this.#engine.sync.readRelationships(part);
  }

  categoryChanged(part: Part): void {
    this.#engine.sync.writeCategory(part);
  }

  layoutAttached(layout: Layout): void {
    this.#engine.layouts.note(layout);
  }

  postponesAdornments(part: Part): boolean {
    const { markings, viewport } = this.#engine;
    return markings.isLarge && !viewport.bounds.intersectsRect(part.actualBounds);
  }

  /** Adorns the selected parts that have come into view. */
  adornInView(): void {
    const { markings, viewport } = this.#engine;
    if (!markings.isLarge) return;
    for (const part of this.partsTouching(viewport.bounds)) {
      if (part.isSelected && !part[state].adornments) this.mark(part, Stale.Adornments);
    }
  }

  noteUnplaced(): void {
    this.#engine.layouts.hasUnplaced = true;
  }

  remeasureAfterGesture(part: Part): void {
    this.#engine.cycle.afterGesture.add(part);
  }

  raiseChange(
    change: ChangeType,
    name: string,
    object: object,
    oldValue: unknown,
    newValue: unknown,
    oldParam?: unknown,
    newParam?: unknown,
  ): void {
    const before = this.diagram.animationManager[trueOldValue](object, name, oldValue);
    this.#engine.changes.raise(change, name, object, before, newValue, oldParam, newParam);
  }

  withoutRecording(action: () => void): void {
    unrecorded(this.diagram, action);
  }

  triggerAnimation(object: GraphObject, name: string, oldValue: unknown, newValue: unknown): void {
    this.diagram.animationManager[triggered](object, name, oldValue, newValue);
  }

  watchData(panel: Panel, data: object, isWatching: boolean): void {
    this.#engine.sync.nested.watch(panel, data, isWatching);
  }

  #tell(hook: 'partAdded' | 'partRemoved', part: Part): void {
    try {
      this.diagram[hook](part);
    } catch (cause) {
      reportFailure(this.diagram, hook, cause);
    }
  }

  #applyTheme(part: Part): void {
    this.withoutRecording(() => updateTargets(part, THEMED));
  }

  #registryOf(part: Part): Set<Part> | null {
    return isNode(part) ? this.nodes : isLink(part) ? this.links : isAdornment(part) ? null : this.simpleParts;
  }

  #layerFor(part: Part): Layer {
    return this.#engine.layers.find(part.layerName) ?? this.#engine.layers.default;
  }

  #enterLayer(part: Part, layer: Layer | null): void {
    const old = part[state].layer;
    if (old !== layer) old?.[stack].delete(part);
    layer?.[stack].add(part);
    part[state].layer = layer;
    const { layerChanged } = part;
    if (layerChanged && old !== layer) guarded(this.diagram, 'layerChanged', layerChanged.bind(null, part, old, layer));
  }
}
