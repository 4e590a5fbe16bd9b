/** The handles from which links are drawn. They are one adornment on the node under the pointer, so a node pays nothing for them. */
import type { Diagram } from '../../diagram/diagram.js';
import { Size } from '../../geometry/size.js';
import { Spot } from '../../geometry/spot.js';
import type { GraphObject } from '../../objects/graph-object.js';
import { Panel } from '../../objects/panel.js';
import { Placeholder } from '../../objects/placeholder.js';
import { isAdornment, isNode } from '../../objects/roles.js';
import { Shape } from '../../objects/shape.js';
import { Adornment } from '../../parts/adornment.js';
import type { Node } from '../../parts/node.js';
import type { Part } from '../../parts/part.js';
import type { InputEvent } from '../../tools/input-event.js';
import { COLORS, HANDLE } from './paints.js';

const CATEGORY = 'HoverPorts';
/** The area that takes the pointer is larger than the dot, and lies mostly outside the node. */
const REACH = new Size(22, 22).freeze();
const DOT = new Size(8, 8).freeze();
const SIDES = [new Spot(0.5, 0, 0, -5), new Spot(1, 0.5, 5, 0), new Spot(0.5, 1, 0, 5), new Spot(0, 0.5, -5, 0)];

const hovered = new WeakMap<Diagram, Part | null>();

/** The node that an object belongs to, as one of its own or as one of its handles. */
function nodeOf(object: GraphObject | null): Part | null {
  const part = object?.part ?? null;
  return isAdornment(part) ? part.adornedPart : part;
}

function hover({ diagram }: InputEvent, node: Part | null): void {
  if (!diagram) return;
  const old = hovered.get(diagram);
  hovered.set(diagram, node);
  if (old === node) return;
  old?.invalidateAdornments();
  node?.invalidateAdornments();
}

const enter = (event: InputEvent, object: GraphObject): void => hover(event, nodeOf(object));
const leave = (event: InputEvent, _object: GraphObject, next: GraphObject | null): void => hover(event, nodeOf(next));

function makeHandle(side: Spot): Panel {
  const paint = (fill: string) => (_: InputEvent, handle: GraphObject) =>
    void (((handle as Panel).elt(1) as Shape).fill = fill);
  const dotSpot = new Spot(0.5, 0.5, -side.offsetX, -side.offsetY);
  return new Panel('Spot', {
    alignment: side,
    cursor: 'crosshair',
    mouseEnter: paint(COLORS.accent),
    mouseLeave: paint(COLORS.surface),
  }).add(
    new Shape('Ellipse', { desiredSize: REACH, fill: 'transparent', stroke: null, strokeWidth: 0 }),
    new Shape('Ellipse', { ...HANDLE, desiredSize: DOT, alignment: dotSpot }),
  );
}

/** Has a node template show handles. Its default port can then be linked, unless it says otherwise. */
export function addHoverPorts(node: Node): Node {
  const { port } = node;
  port.fromLinkable ??= true;
  port.toLinkable ??= true;
  return node.attach({ _hasHoverPorts: true, mouseEnter: enter, mouseLeave: leave });
}

export function hasHoverPorts(part: Part | null): part is Node {
  return isNode(part) && '_hasHoverPorts' in part;
}

/** The port that an object stands for, if it is one of the handles. */
export function portOfHandle(object: GraphObject | null): GraphObject | null {
  const part = object?.part;
  return isAdornment(part) && part.category === CATEGORY ? part.adornedObject : null;
}

/** Shows a node's handles if the pointer is over it or, since a finger cannot hover, if it was selected by touch. */
export function updateHoverPorts(node: Node, canLink: boolean): void {
  const diagram = node.diagram!;
  const isTouched = diagram.lastInput.isTouchEvent && node.isSelected && diagram.selection.count === 1;
  if (!canLink || !(isTouched || hovered.get(diagram) === node)) return node.removeAdornment(CATEGORY);
  if (node.findAdornment(CATEGORY)) return;
  const handles = new Adornment('Spot', {
    layerName: 'Tool',
    isInDocumentBounds: false,
    mouseEnter: enter,
    mouseLeave: leave,
  });
  handles.add(new Placeholder({ pickable: false }), ...SIDES.map(makeHandle)).adornedObject = node.port;
  node.addAdornment(CATEGORY, handles);
}
