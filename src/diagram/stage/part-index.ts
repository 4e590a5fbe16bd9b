import RBush, { type BBox } from 'rbush';
import { Rect } from '../../geometry/rect.js';
import { frame } from '../../objects/internals.js';
import { stack } from '../../parts/layer.js';
import type { Part } from '../../parts/part.js';
import { Stale } from '../../parts/part-host.js';
import { type PartState, state } from '../../parts/part-state.js';
import type { Area } from '../../surface/surface.js';
import type { Needs } from '../engine.js';
import { greatestOverhang } from '../painting/overhang.js';
import { bulkLoad } from './bulk-load.js';
import { compareParts } from './layer-list.js';

const IN_DOCUMENT = 0;
const OUTSIDE_DOCUMENT = 1;
const NOWHERE = -1;

/** Changing more than this share of the entries one by one costs more than loading all of them afresh. */
const REBUILD_SHARE = 0.25;
const FEW = 200;

function treeFor(part: Part): number {
  const { x, y, width, height } = part[frame];
  if (!part[state].isShown || !Number.isFinite(x + y + width + height)) return NOWHERE;
  return part.isInDocumentBounds && part[state].layer!.isInDocumentBounds ? IN_DOCUMENT : OUTSIDE_DOCUMENT;
}

function areaOf({ tree, minX, minY, maxX, maxY }: PartState): Area | null {
  return tree === NOWHERE ? null : { x: minX, y: minY, width: maxX - minX, height: maxY - minY };
}

function isCurrent(part: Part, tree: number): boolean {
  const own = part[state];
  const { x, y, width, height } = part[frame];
  if (tree !== own.tree) return false;
  return tree === NOWHERE || (own.minX === x && own.minY === y && own.maxX === x + width && own.maxY === y + height);
}

function takeBounds(part: Part, tree: number): void {
  const own = part[state];
  const { x, y, width, height } = part[frame];
  own.tree = tree;
  own.minX = x;
  own.minY = y;
  own.maxX = x + width;
  own.maxY = y + height;
}

function boxOf({ x, y, width, height }: Area, spread: number): BBox {
  return { minX: x - spread, minY: y - spread, maxX: x + width + spread, maxY: y + height + spread };
}

/**
 * Finds the shown parts by place. The parts that count for the document's bounds have a tree of their own, so that
 * its root gives those bounds.
 */
export class PartIndex {
  readonly #engine: Needs<'queues' | 'stage' | 'layers' | 'damage' | 'cycle'>;
  readonly #trees = [new RBush<PartState>(), new RBush<PartState>()];
  #count = 0;
  /** Entries that wait to be taken out, with their trees. Finding one among many that overlap is slow. */
  readonly #leaving: [own: PartState, tree: number, area: Area][] = [];

  constructor(engine: Needs<'queues' | 'stage' | 'layers' | 'damage' | 'cycle'>) {
    this.#engine = engine;
  }

  /** The bounds of the parts that count for the document's, or null if there are none. */
  get bounds(): Rect | null {
    this.flush();
    const { minX, minY, maxX, maxY } = this.#trees[IN_DOCUMENT].toJSON() as BBox;
    return minX <= maxX ? new Rect(minX, minY, maxX - minX, maxY - minY) : null;
  }

  touching(area: Area, spread = 0): Part[] {
    this.flush();
    const box = boxOf(area, spread);
    const found: Part[] = [];
    for (const tree of this.#trees) for (const entry of tree.search(box)) found.push(entry.part);
    return found;
  }

  /** The parts that may paint in an area, back to front. */
  painting(area: Area): Part[] {
    this.flush();
    const found = this.touching(area, this.#engine.damage.overhang);
    if (found.length < Math.max(FEW, this.#count / 8)) return found.sort(compareParts);
    // Picking from the layers, which stay sorted, is quicker than sorting so many.
    const { minX, minY, maxX, maxY } = boxOf(area, this.#engine.damage.overhang);
    let count = 0;
    for (const layer of this.#engine.layers.all) {
      for (const part of layer[stack].ordered) {
        const own = part[state];
        const isIn =
          own.tree !== NOWHERE && own.minX <= maxX && own.minY <= maxY && own.maxX >= minX && own.maxY >= minY;
        if (isIn) found[count++] = part;
      }
    }
    return found;
  }

  /** Takes out a part that is leaving the diagram. */
  remove(part: Part): void {
    const own = part[state];
    const before = areaOf(own);
    if (!before) return;
    this.#engine.damage.addPart(own);
    this.#leaving.push([own, own.tree, before]);
    own.tree = NOWHERE;
    this.#engine.cycle.routing.boundsChanged(part, before, null);
  }

  /** Forgets all the parts at once. Those that stay in the diagram are entered again. */
  clear(): void {
    this.#dropLeaving();
    for (const tree of this.#trees) {
      for (const own of tree.all()) {
        own.tree = NOWHERE;
        this.#engine.stage.mark(own.part, Stale.Bounds);
      }
      tree.clear();
    }
    this.#count = 0;
    this.#engine.damage.overhang = 0;
    this.#engine.damage.addAll();
  }

  /** Enters the new bounds of the parts that have changed. */
  flush(): void {
    const { queues, stage, damage, cycle } = this.#engine;
    if (this.#leaving.length > 0) this.#dropLeaving();
    if ((queues.waiting & Stale.Bounds) === 0) return;
    const parts = queues.take(Stale.Bounds, stage);
    const isFirst = this.#count === 0;
    const rebuilds = parts.length > Math.max(FEW, this.#count * REBUILD_SHARE);
    damage.overhang = Math.max(damage.overhang, greatestOverhang(parts));
    const moves: [Part, Area | null][] = [];
    parts.forEach((part) => {
      const own = part[state];
      const tree = treeFor(part);
      if (!isCurrent(part, tree)) {
        if (!isFirst) moves.push([part, areaOf(own)]);
        if (!rebuilds) this.#takeOut(own);
        takeBounds(part, tree);
        if (!rebuilds) this.#putIn(own);
      }
      if (!rebuilds) damage.addPart(own);
    });
    if (rebuilds) this.#rebuild();
    for (const [part, before] of moves) cycle.routing.boundsChanged(part, before, areaOf(part[state]));
  }

  #dropLeaving(): void {
    const leaving = this.#leaving.splice(0);
    // One that another diagram has given other bounds since cannot be found by them.
    const isLost = leaving.some(([own, , { x, y }]) => own.tree !== NOWHERE || own.minX !== x || own.minY !== y);
    if (isLost || leaving.length > Math.max(FEW, this.#count * REBUILD_SHARE)) return this.#rebuild();
    for (const [own, tree] of leaving) this.#trees[tree].remove(own);
    this.#count -= leaving.length;
  }

  #takeOut(own: PartState): void {
    if (own.tree === NOWHERE) return;
    this.#engine.damage.addPart(own);
    this.#trees[own.tree].remove(own);
    this.#count--;
  }

  #putIn(own: PartState): void {
    if (own.tree === NOWHERE) return;
    this.#trees[own.tree].insert(own);
    this.#count++;
  }

  #rebuild(): void {
    const entries: PartState[][] = [[], []];
    for (const layer of this.#engine.layers.all) {
      layer[stack].parts.forEach(({ [state]: own }) => own.tree !== NOWHERE && entries[own.tree].push(own));
    }
    this.#trees.forEach((tree, index) => bulkLoad(tree, entries[index]));
    this.#count = entries[IN_DOCUMENT].length + entries[OUTSIDE_DOCUMENT].length;
    this.#engine.damage.addAll();
  }
}
