/** Leads links through the places that the layout has kept for them. */
import { Point } from '../../geometry/point.js';
import { isUndirected, Spot } from '../../geometry/spot.js';
import type { GraphObject } from '../../objects/graph-object.js';
import type { Curve } from '../../parts/link/enumerations.js';
import type { Link } from '../../parts/link/link.js';
import type { Node } from '../../parts/node.js';
import type { Bands } from './bands.js';
import type { Flow, FlowPoint } from './flow.js';
import type { Chain, ChainEnd, Layering } from './layering.js';

/** Layouts may import only types from the parts. The compiler checks the number. */
const BEZIER: Curve.Bezier = 9;
const NEGLIGIBLE = 0.01;
const USUAL_END_SEGMENT = 10;

interface Terminal {
  readonly node: Node;
  readonly port: GraphObject;
  readonly isFrom: boolean;
  /** Whether it has no spot, and so may meet its port anywhere. */
  readonly isFree: boolean;
  readonly isSideways: boolean;
  /** From the port outwards, to where the link heads for the other layers. */
  readonly points: FlowPoint[];
}

export class LinkRouter {
  readonly #layering: Layering;
  readonly #bands: Bands;
  readonly #flow: Flow;
  /** The least space between the nodes of a layer. */
  readonly #gap: number;

  constructor(layering: Layering, bands: Bands, flow: Flow, gap: number) {
    this.#layering = layering;
    this.#bands = bands;
    this.#flow = flow;
    this.#gap = gap;
  }

  /** Gives a chain's link its points, unless the route that it finds by itself is as good. */
  route(chain: Chain): void {
    const { edge, upper, lower } = chain;
    const { link } = edge;
    if (!link) return;
    const { graph, position } = this.#layering;
    const { starts, ends } = this.#bands;
    const { isOrthogonal } = link;
    const isCurved = !isOrthogonal && link.computeCurve() === BEZIER;
    const isShort = upper.segment === lower.segment && !upper.turns && !lower.turns;
    const isStartHemmed = !isOrthogonal && this.#isHemmedIn(upper, lower, 1, link.computeSpot(!edge.rev));
    const isEndHemmed = !isOrthogonal && this.#isHemmedIn(lower, upper, -1, link.computeSpot(edge.rev));
    const isPlain = isShort && !isOrthogonal && !isStartHemmed && !isEndHemmed;
    const start =
      isPlain || (isShort && (isCurved || link.isAvoiding || link.hasCurviness()))
        ? null
        : this.#terminal(link, upper, !edge.rev, 1);
    const end = start && this.#terminal(link, lower, edge.rev, -1);
    if (!start || !end || (isShort && (start.isSideways || end.isSideways))) return link.invalidateRoute();

    const middle: FlowPoint[] = [];
    const last = (): FlowPoint => middle.at(-1) ?? start.points.at(-1)!;
    if (isStartHemmed && ends[graph.rank[upper.vertex]] > last()[0] + NEGLIGIBLE) {
      middle.push([ends[graph.rank[upper.vertex]], last()[1]]);
    }
    const arrival = end.points.at(-1)!;
    for (let segment = upper.segment; segment <= lower.segment; segment++) {
      const rank = graph.rank[graph.to[segment]];
      const isLast = segment === lower.segment;
      const cross = isLast ? arrival[1] : position[graph.to[segment]];
      const shifts = Math.abs(cross - last()[1]) > NEGLIGIBLE;
      if (isOrthogonal) {
        const track = this.#bands.trackOf(segment, rank - 1);
        if (shifts || (isLast && middle.length === 0)) middle.push([track, last()[1]], [track, cross]);
      } else if (isLast) {
        if (isEndHemmed && starts[rank] < arrival[0] - NEGLIGIBLE) middle.push([starts[rank], cross]);
      } else {
        // A straight run through several layers needs only its two ends.
        if (!shifts && segment > upper.segment) middle.pop();
        else middle.push([starts[rank], cross]);
        middle.push([ends[rank], cross]);
      }
    }

    if (isOrthogonal) {
      // End segments stop at the first track, where the layers are too close for their whole length.
      if (!upper.turns && !start.isSideways) start.points[1][0] = Math.min(start.points[1][0], middle[0][0]);
      if (!lower.turns && !end.isSideways) end.points[1][0] = Math.max(end.points[1][0], middle.at(-1)![0]);
    } else {
      if (!isStartHemmed) this.#face(link, start, middle[0] ?? arrival);
      if (!isEndHemmed) this.#face(link, end, last());
    }
    const points = isCurved ? curveThrough(start, middle, end) : [...start.points, ...middle, ...end.points.reverse()];
    // As an edit of a stale route, unlike a saved one, it is passed on to the diagram's routers.
    link.invalidateRoute();
    link.startRoute();
    link.points = (edge.rev ? points.reverse() : points).flatMap((point) => this.#flow.toDocument(point));
    link.commitRoute();
  }

  /** Whether a link that left its node at a slant could cut the neighbours, and so must first get clear of the layer. */
  #isHemmedIn(end: ChainEnd, other: ChainEnd, way: number, spot: Spot): boolean {
    const { graph, position, vertexes } = this.#layering;
    const flow = this.#flow;
    const vertex = vertexes[end.vertex];
    const next = (way > 0 ? graph.to : graph.from)[end.segment];
    const slant = position[next] + (next === other.vertex ? other.detour : 0) - position[end.vertex];
    const main = flow.fromDocument(new Point(vertex.centerX, vertex.centerY))[0];
    const border = (way > 0 ? this.#bands.ends : this.#bands.starts)[graph.rank[end.vertex]];
    const clear = flow.reach(vertex, false, slant < 0);
    if (isUndirected(spot)) {
      const nextBorder = (way > 0 ? this.#bands.starts : this.#bands.ends)[graph.rank[next]];
      return Math.abs((slant * (border - main)) / (nextBorder - main)) > clear + this.#gap;
    }
    const depth = way * (border - main) - flow.reach(vertex, true, way !== flow.sign);
    return depth > USUAL_END_SEGMENT && Math.abs(slant) > clear;
  }

  /** One end of a link, whose other end lies with the flow (1) or against it (-1). It is null if the node is not shown. */
  #terminal(link: Link, end: ChainEnd, isFrom: boolean, way: number): Terminal | null {
    const flow = this.#flow;
    const [node, other] = isFrom ? [link.fromNode, link.toNode] : [link.toNode, link.fromNode];
    const [shown, otherShown] = [node?.findVisibleNode(), other?.findVisibleNode()];
    if (!shown || !otherShown) return null;
    const [portId, otherPortId] = isFrom ? [link.fromPortId, link.toPortId] : [link.toPortId, link.fromPortId];
    const port = shown.findVisiblePort(shown === node ? portId : '');
    const otherPort = otherShown.findVisiblePort(otherShown === other ? otherPortId : '');
    const { isOrthogonal } = link;
    const spot = link.computeSpot(isFrom, port);
    const isFree = isUndirected(spot);
    const point = link.getLinkPoint(
      shown,
      port,
      isFree ? flow.spotFacing(way) : spot,
      isFrom,
      isOrthogonal,
      otherShown,
      otherPort,
    );
    if (!point.isReal()) return null;
    const ahead = way > 0 ? flow.direction : (flow.direction + 180) % 360;
    const angle = isFree
      ? ahead
      : link.getLinkDirection(shown, port, point, spot, isFrom, isOrthogonal, otherShown, otherPort);
    const points = [flow.fromDocument(point)];
    if (isOrthogonal || !isFree) {
      const reach = new Point(link.computeEndSegmentLength(shown, port, spot, isFrom), 0).rotate(angle);
      points.push(flow.fromDocument(reach.add(point)));
    }
    if (end.turns) {
      const vertex = this.#layering.vertexes[end.vertex];
      const [main, cross] = flow.fromDocument(new Point(vertex.centerX, vertex.centerY));
      const stub = points.at(-1)!;
      // The link clears the whole node, which may reach further than its port.
      stub[0] = way * Math.min(way * stub[0], way * main - flow.reach(vertex, true, way === flow.sign) - 4);
      points.push([stub[0], cross + end.detour]);
      if (!isOrthogonal) points.push([main + way * flow.reach(vertex, true, way !== flow.sign), cross + end.detour]);
    }
    return { node: shown, port, isFrom, isFree, isSideways: (angle - ahead) % 180 !== 0, points };
  }

  /** Turns an end that has no spot towards the next point. */
  #face(link: Link, { node, port, isFrom, isFree, points }: Terminal, next: FlowPoint): void {
    if (!isFree) return;
    const toward = new Point(...this.#flow.toDocument(next));
    points[0] = this.#flow.fromDocument(
      link.getLinkPointFromPoint(node, port, port.getDocumentPoint(Spot.Center), toward, isFrom),
    );
  }
}

/** The points of Bezier curves that pass the middle points along the main axis. End segments become control points. */
function curveThrough(start: Terminal, middle: FlowPoint[], end: Terminal): FlowPoint[] {
  const lead = ({ points }: Terminal, way: number): FlowPoint[] => {
    if (points.length < 4) return [points[0]];
    const [port, stub, corner, beside] = points;
    const bulge = stub[0] - way * Math.abs(stub[0] - port[0]);
    return [port, [bulge, stub[1]], [bulge, corner[1]], [port[0], corner[1]], [port[0], corner[1]], beside, beside];
  };
  const points = lead(start, 1);
  const tail = lead(end, -1).reverse();
  const stops = [...middle, tail[0]];
  stops.forEach((next, i) => {
    const previous = points.at(-1)!;
    const half = (previous[0] + next[0]) / 2;
    const control = (terminal: Terminal, isAtEnd: boolean, point: FlowPoint): FlowPoint =>
      isAtEnd && terminal.isSideways ? terminal.points[1] : [half, point[1]];
    points.push(control(start, i === 0, previous), control(end, i === stops.length - 1, next), next);
  });
  return points.concat(tail.slice(1));
}
