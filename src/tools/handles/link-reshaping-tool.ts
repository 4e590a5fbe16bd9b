import { List } from '../../collections/list.js';
import { NO_POINT } from '../../geometry/constants.js';
import { Point } from '../../geometry/point.js';
import { Spot } from '../../geometry/spot.js';
import type { GraphObject } from '../../objects/graph-object.js';
import { isLink } from '../../objects/roles.js';
import { Adornment } from '../../parts/adornment.js';
import { Curve } from '../../parts/link/enumerations.js';
import { reachesItsPorts } from '../../parts/link/ends.js';
import { coordinatesOf } from '../../parts/link/point-lists.js';
import type { Link } from '../../parts/link/link.js';
import type { Part } from '../../parts/part.js';
import { assignProperties } from '../../properties/assign-properties.js';
import * as kinds from '../../properties/kinds.js';
import { property } from '../../properties/property.js';
import { ReshapingBehavior } from '../enumerations.js';
import { handle } from '../looks.js';
import { adorn, showsHandles } from './adorning.js';
import { announce, follow, grasp, HandleTool } from './handle-tool.js';
import { orthogonalRuns } from './orthogonal-runs.js';

/** The cursor for each ReshapingBehavior. */
const CURSORS = ['', 'ew-resize', 'ns-resize', 'move'];
/** A shorter segment has no room for a handle in its middle. */
const SHORTEST_SPLIT = 20;

const behaviors = new WeakMap<GraphObject, ReshapingBehavior>();
/** What each adornment's handles were made for. */
const plans = new WeakMap<Adornment, string>();

function runsOf(link: Link): ReturnType<typeof orthogonalRuns> | null {
  return link.isOrthogonal ? orthogonalRuns(link.points.toArray(), link.firstPickIndex, link.lastPickIndex) : null;
}

/** The handles that a link should have: for each, the index of its point and its behaviour, or null for a segment's middle. */
function planHandles(link: Link): [number, ReshapingBehavior | null][] {
  const plan: [number, ReshapingBehavior | null][] = [];
  const runs = runsOf(link);
  const splits = link.resegmentable && link.computeCurve() !== Curve.Bezier;
  for (let i = link.firstPickIndex; i < link.lastPickIndex; i++) {
    const behavior: ReshapingBehavior = runs ? (runs(i, 'x') ? 1 : 0) | (runs(i, 'y') ? 2 : 0) : ReshapingBehavior.All;
    if (i > link.firstPickIndex && behavior !== ReshapingBehavior.None) plan.push([i, behavior]);
    if (splits && link.getPoint(i).distanceSquaredPoint(link.getPoint(i + 1)) > SHORTEST_SPLIT ** 2)
      plan.push([i, null]);
  }
  return plan;
}

/** Changes the route of a link as the user drags the handles on it. */
export class LinkReshapingTool extends HandleTool {
  /** @deprecated Use {@link ReshapingBehavior.None}. */
  static readonly None = ReshapingBehavior.None;
  /** @deprecated Use {@link ReshapingBehavior.Horizontal}. */
  static readonly Horizontal = ReshapingBehavior.Horizontal;
  /** @deprecated Use {@link ReshapingBehavior.Vertical}. */
  static readonly Vertical = ReshapingBehavior.Vertical;
  /** @deprecated Use {@link ReshapingBehavior.All}. */
  static readonly All = ReshapingBehavior.All;

  /** A bend of a `resegmentable` link that is dropped this close to straight is removed. */
  @property(kinds.nonNegative, 3) declare resegmentingDistance: number;
  /** Copied for the handle at each point. */
  handleArchetype: GraphObject | null = handle('RoundedRectangle', 7, { parameter1: 1.5 });
  /** Copied for the handle in the middle of each segment of a `resegmentable` link, which adds a bend. */
  midHandleArchetype: GraphObject | null = handle('Ellipse', 6, { opacity: 0.75 });
  /** The link that is being reshaped. */
  adornedLink: Link | null = null;
  /** Where the dragged point was when the gesture began. */
  originalPoint: Point = NO_POINT;
  /** The route when the gesture began. */
  originalPoints = new List<Point>();
  #runs: ReturnType<typeof runsOf> = null;
  /** The route as the gesture last left it. */
  #held: List<Point> | null = null;
  /** Whether the link's nodes may have moved away from that route. */
  #isInDoubt = false;

  constructor(init?: Partial<LinkReshapingTool>) {
    super();
    this.name = 'LinkReshaping';
    assignProperties(this, init);
  }

  override updateAdornments(part: Part): void {
    if (!isLink(part) || (this.isActive && part === this.adornedLink)) return;
    const path = part.canReshape() && showsHandles(part) ? part.path : null;
    const plan = path ? planHandles(part).join() : '';
    const existing = part.findAdornment(this.name);
    if (existing && plans.get(existing) !== plan) part.removeAdornment(this.name);
    const adornment = adorn(part, this.name, path, (each) => this.makeAdornment(each));
    if (adornment) plans.set(adornment, plan);
  }

  /** Makes the adornment that holds the handles. The `segmentIndex` of each says which point it moves. */
  makeAdornment(path: GraphObject): Adornment | null {
    const adornment = new Adornment('Link', { adornedObject: path });
    for (const [index, behavior] of planHandles(path.part as Link)) {
      const made = behavior === null ? this.makeResegmentHandle(path, index) : this.makeHandle(path, index);
      if (!made) continue;
      adornment.add(made.set({ segmentIndex: index, segmentFraction: behavior === null ? 0.5 : 0 }));
      this.setReshapingBehavior(made, behavior ?? ReshapingBehavior.All);
      made.cursor = CURSORS[behavior ?? ReshapingBehavior.All];
    }
    return adornment;
  }

  /** Makes the handle for a point. */
  makeHandle(_path: GraphObject, _index: number): GraphObject | null {
    return this.handleArchetype?.copy() ?? null;
  }

  /** Makes the handle for the middle of a segment. */
  makeResegmentHandle(_path: GraphObject, _index: number): GraphObject | null {
    return this.midHandleArchetype?.copy() ?? null;
  }

  /** Where a new bend starts: at the handle that adds it. */
  getResegmentingPoint(): Point {
    return this.handle!.getDocumentPoint(Spot.Center);
  }

  override canStart(): boolean {
    return this.diagram.allowReshape && super.canStart();
  }

  override doActivate(): void {
    const link = this[grasp]()?.part;
    if (!isLink(link)) return this.stopTool();
    this.adornedLink = link;
    this.originalPoints = link.points.copy();
    super.doActivate();
    if (this.#isOnPoint && this.handle!.segmentFraction === 0.5) this.#addBend(link, this.handle!.segmentIndex);
    this.#runs = runsOf(link);
    this.originalPoint = this.#heldPoint;
  }

  override doStop(): void {
    super.doStop();
    this.adornedLink = this.#runs = this.#held = null;
    this.#isInDoubt = false;
  }

  /** The point that the handle goes to for the pointer at a point. */
  computeReshape(point: Point): Point {
    const behavior = this.getReshapingBehavior(this.handle!);
    const { x, y } = this.#heldPoint;
    return new Point(
      behavior & ReshapingBehavior.Horizontal ? point.x : x,
      behavior & ReshapingBehavior.Vertical ? point.y : y,
    );
  }

  /** Moves the handle's point, and any others that must follow. */
  reshape(point: Point): void {
    const link = this.adornedLink!;
    const index = this.handle!.segmentIndex;
    const points = link.points.toArray().map((each) => each.copy());
    for (const axis of ['x', 'y'] as const) {
      for (const i of this.#runs ? (this.#runs(index, axis) ?? []) : [index]) points[i][axis] = point[axis];
    }
    this.#setRoute(link, points);
  }

  /** Which ways a handle moves. */
  protected getReshapingBehavior(object: GraphObject): ReshapingBehavior {
    return behaviors.get(object) ?? ReshapingBehavior.None;
  }

  /** The reverse of {@link getReshapingBehavior}. */
  protected setReshapingBehavior(object: GraphObject, behavior: ReshapingBehavior): void {
    behaviors.set(object, behavior);
  }

  /** @internal */
  [follow](): void {
    const link = this.adornedLink!;
    // A layout or a router may have put a route in its place whose points the handle does not stand for.
    if (this.#held && link.pointsCount !== this.#held.count) {
      link.points = this.#held;
      this.#isInDoubt = true;
    }
    this.reshape(this.computeReshape(this.diagram.lastInput.documentPoint));
    this.#held = link.points;
  }

  /** @internal */
  [announce](): void {
    const link = this.adornedLink!;
    if (this.#isOnPoint && link.resegmentable && link.computeCurve() !== Curve.Bezier) this.#straighten(link);
    if (this.#isInDoubt && !reachesItsPorts(link, coordinatesOf(link.points))) link.invalidateRoute();
    this.diagram.raiseDiagramEvent('LinkReshaped', link, this.originalPoints);
  }

  /** A subclass may make handles that stand for no point of the route, such as one in its middle. */
  get #isOnPoint(): boolean {
    return this.handle!.segmentIndex >= 0 && this.handle!.segmentIndex < this.adornedLink!.pointsCount;
  }

  get #heldPoint(): Point {
    const handle = this.handle!;
    return this.#isOnPoint ? this.adornedLink!.getPoint(handle.segmentIndex) : handle.getDocumentPoint(Spot.Center);
  }

  /** An end that has no spot aims at the point next to it. */
  #setRoute(link: Link, points: Point[]): void {
    for (const isFrom of link.isOrthogonal ? [] : [true, false]) {
      const [own, ownPort] = isFrom ? [link.fromNode, link.fromPort] : [link.toNode, link.toPort];
      // A collapsed group stands in for its members.
      const node = own?.findVisibleNode();
      const port = node === own ? ownPort : node?.port;
      const [end, next] = isFrom ? [0, 1] : [points.length - 1, points.length - 2];
      if (!node || !port || !link.computeSpot(isFrom).isNone()) continue;
      points[end] = link.getLinkPointFromPoint(node, port, port.getDocumentPoint(Spot.Center), points[next], isFrom);
    }
    link.points = points;
  }

  /** In an orthogonal route, the middle third of the segment comes loose. */
  #addBend(link: Link, index: number): void {
    const points = link.points.toArray();
    const [a, b] = [points[index], points[index + 1]];
    const along = (thirds: number): Point =>
      new Point(a.x + ((b.x - a.x) * thirds) / 3, a.y + ((b.y - a.y) * thirds) / 3);
    const added = link.isOrthogonal ? [1, 1, 2, 2].map(along) : [this.getResegmentingPoint()];
    link.points = points.toSpliced(index + 1, 0, ...added);
    const moved = index + (link.isOrthogonal ? 2 : 1);
    const sideways =
      Math.abs(b.x - a.x) > Math.abs(b.y - a.y) ? ReshapingBehavior.Vertical : ReshapingBehavior.Horizontal;
    const adornment = this.makeAdornment(link.path!);
    link.addAdornment(this.name, adornment);
    const fits = (each: GraphObject): boolean => each.segmentIndex === moved && each.segmentFraction === 0;
    this.handle = [...(adornment?.elements ?? [])].find(fits) ?? this.handle!.set({ segmentIndex: moved });
    this.setReshapingBehavior(this.handle, link.isOrthogonal ? sideways : ReshapingBehavior.All);
  }

  /** Removes the bends that the drag has all but flattened. */
  #straighten(link: Link): void {
    const index = this.handle!.segmentIndex;
    const near = this.resegmentingDistance;
    for (const axis of ['x', 'y'] as const) {
      const run = this.#runs?.(index, axis);
      const point = link.getPoint(index).copy();
      const beside = run ? [run[0] - 1, run.at(-1)! + 1].map((i) => link.getPoint(i)[axis]) : [];
      point[axis] = beside.find((value) => Math.abs(value - point[axis]) <= near) ?? point[axis];
      if (run) this.reshape(point);
    }
    const points = link.points.toArray();
    for (let i = link.lastPickIndex - 1; i > link.firstPickIndex; i--) {
      const [before, { x, y }, after] = points.slice(i - 1, i + 2);
      const reach = this.#runs ? 0.01 : i === index ? near : -1;
      const gap = Math.sqrt(Point.distanceLineSegmentSquared(x, y, before.x, before.y, after.x, after.y));
      if (gap <= reach) points.splice(i, 1);
    }
    this.#setRoute(link, points);
  }
}
