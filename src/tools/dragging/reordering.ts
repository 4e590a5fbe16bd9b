import type { Diagram } from '../../diagram/diagram.js';
import type { Point } from '../../geometry/point.js';
import { Rect } from '../../geometry/rect.js';
import { Size } from '../../geometry/size.js';
import { axesOf, restack, stacked, StackLayout } from '../../layouts/stack/stack-layout.js';
import type { GraphObject } from '../../objects/graph-object.js';
import { isGroup, isLink } from '../../objects/roles.js';
import type { Shape } from '../../objects/shape.js';
import type { Group } from '../../parts/group.js';
import type { Part } from '../../parts/part.js';
import { guideline } from '../looks.js';

/** The breadth of the insertion line, in pixels. */
const LINE = 3;

/** A stack as it stood before the drag disturbed it. */
interface Stack {
  readonly layout: StackLayout;
  /** Its parts that are not dragged. */
  readonly staying: Part[];
  readonly area: Rect;
}

/** Shows where dragged parts will go in a StackLayout, and puts them there when they are dropped. */
export class Reordering {
  readonly #diagram: Diagram;
  readonly #stacks = new Map<Group | null, Stack | null>();
  readonly #parts: Part[];
  readonly #areCopies: boolean;
  #line: Part | null = null;
  #target: { group: Group | null; index: number } | null = null;

  /** Unless they are copies, the parts must not have moved yet. */
  constructor(diagram: Diagram, dragged: Part[], areCopies: boolean) {
    this.#areCopies = areCopies;
    this.#diagram = diagram;
    const all = new Set<Part | null>(dragged);
    this.#parts = dragged.filter((part) => !isLink(part) && part.isLayoutPositioned && !all.has(part.containingGroup));
    for (const part of this.#parts) this.#stackOf(part.containingGroup);
  }

  /** Takes in where the pointer is, and what is under it. */
  show(point: Point, object: GraphObject | null): void {
    const group = this.#receiver(object);
    const stack = group === undefined ? null : this.#stackOf(group);
    if (!stack || group === undefined) return this.hide();
    const { along, length, breadth } = axesOf(stack.layout.isVertical);
    const boxes = stack.staying.map((part) => part.actualBounds);
    const index = boxes.filter((box) => box[along] + box[length] / 2 < point[along]).length;
    const gap = stack.layout.spacing / 2;
    const center = stack.area.center;
    center[along] = index === 0 ? stack.area[along] - gap : boxes[index - 1][along] + boxes[index - 1][length] + gap;
    const desiredSize = Object.assign(new Size(0, 0), {
      [breadth]: stack.area[breadth] || this.#parts[0].actualBounds[breadth],
    });
    const line = (this.#line ??= guideline());
    (line.elt(0) as Shape).set({
      desiredSize,
      strokeWidth: LINE / this.#diagram.scale,
      strokeDashArray: null,
      strokeCap: 'round',
    });
    line.location = center;
    this.#diagram.add(line);
    this.#target = { group, index };
  }

  hide(): void {
    if (this.#line) this.#diagram.remove(this.#line);
    this.#target = null;
  }

  /** Whether a line is shown. */
  get isShown(): boolean {
    return this.#target !== null;
  }

  /** Puts the parts where the line is, and closes the gaps that they leave. */
  drop(): void {
    const target = this.#target;
    if (!target) return;
    const { layout, staying } = this.#stackOf(target.group)!;
    const { along } = axesOf(layout.isVertical);
    const parts = this.#parts.toSorted((one, other) => one.position[along] - other.position[along]);
    for (const part of parts) part.containingGroup = target.group;
    const order = [...staying.slice(0, target.index), ...parts, ...staying.slice(target.index)];
    for (const [group, stack] of this.#stacks) {
      stack?.layout[restack](group === target.group ? order : stack.staying, stack.area.position);
    }
  }

  /** The group of the stack that would take the parts: null for the diagram's own, and undefined if there is none. */
  #receiver(object: GraphObject | null): Group | null | undefined {
    const [first] = this.#parts;
    if (!first) return undefined;
    const home = first.containingGroup;
    const isAtHome = this.#stackOf(home) !== null && !this.#areCopies;
    const under = object?.part ?? null;
    for (let group = isGroup(under) ? under : (under?.containingGroup ?? null); group; group = group.containingGroup) {
      // A part moves between stacks of one depth, so that a column is not dropped into the column beside it.
      const isLevel = isAtHome ? group.findSubGraphLevel() + 1 === first.findSubGraphLevel() : !isGroup(first);
      const isOpen = isLevel && group.isSubGraphExpanded && this.#stackOf(group)?.layout.acceptsDrops;
      if (isOpen && group.canAddMembers(this.#parts)) return group;
    }
    return this.#stackOf(home) && this.#parts.every((part) => part.containingGroup === home) ? home : undefined;
  }

  #stackOf(group: Group | null): Stack | null {
    if (!this.#stacks.has(group)) this.#stacks.set(group, this.#survey(group));
    return this.#stacks.get(group)!;
  }

  #survey(group: Group | null): Stack | null {
    const { layout } = group ?? this.#diagram;
    if (!(layout instanceof StackLayout)) return null;
    const all = layout[stacked](group ?? this.#diagram);
    const dragged = new Set(this.#parts);
    const { x, y } = layout['initialOrigin'](layout.arrangementOrigin);
    const staying = all.filter((part) => !dragged.has(part));
    // Copies are where the pointer is, and no measure of the stack.
    const inPlace = this.#areCopies ? staying : all;
    const area = inPlace.length > 0 ? this.#diagram.computePartsBounds(inPlace) : new Rect(x, y, 0, 0);
    return { layout, staying, area };
  }
}
