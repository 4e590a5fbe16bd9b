/** Calls the input handlers of objects, from the one under the pointer outwards. */
import type { Diagram } from '../../diagram/diagram.js';
import type { GraphObject } from '../../objects/graph-object.js';
import { unrecorded } from '../editing/transactions.js';
import type { InputEvent } from '../input-event.js';

type Handler = 'click' | 'doubleClick' | 'contextClick' | 'mouseOver' | 'mouseHover' | 'mouseHold' | 'mouseDrop';
type Crossing = 'mouseEnter' | 'mouseLeave' | 'mouseDragEnter' | 'mouseDragLeave';

const hovered = new WeakMap<Diagram, GraphObject[]>();

/** An object and the panels around it, innermost first. */
export function outwards(object: GraphObject | null): GraphObject[] {
  const chain: GraphObject[] = [];
  for (let each = object; each; each = each.panel) chain.push(each);
  return chain;
}

/** Calls a handler of each enabled object, until one sets `handled`. */
export function bubble(
  event: InputEvent,
  objects: GraphObject[],
  name: Handler | Crossing,
  other: GraphObject | null = null,
): void {
  event.handled = false;
  for (const object of objects) {
    if (object[name] && object.isEnabledObject()) object[name](event, object, other);
    if (event.handled) return;
  }
}

/** Tells the objects that the pointer has left, and then those that it has entered. */
export function cross(
  event: InputEvent,
  from: GraphObject[],
  to: GraphObject[],
  leave: Crossing,
  enter: Crossing,
): void {
  const without = (all: GraphObject[], others: GraphObject[]): GraphObject[] =>
    all.filter((each) => !others.includes(each));
  bubble(event, without(from, to), leave, to[0]);
  bubble(event, without(to, from), enter, from[0]);
}

/** Notes that the pointer is over an object, or over none. It answers whether that is news. */
export function hoverOver(diagram: Diagram, object: GraphObject | null): boolean {
  const from = hovered.get(diagram) ?? [];
  if ((from[0] ?? null) === object) return false;
  const to = outwards(object);
  hovered.set(diagram, to);
  const remaining = from.filter((each) => each.diagram === diagram);
  unrecorded(diagram, () => cross(diagram.lastInput, remaining, to, 'mouseLeave', 'mouseEnter'));
  return true;
}

/** Raises the DiagramEvent for a click on an object or the background, and calls its handlers. */
export function click(diagram: Diagram, object: GraphObject | null): void {
  const event = diagram.lastInput;
  if (!(event.left || event.right) || object?.isEnabledObject() === false) return;
  const [kind, name] = event.right
    ? (['Context', 'contextClick'] as const)
    : event.clickCount === 2
      ? (['Double', 'doubleClick'] as const)
      : (['Single', 'click'] as const);
  event.targetObject = object;
  diagram.raiseDiagramEvent(`${object ? 'Object' : 'Background'}${kind}Clicked`, object);
  if (object) bubble(event, outwards(object), name);
  else diagram[name]?.(event);
}
