import { boundsOf, nearestSegment } from '../../algorithms/routing/polyline.js';
import { List } from '../../collections/list.js';
import { NO_POINT } from '../../geometry/constants.js';
import type { Geometry } from '../../geometry/geometry.js';
import { Point } from '../../geometry/point.js';
import { Rect } from '../../geometry/rect.js';
import { isUndirected, Spot } from '../../geometry/spot.js';
import type { GraphObject } from '../../objects/graph-object.js';
import { absorbs, elements, frame, objectChanged, takeArgument } from '../../objects/internals.js';
import { route } from '../../objects/panel-layouts/link/laid-route.js';
import { isPath, pathOf } from '../../objects/panel-layouts/link/link-panel-layout.js';
import type { Shape } from '../../objects/shape.js';
import * as kinds from '../../properties/kinds.js';
import { Affects, checked } from '../../properties/property.js';
import type { Node } from '../node.js';
import { Stale } from '../part-host.js';
import {
  awaitsFirstRoute,
  endChanged,
  hasRoute,
  hostChanged,
  labels,
  placeMeasured,
  state,
  visibilityChanged,
} from '../part-state.js';
import { invalidateSize, isMeasured } from '../placement.js';
import { bundleOffset, dissolveBundle, isBundled, roomNeededBy } from './bundles.js';
import {
  centerOf,
  focusOf,
  headingOf,
  headingToward,
  sideOfCorner,
  spotDirection,
  spotPoint,
  stepFrom,
} from './ends.js';
import { Curve, LinkAdjusting, Routing } from './enumerations.js';
import { LinkSettings } from './link-settings.js';
import { outlinePoint } from './outline.js';
import { pathGeometry } from './path-geometry.js';
import { checkCoordinates, coordinatesOf, listOf, type PointsLike } from './point-lists.js';
import { Is, Route, standard } from './route.js';
import { crowd, freeEndOf, slotOf, slotPoint } from './sides.js';
import { elbowsOf, standardRoute } from './standard-route.js';

const DEFAULT_CURVINESS = 16;
const DEFAULT_END_SEGMENT = 10;
/** The middle of a curve is only this share of the way out to its control points. */
const CURVE_SHARE = 0.75;

/** A part that connects two nodes. Its first shape is drawn along its route, and its other elements are labels. */
export class Link extends LinkSettings {
  /** @internal */
  readonly [route]: Route = new Route(this);

  constructor(init?: Partial<Link>) {
    super();
    if (init) this.attach(init);
  }

  override get [Symbol.toStringTag](): string {
    return 'Link';
  }

  /** The points of its route, in the document. Replace the list, and do not change it. An array is taken too. */
  get points(): List<Point> {
    return this[route].list;
  }
  set points(points: PointsLike) {
    this[route].give(coordinatesOf(points), points instanceof List ? (points as List<Point>) : null);
  }

  /** How many points its route has. */
  get pointsCount(): number {
    return this[route].coordinates.length / 2;
  }

  /** The shape that is drawn along its route. */
  get path(): Shape | null {
    return pathOf(this);
  }

  /** The geometry of its {@link path}, whose origin is the top-left corner of its {@link routeBounds}. */
  get geometry(): Geometry {
    return this[route].geometry;
  }

  /** The bounds in the document of the line that it follows, without stroke or labels. */
  get routeBounds(): Rect {
    if (this.pointsCount === 0) return new Rect(NaN, NaN, 0, 0);
    const { minX, minY, maxX, maxY } = boundsOf(this[route].line);
    return new Rect(minX, minY, maxX - minX, maxY - minY);
  }

  /** The middle of its path, where labels go by default. */
  get midPoint(): Point {
    const { x, y } = this[route].middle;
    return new Point(x, y);
  }

  /** The direction of its path at the {@link midPoint}, in degrees. */
  get midAngle(): number {
    return this[route].middle.angle;
  }

  /** Whether its segments are level or upright. */
  get isOrthogonal(): boolean {
    return this.routing !== Routing.Normal;
  }

  /** Whether it goes around nodes. */
  get isAvoiding(): boolean {
    return this.routing === Routing.AvoidsNodes;
  }

  /** The first point that the user may move. Those before it belong to the port. */
  get firstPickIndex(): number {
    return this.#hasEndSegment(true) ? 1 : 0;
  }

  /** The last point that the user may move. */
  get lastPickIndex(): number {
    return Math.max(0, this.pointsCount - (this.#hasEndSegment(false) ? 2 : 1));
  }

  /** While this is true, its route stays as it is whatever moves. */
  get suspendsRouting(): boolean {
    return this[route].is(Is.Suspended);
  }
  set suspendsRouting(value: boolean) {
    this[route].note(Is.Suspended, Boolean(value));
    if (!value && !this[hasRoute]) this.invalidateRoute();
  }

  /** The top-left corner of its bounds. Setting it shifts the route. */
  override get position(): Point {
    return super.position;
  }
  override set position(value: Point) {
    const { x, y } = checked(this, 'position', kinds.point, value ?? NO_POINT);
    this.ensureBounds();
    const shift = [x - this[frame].x, y - this[frame].y];
    if (!Number.isFinite(shift[0] + shift[1]) || (shift[0] === 0 && shift[1] === 0)) return;
    this[route].give(
      this[route].coordinates.map((old, i) => old + shift[i % 2]),
      null,
    );
    this.ensureBounds();
  }

  /** Where its `locationSpot` is. Setting it shifts the route. */
  override get location(): Point {
    return this.locationObject.getDocumentPoint(this.locationSpot).freeze();
  }
  override set location(value: Point) {
    this.ensureBounds();
    this.position = checked(this, 'location', kinds.point, value ?? NO_POINT)
      .copy()
      .subtract(this.location)
      .add(this.position);
  }

  /** One point of its route. */
  getPoint(index: number): Point {
    const { coordinates } = this[route];
    this.#checkIndex(index, this.pointsCount - 1);
    return new Point(coordinates[2 * index], coordinates[2 * index + 1]);
  }

  /** Moves one point of its route. */
  setPoint(index: number, point: Point): void {
    this.setPointAt(index, point.x, point.y);
  }

  /** Like {@link setPoint}. */
  setPointAt(index: number, x: number, y: number): void {
    this.#splice(index, 1, x, y);
  }

  /** Puts a point into its route before the one of that index. */
  insertPoint(index: number, point: Point): void {
    this.insertPointAt(index, point.x, point.y);
  }

  /** Like {@link insertPoint}. */
  insertPointAt(index: number, x: number, y: number): void {
    this.#splice(index, 0, x, y);
  }

  /** Adds a point at the end of its route. */
  addPoint(point: Point): void {
    this.addPointAt(point.x, point.y);
  }

  /** Like {@link addPoint}. */
  addPointAt(x: number, y: number): void {
    this.#splice(this.pointsCount, 0, x, y);
  }

  /** Takes a point out of its route. */
  removePoint(index: number): void {
    this.#splice(index, 1);
  }

  /** Takes all the points out of its route. */
  clearPoints(): void {
    this[route].edit([]);
  }

  /** Starts a series of changes to its points, which {@link commitRoute} announces as one. */
  startRoute(): void {
    this[route].start();
  }

  /** Ends what {@link startRoute} began. The route then counts as up to date. */
  commitRoute(): void {
    this[route].commit();
  }

  /** Takes back the changes since {@link startRoute}. */
  rollbackRoute(): void {
    this[route].rollBack();
  }

  /** Makes a List of an array of points, or of x and y alternating. */
  convertPointsArrayToList(points: PointsLike): List<Point> {
    return listOf(coordinatesOf(points));
  }

  /** The index of the segment that is nearest to a point. */
  findClosestSegment(point: Point): number {
    return nearestSegment(this[route].coordinates, point.x, point.y);
  }

  /** The first label, or else label node, that is at the {@link midPoint}. */
  findMidLabel(): GraphObject | null {
    const isMid = (label: GraphObject): boolean => label.segmentIndex === -Infinity && !isPath(label, this);
    return this[elements].find(isMid) ?? this[labels].find(isMid) ?? null;
  }

  /** Has its route computed again in the next update. */
  invalidateRoute(): void {
    this[route].invalidate();
    if (!this[route].is(Is.Shared) || this[route].is(Is.Suspended | Is.Computing)) return;
    crowd(this.fromNode);
    crowd(this.toNode);
  }

  /** Computes its route now, if that is out of date. Routers, and so the way around nodes, wait for the next update. */
  updateRoute(): void {
    this[route].update();
  }

  /** Has {@link makeGeometry} called again. */
  invalidateGeometry(): void {
    this[route].dropGeometry();
    invalidateSize(this);
  }

  override ensureBounds(): void {
    if (this[state].host && !this[route].isCurrent) this.updateRoute();
    super.ensureBounds();
  }

  /** Works out its route, and answers whether it could. An override changes the points with {@link setPoint} and the like. */
  computePoints(): boolean {
    const coordinates = standardRoute(this);
    if (coordinates) this[route].edit(coordinates);
    return coordinates !== null;
  }

  /**
   * Adds the middle of an orthogonal route: `start`, two bends and `end`. Those are the outer points of the end segments,
   * which leave their nodes in the given directions. The route has its first point by now, and gets its last afterwards.
   */
  addOrthoPoints(
    start: Point,
    fromDirection: number,
    end: Point,
    toDirection: number,
    fromNode: Node | null,
    toNode: Node | null,
  ): void {
    this.#splice(this.pointsCount, 0, ...elbowsOf(this, start, fromDirection, end, toDirection, fromNode, toNode));
  }

  /** Makes the {@link geometry} for its route. */
  makeGeometry(): Geometry {
    return pathGeometry(this);
  }

  /** The point at which it meets a port. The other node and port are null if that end is free. */
  getLinkPoint(
    node: Node,
    port: GraphObject,
    spot: Spot,
    isFrom: boolean,
    isOrthogonal: boolean,
    otherNode: Node | null,
    otherPort: GraphObject | null,
    result: Point = new Point(),
  ): Point {
    if (spot.isSide()) return slotPoint(slotOf(this, node, port, spot, isFrom), result);
    if (!isUndirected(spot)) return spotPoint(port, spot.x, spot.y, spot.offsetX, spot.offsetY, result);
    const focus = focusOf(port, spot);
    const other = this.#otherPoint(isFrom, otherNode, otherPort);
    const toward = isOrthogonal ? stepFrom(focus, this.#headingToward(port, other, isFrom, otherPort)) : other;
    return this.getLinkPointFromPoint(node, port, focus, toward, isFrom, result);
  }

  /** The point at which the ray from `focus` through `toward` leaves a port's outline. */
  getLinkPointFromPoint(
    _node: Node,
    port: GraphObject,
    focus: Point,
    toward: Point,
    _isFrom: boolean,
    result: Point = new Point(),
  ): Point {
    return outlinePoint(port, focus, toward, result);
  }

  /** The direction in which it leaves a port at `point`, in degrees. */
  getLinkDirection(
    node: Node,
    port: GraphObject,
    point: Point,
    spot: Spot,
    isFrom: boolean,
    isOrthogonal: boolean,
    otherNode: Node | null,
    otherPort: GraphObject | null,
  ): number {
    if (isUndirected(spot)) {
      const other = this.#otherPoint(isFrom, otherNode, otherPort);
      return isOrthogonal ? 90 * this.#headingToward(port, other, isFrom, otherPort) : point.directionPoint(other);
    }
    const own = spot.isSide() ? 90 * slotOf(this, node, port, spot, isFrom).side : spotDirection(spot);
    const angle = (own + port.getDocumentAngle()) % 360;
    if (!isOrthogonal) return angle;
    if (angle % 90 !== 45) return 90 * headingOf(angle);
    return sideOfCorner(angle, point, this.#otherPoint(isFrom, otherNode, otherPort));
  }

  /** The spot of one end: its own, or else that of the port. */
  computeSpot(isFrom: boolean, port: GraphObject | null = isFrom ? this.fromPort : this.toPort): Spot {
    const own = isFrom ? this.fromSpot : this.toSpot;
    const spot = own.isDefault() && port ? (isFrom ? port.fromSpot : port.toSpot) : own;
    return spot.isDefault() ? Spot.None : spot;
  }

  /** The point that it aims at on the port at its other end. */
  computeOtherPoint(_otherNode: Node, otherPort: GraphObject): Point {
    const spot = this.computeSpot(otherPort === this.fromPort, otherPort);
    return spot.isSpot() ? focusOf(otherPort, spot) : centerOf(otherPort);
  }

  /** The length of one end segment. Orthogonal links that share a side get different lengths. */
  computeEndSegmentLength(node: Node | null, port: GraphObject | null, spot: Spot, isFrom: boolean): number {
    let length = isFrom ? this.fromEndSegmentLength : this.toEndSegmentLength;
    if (port && Number.isNaN(length)) length = isFrom ? port.fromEndSegmentLength : port.toEndSegmentLength;
    if (Number.isNaN(length)) length = DEFAULT_END_SEGMENT;
    return node && port && spot.isSide() && this.isOrthogonal
      ? length + slotOf(this, node, port, spot, isFrom).stagger
      : length;
  }

  /** How far short of one end its path stops. */
  computeShortLength(isFrom: boolean): number {
    const own = isFrom ? this.fromShortLength : this.toShortLength;
    return Number.isNaN(own) ? (isFrom ? this.fromPort?.fromShortLength : this.toPort?.toShortLength) || 0 : own;
  }

  /** Its {@link curve}, except that a loop that is not orthogonal is always curved. */
  computeCurve(): Curve {
    return this.#isLoop && !this.isOrthogonal ? Curve.Bezier : this.curve;
  }

  /** Its {@link corner}, or zero if it is curved. */
  computeCorner(): number {
    return this.curve === Curve.Bezier ? 0 : this.corner;
  }

  /** Its {@link adjusting}. */
  computeAdjusting(): LinkAdjusting {
    return this.adjusting;
  }

  /** Whether it bends, because it has a {@link curviness} or is one of several between the same ports. */
  hasCurviness(): boolean {
    return !Number.isNaN(this.curviness) || !Number.isNaN(this.#bundleOffset);
  }

  /** Its {@link curviness}, or else what keeps it clear of parallel links. */
  computeCurviness(): number {
    if (!Number.isNaN(this.curviness)) return this.curviness;
    const offset = this.#bundleOffset;
    if (Number.isNaN(offset)) return this.#isLoop ? 0 : DEFAULT_CURVINESS;
    return this.computeCurve() === Curve.Bezier && !this.isOrthogonal ? offset / CURVE_SHARE : offset;
  }

  /** The breadth of its path. */
  computeThickness(): number {
    return this.isVisible() ? Math.max(1, this.path?.strokeWidth ?? 1) : 0;
  }

  /** The room that it needs among parallel links, with its middle label. */
  computeSpacing(): number {
    return roomNeededBy(this);
  }

  protected override cloneProtected(copy: this): void {
    super.cloneProtected(copy);
    if (this.pointsCount > 0) copy[route].copyFrom(this[route]);
  }

  get #isLoop(): boolean {
    return this.fromNode !== null && this.fromNode === this.toNode && this.fromPort === this.toPort;
  }

  /** Links that are spread along a side at either end are apart already. */
  get #bundleOffset(): number {
    const offset = bundleOffset(this);
    return Number.isNaN(offset) || this.computeSpot(true).isSide() || this.computeSpot(false).isSide() ? NaN : offset;
  }

  #otherPoint(isFrom: boolean, otherNode: Node | null, otherPort: GraphObject | null): Point {
    return otherNode && otherPort
      ? this.computeOtherPoint(otherNode, otherPort)
      : (freeEndOf(this, !isFrom) ?? NO_POINT);
  }

  /** Two ends that have no spots must face each other, so each then minds the whole of the other's port. */
  #headingToward(port: GraphObject, target: Point, isFrom: boolean, otherPort: GraphObject | null): number {
    return headingToward(port, target, isUndirected(this.computeSpot(!isFrom, otherPort)) ? otherPort : null);
  }

  #hasEndSegment(isFrom: boolean): boolean {
    return this.pointsCount > 2 && (this.isOrthogonal || !isUndirected(this.computeSpot(isFrom)));
  }

  #checkIndex(index: number, last: number): void {
    if (Number.isInteger(index) && index >= 0 && index <= last) return;
    throw new RangeError(`${String(this)} has ${this.pointsCount} points, so there is none at index ${index}.`);
  }

  #splice(index: number, removed: number, ...added: number[]): void {
    this.#checkIndex(index, this.pointsCount - removed);
    checkCoordinates(added);
    const { coordinates } = this[route];
    this[route].edit(coordinates.slice(0, 2 * index).concat(added, coordinates.slice(2 * (index + removed))));
  }

  /** Lets the links that it shares a side or a bundle with take up its room, or give it some. */
  #leaveNeighbours(oldNode: Node | null): void {
    if (!this[route].is(Is.Shared)) return;
    dissolveBundle(this);
    for (const node of [oldNode, this.fromNode, this.toNode]) crowd(node);
  }

  /** @internal */
  get [hasRoute](): boolean {
    return this[route].is(Is.Valid);
  }

  /** @internal */
  get [awaitsFirstRoute](): boolean {
    return this[route].isBlank && (this[state].queued & Stale.Route) !== 0;
  }

  /** @internal */
  override [absorbs](object: GraphObject, affects: number): boolean {
    return (
      object === this && affects === Affects.Route && this[awaitsFirstRoute] && this[state].host?.isHeard === false
    );
  }

  /** @internal */
  override [endChanged](oldNode: Node | null): void {
    this.#leaveNeighbours(oldNode);
    // The same points may be joined otherwise, as those of a loop are when its node has gone.
    if (oldNode) this.invalidateGeometry();
    super[endChanged](oldNode);
  }

  /** @internal */
  override [hostChanged](): void {
    super[hostChanged]();
    if (this[state].host) this[route].attach();
    else this.#leaveNeighbours(null);
  }

  /** @internal */
  override [visibilityChanged](): void {
    super[visibilityChanged]();
    if (this[state].isShown && this[route].is(Is.Doubted)) this[state].host?.mark(this, Stale.Route);
    if (this[state].isShown) return;
    this[route].shelve();
    this.#leaveNeighbours(null);
  }

  /** @internal */
  override [objectChanged](
    object: object,
    name: string | null,
    affects: number,
    oldValue: unknown,
    newValue: unknown,
  ): void {
    super[objectChanged](object, name, affects, oldValue, newValue);
    if (object !== this) {
      const isRoomChanged = name === 'strokeWidth' || (name === 'text' && isBundled(this));
      if (isRoomChanged) this.#leaveNeighbours(null);
      if (affects & Affects.Size) this[route].revisit();
      return;
    }
    if (affects & Affects.Size) this[route].dropGeometry();
    if (name === 'curve' || name === 'zOrder') this[route].noteCrossings(this[route].coordinates);
    if (name === null || (affects & Affects.Route) === 0) return;
    // Bindings come in any order, so a new link's other properties must not undo its saved points.
    if (this[route].is(Is.Given) && !isMeasured(this)) return;
    if (name.endsWith('Spot')) this.#leaveNeighbours(null);
    this.invalidateRoute();
    if (!this[hasRoute] && !name.startsWith('default')) this[route].note(Is.Obsolete);
  }

  /** @internal */
  override [placeMeasured](): void {
    // The Link panel layout has placed it.
  }

  /** @internal */
  override [takeArgument](value: string | number): boolean {
    if (typeof value !== 'number') return super[takeArgument](value);
    if (value in Routing) this.routing = value;
    else if (value in Curve) this.curve = value;
    else if (value in LinkAdjusting) this.adjusting = value;
    else return super[takeArgument](value);
    return true;
  }

  static {
    standard.addOrthoPoints = this.prototype.addOrthoPoints;
    standard.makeGeometry = this.prototype.makeGeometry;
  }
}
