/** The handles and temporary parts that tools show by default. Their colours come from the theme. */
import { Spot } from '../geometry/spot.js';
import { Shape } from '../objects/shape.js';
import { Link } from '../parts/link/link.js';
import { Node } from '../parts/node.js';
import { Part } from '../parts/part.js';

const ACCENT = '#2f7bf6';

/** The settings of a part that a tool shows for a while. */
export const TEMPORARY = { layerName: 'Tool', selectable: false, pickable: false, isInDocumentBounds: false };

function line(figure: string, color: string, init: Partial<Shape>): Shape {
  return new Shape(figure, { fill: null, stroke: ACCENT, strokeWidth: 1.5, ...init }).theme('stroke', color);
}

export function handle(figure: string, size: number, init?: Partial<Shape>): Shape {
  const shape = line(figure, 'adornmentStroke', {
    width: size,
    height: size,
    fill: 'white',
    cursor: 'pointer',
    ...init,
  });
  return shape.theme('fill', 'adornmentFill');
}

export function selectionBox(): Part {
  const shape = line('Rectangle', 'dragSelect', { name: 'SHAPE', fill: 'rgba(47,123,246,0.08)', strokeWidth: 1 });
  return new Part(TEMPORARY).add(shape);
}

export function guideline(): Part {
  const shape = line('Rectangle', 'dragSelect', { strokeWidth: 1 });
  return new Part({ ...TEMPORARY, locationSpot: Spot.Center }).add(shape);
}

export function temporaryLink(): Link {
  const arrowhead = new Shape({ toArrow: 'Standard', fill: ACCENT, strokeWidth: 0, scale: 1.2 });
  return new Link({ ...TEMPORARY, corner: 6 }).add(
    line('None', 'tempLink', { isPanelMain: true, strokeDashArray: [5, 4] }),
    arrowhead.theme('fill', 'tempLink'),
  );
}

export function temporaryNode(): Node {
  const port = line('Rectangle', 'tempPort', { portId: '', width: 1, height: 1, strokeWidth: 2 });
  return new Node({ ...TEMPORARY, avoidable: false, locationSpot: Spot.Center }).add(port);
}
