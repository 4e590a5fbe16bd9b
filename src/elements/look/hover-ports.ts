/** The handles from which links are drawn. They are one adornment on the node under the pointer, so a node pays nothing for them. */
import type { Diagram } from '../../diagram/diagram.js';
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
/** The pixels of the area that takes the pointer and of the dot, for a mouse and for a finger. */
const SIZES = { mouse: [22, 8], finger: [44, 11] };
/** How far that area reaches into the node. The rest of it lies outside. */
const OVERLAP = 6;
/** As the view zooms out, the handles keep their size on the screen until they have grown this much against the node. */
const MOST_GROWTH = 2.5;
const SIDES = [Spot.Top, Spot.Right, Spot.Bottom, Spot.Left];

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

function makeHandle({ x, y }: Spot, reach: number, dot: number): Panel {
  const paint = (fill: string) => (_: InputEvent, handle: GraphObject) =>
    void (((handle as Panel).elt(1) as Shape).fill = fill);
  const [across, down] = [x, y].map((share) => (share - 0.5) * (reach - 2 * OVERLAP));
  return new Panel('Spot', {
    alignment: new Spot(x, y, across, down),
    cursor: 'crosshair',
    mouseEnter: paint(COLORS.accent),
    mouseLeave: paint(COLORS.surface),
  }).add(
    new Shape('Ellipse', { width: reach, height: reach, fill: 'transparent', stroke: null, strokeWidth: 0 }),
    new Shape('Ellipse', {
      ...HANDLE,
      width: dot,
      height: dot,
      strokeWidth: dot / 5.5,
      alignment: new Spot(0.5, 0.5, -across, -down),
    }),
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

/** Has the handles that show take their size for a new scale. */
export function rescaleHoverPorts(diagram: Diagram): void {
  for (const node of [hovered.get(diagram), diagram.selection.first()])
    if (node?.findAdornment(CATEGORY)) node.invalidateAdornments();
}

/** Shows a node's handles if the pointer is over it or, since a finger cannot hover, if it was selected by touch. */
export function updateHoverPorts(node: Node, canLink: boolean): void {
  const diagram = node.diagram!;
  const isTouched = diagram.lastInput.isTouchEvent && node.isSelected && diagram.selection.count === 1;
  if (!canLink || !(isTouched || hovered.get(diagram) === node)) return node.removeAdornment(CATEGORY);
  const growth = Math.max(1, Math.min(MOST_GROWTH, 1 / diagram.scale));
  const [reach, dot] = SIZES[isTouched ? 'finger' : 'mouse'].map((pixels) => Math.round(pixels * growth));
  if ((node.findAdornment(CATEGORY)?.elt(1) as Panel | undefined)?.elt(0).width === reach) return;
  const handles = new Adornment('Spot', {
    layerName: 'Tool',
    isInDocumentBounds: false,
    mouseEnter: enter,
    mouseLeave: leave,
  });
  handles.add(
    new Placeholder({ pickable: false }),
    ...SIDES.map((side) => makeHandle(side, reach, dot)),
  ).adornedObject = node.port;
  node.addAdornment(CATEGORY, handles);
}
