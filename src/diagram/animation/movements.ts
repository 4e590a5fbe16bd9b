import type { Polyline } from '../../algorithms/routing/polyline.js';
import { Point } from '../../geometry/point.js';
import type { Animation } from '../../objects/animation/animation.js';
import type { AnimationEffect } from '../../objects/animation/effects.js';
import { addTrack } from '../../objects/animation/hooks.js';
import { connectedLinks } from '../../objects/internals.js';
import { route } from '../../objects/panel-layouts/link/laid-route.js';
import { isAdornment, isGroup, isLink, isNode } from '../../objects/roles.js';
import { shownNode } from '../../parts/link/ends.js';
import type { Link } from '../../parts/link/link.js';
import { Is } from '../../parts/link/route.js';
import type { Part } from '../../parts/part.js';
import { members, state } from '../../parts/part-state.js';
import { invalidateSize } from '../../parts/placement.js';

/** More parts than this cannot be moved smoothly, nor followed by the eye. They jump. */
export const MOST_ANIMATED_PARTS = 500;

/**
 * Stretches a route so that its ends shift by the given amounts. How far a coordinate shifts depends only on its own
 * value, so the segments of an orthogonal route stay level and upright.
 */
function stretch(line: Polyline, fromShift: Point, toShift: Point, amount: number): Polyline {
  return line.map((value, index) => {
    const axis = index % 2;
    const first = line[axis];
    const span = line[line.length - 2 + axis] - first;
    const along =
      Math.abs(span) < 1 ? (index - axis) / (line.length - 2) : Math.min(1, Math.max(0, (value - first) / span));
    const name = axis === 0 ? 'x' : 'y';
    return value + amount * (fromShift[name] * (1 - along) + toShift[name] * along);
  });
}

function movesItself(part: Part): boolean {
  const followsMembers = isGroup(part) && part.isSubGraphExpanded && part.hasPlaceholder() && part[members].size > 0;
  return !followsMembers && !(isNode(part) && part.isLinkLabel) && part.isAnimated;
}

const relocate: AnimationEffect = (part: Part, start: Point, end: Point, easing, time, duration) => {
  const at = (axis: 'x' | 'y'): number => easing(time, start[axis], end[axis] - start[axis], duration);
  part.location = time < duration ? new Point(at('x'), at('y')) : end;
};

/** What one update has moved and shown, from which the default animation is made. */
export class Movements {
  /** Where each part was before. */
  readonly #origins = new Map<Part, Point>();
  readonly #shown = new Set<Part>();
  /** The links whose routes are kept from being computed afresh, with where their nodes truly are. */
  readonly #held = new Map<Link, [Part, Point][]>();

  get #isTooMuch(): boolean {
    return this.#origins.size > MOST_ANIMATED_PARTS || this.#shown.size > 3 * MOST_ANIMATED_PARTS;
  }

  noteMove(part: Part, origin: Point): void {
    if (this.#isTooMuch || this.#origins.has(part) || !origin.isReal()) return;
    if (!isLink(part) && !isAdornment(part) && !part.layer?.isTemporary) this.#origins.set(part, origin);
  }

  noteShown(part: Part): void {
    if (!this.#isTooMuch && !isAdornment(part)) this.#shown.add(part);
  }

  /** Has the parts that were shown fade in, and come out of the tree node or the group that hid them. */
  unfold(animation: Animation, isTree: boolean): void {
    if (this.#isTooMuch) return;
    for (const part of this.#shown) {
      if (!part.isAnimated) continue;
      animation.add(part, 'opacity', 0, part.opacity);
      if (isLink(part)) continue;
      let holder: Part | null = part;
      for (let steps = this.#shown.size; holder && this.#shown.has(holder) && steps > 0; steps--) {
        holder = isTree && isNode(holder) ? holder.findTreeParentNode() : holder.containingGroup;
      }
      if (holder?.location.isReal()) this.#origins.set(part, this.#origins.get(holder) ?? holder.location);
    }
  }

  /** Adds the moves to an animation, and answers whether there are any. */
  addTo(animation: Animation): boolean {
    if (this.#isTooMuch) return false;
    const moved = new Set<Part>();
    for (const [part, start] of this.#origins) {
      const end = part.location;
      if (!part[state].isShown || !movesItself(part) || !end.isReal() || end.equalsApprox(start)) continue;
      animation[addTrack](part, 'location', { effect: relocate, start, end });
      for (let each: Part | null = part; each && !moved.has(each); each = each.containingGroup) moved.add(each);
    }
    for (const part of moved) {
      if (!isNode(part)) continue;
      const isCollapsed = isGroup(part) && !part.isSubGraphExpanded;
      for (const link of isCollapsed ? part.findExternalLinksConnected() : part[connectedLinks])
        this.#hold(link, animation, moved);
    }
    return moved.size > 0;
  }

  /** Lets routes follow their nodes again. One whose node the program has moved meanwhile is out of date. */
  release(): void {
    for (const [link, ends] of this.#held) {
      link[route].note(Is.Suspended, false);
      if (ends.some(([node, location]) => !node.location.equalsApprox(location))) link.invalidateRoute();
    }
  }

  /** An ordinary route follows its nodes by itself. One that a layout, a router or the user made would be lost that way. */
  #hold(link: Link, animation: Animation, moved: Set<Part>): void {
    const own = link[route];
    const nodes = [shownNode(link, true), shownNode(link, false)];
    if (!link[state].isShown || !own.is(Is.Particular) || own.is(Is.Suspended)) return;
    own.note(Is.Suspended);
    this.#held.set(
      link,
      nodes.flatMap((node): [Part, Point][] => (node ? [[node, node.location]] : [])),
    );
    const [fromShift, toShift] = nodes.map((node) => {
      const origin = node && moved.has(node) && this.#origins.get(node);
      return origin ? origin.copy().subtract(node.location) : new Point();
    });
    const effect: AnimationEffect = (_link, _start, line: Polyline, easing, time, duration) => {
      own.replace(time < duration ? stretch(line, fromShift, toShift, easing(time, 1, -1, duration)) : line);
      invalidateSize(link);
    };
    animation[addTrack](link, 'points', { effect, start: null, end: own.coordinates });
  }
}
