/** Tells the objects that stay where they are of parts that are dragged over them, or dropped on them. */
import type { Diagram } from '../../diagram/diagram.js';
import type { GraphObject } from '../../objects/graph-object.js';
import { isGroup } from '../../objects/roles.js';
import { unrecorded } from '../editing/transactions.js';
import { bubble, cross, outwards } from '../pointing/handlers.js';

const entered = new WeakMap<Diagram, GraphObject[]>();

/** An object and the panels around it or, if none of those has a handler, a group that handles drags for its members. */
function receivers(object: GraphObject | null, hasHandler: (object: GraphObject) => unknown): GraphObject[] {
  const own = outwards(object);
  if (own.some(hasHandler)) return own;
  for (let group = object?.part?.containingGroup; group?.handlesDragDropForMembers; group = group.containingGroup) {
    if (hasHandler(group)) return [group];
  }
  return [];
}

function isForDiagram(diagram: Diagram, object: GraphObject | null, handlers: GraphObject[]): boolean {
  const part = object?.part;
  return (
    !part || (diagram.handlesDragDropForTopLevelParts && handlers.length === 0 && part.isTopLevel && !isGroup(part))
  );
}

function enter(diagram: Diagram, objects: GraphObject[]): void {
  const from = entered.get(diagram) ?? [];
  entered.set(diagram, objects);
  unrecorded(diagram, () => cross(diagram.lastInput, from, objects, 'mouseDragLeave', 'mouseDragEnter'));
}

export function dragOver(diagram: Diagram, object: GraphObject | null): void {
  const handlers = receivers(object, (each) => each.mouseDragEnter ?? each.mouseDragLeave);
  diagram.lastInput.targetObject = object;
  enter(diagram, handlers);
  if (isForDiagram(diagram, object, [])) unrecorded(diagram, () => diagram.mouseDragOver?.(diagram.lastInput));
}

export function dragAway(diagram: Diagram): void {
  enter(diagram, []);
}

export function dropOn(diagram: Diagram, object: GraphObject | null): void {
  const handlers = receivers(object, (each) => each.mouseDrop);
  const event = diagram.lastInput;
  dragAway(diagram);
  event.targetObject = object;
  bubble(event, handlers, 'mouseDrop');
  if (isForDiagram(diagram, object, handlers)) diagram.mouseDrop?.(event);
}
