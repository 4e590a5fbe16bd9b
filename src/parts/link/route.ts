import { controlledCurves, flattened, smoothCurves } from '../../algorithms/routing/curves.js';
import { boundsOf, isNear, type Polyline, type Station, stationAlong } from '../../algorithms/routing/polyline.js';
import type { List } from '../../collections/list.js';
import { reportFailure } from '../../diagnostics/problems.js';
import { angleOf } from '../../geometry/angles.js';
import type { Geometry } from '../../geometry/geometry.js';
import type { Point } from '../../geometry/point.js';
import { ChangeType } from '../../model/changed-event.js';
import { propagateChange } from '../../objects/binding/evaluate.js';
import type { LaidRoute } from '../../objects/panel-layouts/link/laid-route.js';
import { Stale } from '../part-host.js';
import { state } from '../part-state.js';
import { invalidateSize, isMeasured } from '../placement.js';
import { choresOf } from './chores.js';
import { reachesItsPorts } from './ends.js';
import { Curve } from './enumerations.js';
import { JUMP_RADIUS, jumps } from './jumps.js';
import type { Link } from './link.js';
import { listOf } from './point-lists.js';

/** What is known about a route. */
export enum Is {
  /** It is up to date. */
  Valid = 1,
  /** It does not follow from the link's ends and properties alone, so the undo history must hold it. */
  Particular = 2,
  /** A program, a saved file or the user gave it. Other links then make way for it, and not it for them. */
  Given = 4,
  /** It was worked out since the last routing phase, so routers get it. */
  Fresh = 8,
  /** It is probably right, as after an undo or in a copy, but is kept only if it reaches the ports. */
  Doubted = 16,
  /** The next route owes nothing to it, whatever `adjusting` says. */
  Obsolete = 32,
  /** The link may have a place on a side of a port, or among parallel links. */
  Shared = 64,
  /** It goes around nodes, or has failed to. */
  Diverted = 128,
  Computing = 256,
  Suspended = 512,
  /** It went out of date while the link was hidden. */
  Shelved = 1024,
}

/** The facts that belong to the points themselves, and so come back with them in an undo. */
const KIND = Is.Particular | Is.Given | Is.Diverted | Is.Shelved;
const NO_POINTS: Polyline = [];

/** The kind of route that each list was made from, for those that a model or a history may hold. */
const kindsOfLists = new WeakMap<List<Point>, number>();

/** The lists that were made for the history. */
const records = new WeakSet<object>();

function listOfKind(coordinates: Polyline, kind: number): List<Point> {
  const list = listOf(coordinates);
  kindsOfLists.set(list, kind);
  return list;
}

function isSameLine(line: Polyline, other: Polyline): boolean {
  if (line.length !== other.length) return false;
  for (let i = 0; i < line.length; i++) if (line[i] !== other[i]) return false;
  return true;
}

/** The history gives a route that can be computed as no points at all, which keeps it small. */
function recordOf(line: Polyline, kind: number): List<Point> {
  const list = listOfKind(kind & Is.Particular ? line : NO_POINTS, kind);
  records.add(list);
  return list;
}

function isShiftOf(line: Polyline, other: Polyline): boolean {
  return line.length === other.length && line.every((value, i) => isNear(value - other[i], line[i % 2] - other[i % 2]));
}

/** The methods that Link itself defines, by which a route tells whether a program has put its own in their place. */
export const standard: Partial<Pick<Link, 'addOrthoPoints' | 'makeGeometry'>> = {};

/**
 * A link's points, and whether they can be trusted. An array of coordinates never changes once the edit that made it has
 * ended, so copies and the history share it.
 */
export class Route implements LaidRoute {
  coordinates = NO_POINTS;
  #flags = 0;
  /** The coordinates before each edit that is under way, outermost first. */
  #edits: Polyline[] | null = null;
  #list: List<Point> | null = null;
  #geometry: Geometry | null = null;
  readonly #link: Link;

  constructor(link: Link) {
    this.#link = link;
  }

  /** Whether it has never had points, and nothing is known about it. */
  get isBlank(): boolean {
    return this.#flags === 0 && this.coordinates === NO_POINTS;
  }

  /** Whether {@link update} would leave it as it is. */
  get isCurrent(): boolean {
    return (this.#flags & (Is.Valid | Is.Doubted)) === Is.Valid;
  }

  get list(): List<Point> {
    return (this.#list ??= listOfKind(this.coordinates, this.#flags & KIND));
  }

  /** The curves that the path follows, or null if it is straight. */
  get curves(): Polyline | null {
    const link = this.#link;
    if (this.coordinates.length < 6 || link.computeCurve() !== Curve.Bezier) return null;
    return link.isOrthogonal ? smoothCurves(this.coordinates, link.smoothness) : controlledCurves(this.coordinates);
  }

  get line(): Polyline {
    const { curves } = this;
    return curves ? flattened(curves) : this.coordinates;
  }

  get middle(): Station {
    const { coordinates, line } = this;
    const count = line.length / 2;
    if (count < 2) return { x: NaN, y: NaN, angle: NaN };
    const isBent = line !== coordinates || (count === 3 && this.#link.hasCurviness());
    if (this.#link.isOrthogonal || !isBent) return stationAlong(line, 0.5);
    // The middle point of a curve or a bent line, where parallel links are furthest apart.
    const angle = angleOf(line[count + 1] - line[count - 3], line[count + 2] - line[count - 2]);
    return { x: line[count - 1], y: line[count], angle };
  }

  get geometry(): Geometry {
    return (this.#geometry ??= this.#link.makeGeometry().freeze());
  }

  get mayStray(): boolean {
    const link = this.#link;
    return (
      link.makeGeometry !== standard.makeGeometry ||
      link.computeShortLength(true) < 0 ||
      link.computeShortLength(false) < 0
    );
  }

  get jumpHeight(): number {
    return this.#link.curve === Curve.JumpOver && this.#link.isOrthogonal ? JUMP_RADIUS : 0;
  }

  /** Whether any of these facts holds. */
  is(facts: number): boolean {
    return (this.#flags & facts) !== 0;
  }

  note(facts: number, holds = true): void {
    this.#flags = holds ? this.#flags | facts : this.#flags & ~facts;
  }

  /** Has the geometry made again when it is next needed. */
  dropGeometry(): void {
    this.#geometry = null;
  }

  /** Has the route computed again. It answers false if it stays as it is. */
  invalidate(): boolean {
    const { host } = this.#link[state];
    // A link that is in no diagram keeps the points that it was made with, or that an undo will want.
    if (this.is(Is.Suspended | Is.Computing) || (!host && this.is(Is.Particular))) return false;
    host?.mark(this.#link, Stale.Route);
    const isDoubted = host !== null && this.is(Is.Particular) && host.isReplaying;
    if (isDoubted) this.note(Is.Doubted);
    else this.note(Is.Valid, false);
    if (host && !this.#link[state].isShown && !this.#link[state].isNew) this.shelve();
    return !isDoubted;
  }

  /** Has the route computed again for the sake of another link, unless it was given. */
  makeWay(): void {
    if (!this.is(Is.Given) && this.invalidate()) this.note(Is.Obsolete);
  }

  /** Called when the link joins a diagram. */
  attach(): void {
    const link = this.#link;
    const { host } = link[state];
    if (this.is(Is.Particular) && host!.isReplaying)
      this.note(this.is(Is.Shelved) ? Is.Doubted : Is.Valid | Is.Doubted);
    else if (isMeasured(link) || !this.is(Is.Given)) this.note(Is.Valid, false);
    if (link.isAvoiding) choresOf(host!).hasAvoiders = true;
    host!.mark(link, Stale.Route);
    this.noteCrossings(this.coordinates);
  }

  /** Tells the history that a hidden link's route is out of date, as no new route will take its place for now. */
  shelve(): void {
    const { fromNode, toNode, [state]: own } = this.#link;
    // The old points are all that says where a free end is.
    const holdsFreeEnd = !(fromNode && toNode) && this.coordinates.length > 0 && !own.host?.isReplaying;
    if (this.is(Is.Valid | Is.Shelved) || !(this.is(Is.Particular) || holdsFreeEnd)) return;
    const wasKind = this.#flags & KIND;
    this.note(Is.Shelved | Is.Particular);
    this.#announce(this.coordinates, wasKind);
  }

  copyFrom(source: Route): void {
    this.replace(source.coordinates);
    this.#flags = source.is(Is.Valid) && source.is(Is.Particular) ? Is.Valid | Is.Particular | Is.Given : 0;
  }

  update(): void {
    const link = this.#link;
    if (this.is(Is.Computing | Is.Suspended) || this.#edits) return;
    // A hidden link may be drawn at other nodes once it is shown.
    const isHidden = !link[state].isShown && !link.isVisible();
    // A rollback has taken back what made it out of date, before any new route was recorded.
    if (!this.is(Is.Valid | Is.Shelved) && this.is(Is.Particular) && link[state].host?.isReplaying)
      this.note(Is.Valid | Is.Doubted);
    if (this.is(Is.Doubted)) {
      this.note(Is.Doubted, isHidden);
      if (!reachesItsPorts(link, this.coordinates)) this.note(Is.Valid, false);
    }
    if (this.is(Is.Valid)) return;
    const before = this.coordinates;
    const wasKind = this.#flags & KIND;
    let isComputed = false;
    this.note(Is.Particular | Is.Diverted | Is.Shelved, false);
    this.note(Is.Computing);
    try {
      isComputed = link.computePoints() !== false;
    } catch (cause) {
      reportFailure(link.diagram, `Routing ${String(link)}`, cause);
    }
    this.note(Is.Computing, false);
    this.#edits = null;
    if (!isComputed) {
      this.replace(before);
      return this.#setKind(wasKind);
    }
    this.note(Is.Given | Is.Obsolete, false);
    this.note(Is.Doubted, isHidden);
    this.note(link.isAvoiding ? Is.Valid | Is.Fresh | Is.Particular : Is.Valid | Is.Fresh);
    this.#announce(before, wasKind);
  }

  /** Takes a whole route from a program, a binding or the history. With no points, it is computed again. */
  give(coordinates: Polyline, list: List<Point> | null): void {
    if (list !== null && list === this.#list && this.is(Is.Valid)) return;
    if (this.is(Is.Computing) || this.#edits) return this.replace(coordinates);
    const before = this.coordinates;
    // The data still holds a route that went out of date while it was hidden. Reading that again does not put it right.
    if (this.is(Is.Shelved) && isSameLine(coordinates, before) && !(list && records.has(list))) return;
    const wasKind = this.#flags & KIND;
    const { host } = this.#link[state];
    this.replace(coordinates);
    this.#list = list;
    const restored = list && host?.isReplaying ? kindsOfLists.get(list) : undefined;
    // A route that travels along with its nodes is no more the user's own than it was.
    const isCarried = host !== null && isShiftOf(coordinates, before);
    this.note(isCarried && restored === undefined ? Is.Obsolete : Is.Doubted | Is.Obsolete, false);
    this.#setKind(
      coordinates.length < 4 ? 0 : (restored ?? Is.Particular | (isCarried ? wasKind & ~Is.Shelved : Is.Given)),
    );
    if (list) kindsOfLists.set(list, this.#flags & KIND);
    if (restored !== undefined) this.note(Is.Fresh, false);
    this.note(Is.Valid, this.is(Is.Particular) && !this.is(Is.Shelved));
    // It may have been carried onto an obstacle.
    if (isCarried && this.#link.isAvoiding && !this.is(Is.Given) && !host.isReplaying) this.note(Is.Fresh);
    if (!this.is(Is.Valid) || this.is(Is.Fresh)) host?.mark(this.#link, Stale.Route);
    if (host && this.#link.isAvoiding) choresOf(host).hasAvoiders = true;
    this.#announce(before, wasKind);
  }

  /** Puts other coordinates in place, within an edit or a computation. */
  replace(coordinates: Polyline): void {
    this.coordinates = coordinates;
    this.#list = this.#geometry = null;
  }

  /** Replaces the points in an edit of its own, or as a step of the one under way. */
  edit(coordinates: Polyline): void {
    if (this.is(Is.Computing)) return this.replace(coordinates);
    this.start();
    this.replace(coordinates);
    this.commit();
  }

  start(): void {
    (this.#edits ??= []).push(this.coordinates);
  }

  commit(): void {
    const before = this.#endEdit();
    if (!before || this.#edits || this.is(Is.Computing) || before === this.coordinates) return;
    const { host } = this.#link[state];
    const wasKind = this.#flags & KIND;
    if (!this.is(Is.Valid)) this.note(Is.Fresh);
    if (!host || !choresOf(host).isRouting) this.note(Is.Given);
    this.note(Is.Doubted | Is.Obsolete | Is.Shelved, false);
    this.note(Is.Valid | Is.Particular);
    this.#announce(before, wasKind);
  }

  rollBack(): void {
    const before = this.#endEdit();
    if (before) this.replace(before);
  }

  /** Shows the link to the router that moves labels, if there is one. */
  revisit(): void {
    const { host } = this.#link[state];
    if (host && choresOf(host).movesLabels && !choresOf(host).isRouting) host.mark(this.#link, Stale.Route);
  }

  /** Has the jumps of other links looked at again along a line that this one has taken or left. */
  noteCrossings(line: Polyline): void {
    const { host } = this.#link[state];
    if (host && line.length > 0 && jumps(this.#link) && choresOf(host).hasJumps) {
      choresOf(host).crossingAreas.push(boundsOf(line));
    }
  }

  #endEdit(): Polyline | undefined {
    const before = this.#edits?.pop();
    if (this.#edits?.length === 0) this.#edits = null;
    return before;
  }

  #setKind(kind: number): void {
    this.#flags = (this.#flags & ~KIND) | kind;
  }

  #announce(before: Polyline, wasKind: number): void {
    const link = this.#link;
    const after = this.coordinates;
    const kind = this.#flags & KIND;
    const isSame = isSameLine(before, after);
    // The shifts of labels hold for one array.
    if (isSame) this.coordinates = before;
    else {
      invalidateSize(link);
      this.revisit();
      this.noteCrossings(before);
      this.noteCrossings(after);
    }
    if ((wasKind | kind) & Is.Particular && (!isSame || kind !== wasKind)) {
      link[state].host?.raiseChange(
        ChangeType.Property,
        'points',
        link,
        recordOf(before, wasKind),
        recordOf(after, kind),
      );
    }
    if (!isSame) propagateChange(link, 'points');
  }
}
