/** What a pointer does by pressing and dragging, done in steps. It goes through the same tools, so their rules hold. */
import type { Diagram } from '../../diagram/diagram.js';
import { engine } from '../../diagram/internals.js';
import type { Point } from '../../geometry/point.js';
import type { GraphObject } from '../../objects/graph-object.js';
import { isLink, isNode, isPart } from '../../objects/roles.js';
import type { Link } from '../../parts/link/link.js';
import type { Part } from '../../parts/part.js';
import { commitSelecting, isEditable, selectQuietly } from '../../tools/editing/transactions.js';
import { type Limiting, memberArea } from '../../tools/limits.js';
import type { Ends } from '../../tools/linking/linking-base-tool.js';
import { isLinkable, nodeOf } from '../../tools/linking/ports.js';
import { click } from '../../tools/pointing/handlers.js';
import type { Tool } from '../../tools/tool.js';
import { mayLink } from '../../tools/vetoes.js';
import { phrase } from '../foundation/words.js';
import { nameOf } from './descriptions.js';
import { pointOf } from './focus-cursor.js';

export const STEP = 8;

/** Something that a tool has picked up. */
export interface Carried {
  readonly tool: Tool;
  /** Takes it one step further, and gives the words for where that is. */
  step(direction: Point, isFine: boolean): string;
  drop(): void;
}

/** Has the diagram's latest input be at a point of the document, as handlers and tools expect. */
export function pointAt(diagram: Diagram, point: Point): void {
  diagram.lastInput = diagram[engine].display.input.make(diagram.transformDocToView(point), null);
  diagram.lastInput.documentPoint = point.copy();
}

export function pressAt(object: GraphObject): Diagram {
  const diagram = object.diagram!;
  pointAt(diagram, pointOf(object));
  diagram.firstInput = diagram.lastInput.copy();
  return diagram;
}

export function clickOn(object: GraphObject, clickCount: number): void {
  const diagram = pressAt(object);
  Object.assign(diagram.lastInput, { button: 0, up: true, clickCount });
  click(diagram, object);
}

export function canPickUp(part: Part): boolean {
  const tool = part.diagram?.toolManager.draggingTool;
  return !!tool?.isEnabled && !isLink(part) && part.isSelected && part.canMove() && tool.mayMove();
}

/**
 * Starts to drag the selection by one of its parts. Null means that it may not be moved. `mayLeave` stands for
 * the Shift key that lets a pointer take a node out of its lane.
 */
export function pickUp(part: Part, mayLeave: boolean): Carried | null {
  const diagram = pressAt(part);
  const tool = diagram.toolManager.draggingTool;
  if (!canPickUp(part)) return null;
  tool.currentPart = part;
  diagram.currentTool = tool;
  if (!tool.isActive) tool.doActivate();
  const isShifted = mayLeave && !!(part.containingGroup as Limiting | null)?.[memberArea];
  const step = (direction: Point, isFine: boolean): string => {
    carry(diagram, direction, isShifted, isFine);
    const point = diagram.lastInput.documentPoint;
    const under = tool.findDragOverObject(point)?.part ?? null;
    const { x, y } = tool.currentPart?.location ?? point;
    return phrase(under ? 'movingOver' : 'movingAt', { x, y, name: nameOf(under) });
  };
  return tool.isActive ? { tool, step, drop: () => carry(diagram, null, isShifted) } : null;
}

/** Takes what has been picked up one step further, or with no direction lets go of it. */
function carry(diagram: Diagram, direction: Point | null, shift: boolean, isFine = false): void {
  const tool = diagram.toolManager.draggingTool;
  const { isGuidelineSnapEnabled, isGridSnapEnabled, gridSnapCellSize } = tool;
  const step = (extent: 'width' | 'height'): number =>
    isGridSnapEnabled ? gridSnapCellSize[extent] || diagram.grid.gridCellSize[extent] : isFine ? 1 : STEP;
  const point = diagram.lastInput.documentPoint.copy();
  pointAt(diagram, direction ? point.offset(direction.x * step('width'), direction.y * step('height')) : point);
  Object.assign(diagram.lastInput, { up: !direction, shift });
  // A guideline would hold a part back from a step as small as these.
  tool.isGuidelineSnapEnabled = false;
  try {
    tool[direction ? 'doMouseMove' : 'doMouseUp']();
  } finally {
    tool.isGuidelineSnapEnabled = isGuidelineSnapEnabled;
    diagram.stopAutoScroll();
  }
}

/** The ports for one end of a link: the object itself, or any of a node's. */
function portsOf(object: GraphObject, isToEnd: boolean): GraphObject[] {
  const ports = isNode(object)
    ? [object.port, ...object.ports]
    : isPart(object) || object.portId === null
      ? []
      : [object];
  return ports.filter((port) => port.isVisibleObject() && isLinkable(port, isToEnd));
}

export function canLinkFrom(object: GraphObject): boolean {
  const { diagram } = object;
  const tool = diagram?.toolManager.linkingTool;
  if (!tool?.isEnabled || !isEditable(diagram!) || !diagram!.allowLink) return false;
  return portsOf(object, false).some((port) => tool.isValidFrom(nodeOf(port), port));
}

/** Joins the first two ports that may be joined, and answers whether it has. */
export function link(from: GraphObject, to: GraphObject): boolean {
  if (!canLinkFrom(from)) return false;
  const diagram = from.diagram!;
  const tool = diagram.toolManager.linkingTool;
  const ends = portsOf(from, false)
    .flatMap((start) => portsOf(to, true).map((end): Ends => [nodeOf(start), start, nodeOf(end), end]))
    .find((each) => tool.isValidLink(...each));
  if (!ends || !mayLink(diagram, ends, null)) return false;
  pressAt(ends[1]!);
  pointAt(diagram, pointOf(ends[3]!));
  let isMade = false;
  commitSelecting(diagram, tool.name, () => {
    const made = tool.insertLink(...ends);
    if (!made) return;
    isMade = true;
    if (made.canSelect()) selectQuietly(diagram, [made]);
    diagram.raiseDiagramEvent('LinkDrawn', made);
  });
  return isMade;
}

/** Takes one end of a link to the first port of an object that may have it, and answers whether it has. */
export function relink(link: Link, isToEnd: boolean, object: GraphObject): boolean {
  const diagram = pressAt(object);
  const tool = diagram.toolManager.relinkingTool;
  const oldPort = isToEnd ? link.toPort : link.fromPort;
  const endsWith = (port: GraphObject): Ends =>
    isToEnd ? [link.fromNode, link.fromPort, nodeOf(port), port] : [nodeOf(port), port, link.toNode, link.toPort];
  let port: GraphObject | undefined;
  // The rules do not count the link that is being reconnected.
  tool.originalLink = link;
  try {
    port = portsOf(object, isToEnd).find((each) => each !== oldPort && tool.isValidLink(...endsWith(each)));
  } finally {
    tool.originalLink = null;
  }
  if (!port || !mayLink(diagram, endsWith(port), link)) return false;
  let isMade = false;
  diagram.commit(() => {
    isMade = tool.reconnectLink(link, nodeOf(port), port, isToEnd);
    link.invalidateRoute();
    if (isMade) diagram.raiseDiagramEvent('LinkRelinked', link, oldPort);
  }, tool.name);
  return isMade;
}
