/** Works out where on a route a label, an arrowhead or a label node goes. */
import { type Polyline, type Station, stationAlong, stationOn } from '../../../algorithms/routing/polyline.js';
import { cosine, sine } from '../../../geometry/angles.js';
import { ORIGIN } from '../../../geometry/constants.js';
import { Point } from '../../../geometry/point.js';
import type { Rect } from '../../../geometry/rect.js';
import type { Link } from '../../../parts/link/link.js';
import type { Node } from '../../../parts/node.js';
import { localToBox, spotInObject } from '../../coordinates.js';
import { Orientation } from '../../enumerations.js';
import type { GraphObject } from '../../graph-object.js';
import { elements, frame } from '../../internals.js';
import { measure } from '../../measure.js';
import { orientedAngle } from '../../orientation.js';
import { definiteSpot, paddingOf, place } from '../arranging.js';
import { route } from './laid-route.js';

/** The space between the path and a label that a NaN offset puts beside it. */
const GAP = 3;

/** How far a router has moved labels. A shift holds for as long as the link has those coordinates. */
export const labelShifts = new WeakMap<GraphObject, { x: number; y: number; coordinates: Polyline }>();

const scratch = new Point();
const labelStation: Station = { x: NaN, y: NaN, angle: NaN };
const NO_SHIFT = { x: 0, y: 0 };

function shiftOf(label: GraphObject, link: Link): typeof NO_SHIFT {
  const shift = labelShifts.get(label);
  return shift?.coordinates === link[route].coordinates ? shift : NO_SHIFT;
}

/** The place that a label's `segmentIndex` and `segmentFraction` name. A segment that the route lacks means its middle. */
function stationOf(label: GraphObject, link: Link, result?: Station): Station {
  const { segmentIndex, segmentFraction } = label;
  const { coordinates } = link[route];
  const segments = coordinates.length / 2 - 1;
  const index = Math.trunc(segmentIndex);
  if (Number.isNaN(index)) return stationAlong(link[route].line, segmentFraction);
  if (index >= 0 && index < segments) return stationOn(coordinates, index, segmentFraction, result);
  if (index < 0 && -index <= segments) return stationOn(coordinates, segments + index, 1 - segmentFraction, result);
  if (index === segments) return stationOn(coordinates, segments - 1, 1, result);
  if (-index === segments + 1) return stationOn(coordinates, 0, 0, result);
  const { x, y } = link.midPoint;
  return { x, y, angle: link.midAngle };
}

/** Moves a station by a measured label's `segmentOffset`. */
function applyOffset(label: GraphObject, station: Station): void {
  let { x: along, y: across } = label.segmentOffset;
  if (along === 0 && across === 0) return;
  if (Number.isNaN(along + across)) {
    const { naturalWidth, naturalHeight } = label[frame];
    const cos = (Math.abs(cosine(label.angle - station.angle)) * label.scale) / 2;
    const sin = (Math.abs(sine(label.angle - station.angle)) * label.scale) / 2;
    const inward = label.segmentIndex < 0 && label.segmentIndex > -Infinity ? -1 : 1;
    if (Number.isNaN(along)) along = inward * (naturalWidth * cos + naturalHeight * sin + GAP);
    if (Number.isNaN(across)) across = -(naturalWidth * sin + naturalHeight * cos + GAP);
  }
  const cos = cosine(station.angle);
  const sin = sine(station.angle);
  station.x += along * cos - across * sin;
  station.y += along * sin + across * cos;
}

/** The way from a label's top-left corner to its `alignmentFocus`. The point is reused by the next call. */
function focusOf(label: GraphObject): Point {
  return localToBox(label, spotInObject(label, definiteSpot(label.alignmentFocus), scratch));
}

/** Turns, measures and places an element. Its frame is left in document coordinates. */
export function placeLabel(label: GraphObject, link: Link): void {
  const station = stationOf(label, link, labelStation);
  const orientation = label.segmentOrientation;
  if (orientation !== Orientation.None) label[frame].angle = orientedAngle(orientation, station.angle);
  measure(label, Infinity, Infinity);
  applyOffset(label, station);
  const shift = shiftOf(label, link);
  const focus = focusOf(label);
  place(label, station.x + shift.x - focus.x, station.y + shift.y - focus.y);
}

/** The bounds that a link would have if no router had moved its labels. Unlike the shifts, those follow from its route. */
export function unshiftedBounds(link: Link): Rect {
  if (!link[elements].some((element) => labelShifts.has(element))) return link.actualBounds;
  const union = link.routeBounds;
  for (const element of link[elements]) {
    const { x, y } = shiftOf(element, link);
    if (element.visible) union.unionRect(element.actualBounds.offset(link[frame].x - x, link[frame].y - y));
  }
  return union.addMargin(paddingOf(link));
}

export function placeLabelNode(node: Node, link: Link): void {
  const station = stationOf(node, link);
  if (node.segmentOrientation !== Orientation.None) node.angle = orientedAngle(node.segmentOrientation, station.angle);
  node.ensureBounds();
  applyOffset(node, station);
  // A node's first place is no move, so the links to it keep the routes that they were saved with.
  const kept = node.location.isReal() ? [] : [...node.linksConnected].filter((each) => !each.suspendsRouting);
  for (const each of kept) each.suspendsRouting = true;
  const usesLocation = node.alignmentFocus.isNone();
  const focus = usesLocation ? ORIGIN : focusOf(node);
  node.moveTo(station.x - focus.x, station.y - focus.y, usesLocation);
  for (const each of kept) each.suspendsRouting = false;
}
