import { type Bodies, type ForceHooks, forceKit } from '../../algorithms/force/kit.js';
import { Point } from '../../geometry/point.js';
import { Size } from '../../geometry/size.js';
import { Spot } from '../../geometry/spot.js';
import { assignProperties } from '../../properties/assign-properties.js';
import * as kinds from '../../properties/kinds.js';
import { Affects, property } from '../../properties/property.js';
import { backgroundSteps, cancellers, inherits, perform, runNow, type Steps } from '../background/steps.js';
import { Layout, type LayoutSubject } from '../layout.js';
import { finiteValues, numbered } from '../network/numbering.js';
import { type ForceDirectedEdge, ForceDirectedNetwork, type ForceDirectedVertex } from './force-directed-network.js';

const USUAL_SPREAD = 10;
const MOST_ATTEMPTS = 64;

/** The methods that take part in each step of the simulation. */
const STEP_METHODS = [
  'electricalFieldX',
  'electricalFieldY',
  'gravitationalFieldX',
  'gravitationalFieldY',
  'moveVertex',
  'moveFixedVertex',
  'shouldInteract',
];

const generator = kinds.satisfying<{ random(): number } | null>(
  'an object with a method "random", or null',
  (value) => value === null || typeof (value as { random?: unknown }).random === 'function',
);

/** Farther out, a step is lost in rounding, and vertexes would never come apart. */
const withinReach = (place: number): number => (Math.abs(place) > 1e15 ? 0 : place);
const orDefault = (own: number, fallback: number): number => (Number.isNaN(own) ? fallback : own);

/** Lays out any graph as bodies that push each other away, held together by springs. The result is repeatable. */
export class ForceDirectedLayout extends Layout {
  #currentIteration = 0;

  /** The space between the connected pieces of the graph. */
  @property(kinds.size, new Size(100, 100).freeze(), Affects.Layout) declare arrangementSpacing: Size;
  /** Whether the result, fixed vertexes included, is moved to the {@link arrangementOrigin}. */
  @property(kinds.boolean, false, Affects.Layout) declare arrangesToOrigin: boolean;
  /** Whether {@link addComments} is called for each vertex. */
  @property(kinds.boolean, false, Affects.Layout) declare comments: boolean;
  /** Whether it resets the spots of the links to `Spot.Default`. */
  @property(kinds.boolean, true, Affects.Layout) declare setsPortSpots: boolean;
  /** The most steps of the simulation. */
  @property(kinds.nonNegative, 300, Affects.Layout) declare maxIterations: number;
  /** The simulation stops when no vertex moves further than this in a step. */
  @property(kinds.positive, 1, Affects.Layout) declare epsilonDistance: number;
  /** Vertexes further apart than this do not push each other. */
  @property(kinds.positive, 1000, Affects.Layout) declare infinityDistance: number;
  /** The furthest that a vertex moves in a step. */
  @property(kinds.positive, 10, Affects.Layout) declare moveLimit: number;
  /** How freely distant vertexes are lumped together. Zero is exact, and takes quadratic time. */
  @property(kinds.nonNegative, 0.8, Affects.Layout) declare theta: number;
  /** The most steps at each level of the prelayout. */
  @property(kinds.nonNegative, 100, Affects.Layout) declare maxPrelayoutIterations: number;
  /** How many prelayouts are tried, up to 64, to keep the one with the fewest crossings. Zero means none, and NaN a few. */
  @property(kinds.length, NaN, Affects.Layout) declare prelayoutQuality: number;
  /** The scale of the prelayout. At 10, links have about the length at which they will rest. */
  @property(kinds.positive, USUAL_SPREAD, Affects.Layout) declare prelayoutSpread: number;
  /** Gives the seed of each run. With null, the same graph always gets the same layout. */
  @property(generator, null) declare randomNumberGenerator: { random(): number } | null;
  /** See {@link springStiffness}. */
  @property(kinds.finite, 0.05, Affects.Layout) declare defaultSpringStiffness: number;
  /** See {@link springLength}. */
  @property(kinds.finite, 50, Affects.Layout) declare defaultSpringLength: number;
  /** See {@link electricalCharge}. */
  @property(kinds.finite, 150, Affects.Layout) declare defaultElectricalCharge: number;
  /** See {@link gravitationalMass}. */
  @property(kinds.finite, 0, Affects.Layout) declare defaultGravitationalMass: number;
  /** The length of the spring that holds a comment. */
  @property(kinds.finite, 10, Affects.Layout) declare defaultCommentSpringLength: number;
  /** The charge of a comment. */
  @property(kinds.finite, 5, Affects.Layout) declare defaultCommentElectricalCharge: number;

  constructor(init?: Partial<ForceDirectedLayout>) {
    super();
    assignProperties(this, init);
  }

  override get [Symbol.toStringTag](): string {
    return 'ForceDirectedLayout';
  }

  /** The number of steps that the simulation has taken. */
  get currentIteration(): number {
    return this.#currentIteration;
  }

  override createNetwork(): ForceDirectedNetwork {
    return new ForceDirectedNetwork(this);
  }

  override doLayout(subject: LayoutSubject): void {
    cancellers.get(this)?.();
    runNow(this.#steps(subject));
  }

  /** Whether to find the overall shape afresh: if a node has no place, or a quarter of the vertexes lie on others. */
  needsPrelayout(): boolean {
    const vertexes = this.network?.vertexes.toArray() ?? [];
    if (vertexes.some(({ node }) => node && !node.position.isReal())) return true;
    const cell =
      vertexes.reduce((sum, { width, height }) => sum + Math.min(width, height), 0) / vertexes.length / 2 || 1;
    const cells = new Set(
      vertexes.map(({ centerX, centerY }) => `${Math.round(centerX / cell)} ${Math.round(centerY / cell)}`),
    );
    return cells.size < 0.75 * vertexes.length;
  }

  /** Ties the nodes of category "Comment" that are linked to a vertex's node close to it. */
  addComments(vertex: ForceDirectedVertex): void {
    const { network, node } = vertex;
    if (!node || node.category === 'Comment') return;
    for (const link of node.findLinksConnected()) {
      const other = link.getOtherNode(node);
      if (other?.category !== 'Comment' || !other.isVisible()) continue;
      const comment = network.addNode(other) as ForceDirectedVertex;
      const edge = (network.findEdge(link) ?? network.linkVertexes(vertex, comment)) as ForceDirectedEdge;
      comment.charge = this.defaultCommentElectricalCharge;
      edge.length = this.defaultCommentSpringLength;
    }
  }

  /** Whether a vertex stays where it is. */
  isFixed(vertex: ForceDirectedVertex): boolean {
    return vertex.isFixed;
  }

  /** Two vertexes push each other with the product of their charges, over the square of the gap between them. */
  electricalCharge(vertex: ForceDirectedVertex): number {
    return orDefault(vertex.charge, this.defaultElectricalCharge);
  }

  /** The gravitational field pulls a vertex in proportion to this. */
  gravitationalMass(vertex: ForceDirectedVertex): number {
    return orDefault(vertex.mass, this.defaultGravitationalMass);
  }

  /** The gap between its ends at which an edge neither pulls nor pushes. */
  springLength(edge: ForceDirectedEdge): number {
    return orDefault(edge.length, this.defaultSpringLength);
  }

  /** An edge's force for each unit by which it is too long or too short. */
  springStiffness(edge: ForceDirectedEdge): number {
    return orDefault(edge.stiffness, this.defaultSpringStiffness);
  }

  /** The force to the right at a point, for each unit of charge. There is none unless this is overridden. */
  electricalFieldX(_x: number, _y: number): number {
    return 0;
  }

  /** Like {@link electricalFieldX}, downwards. */
  electricalFieldY(_x: number, _y: number): number {
    return 0;
  }

  /** The force to the right at a point, for each unit of mass. There is none unless this is overridden. */
  gravitationalFieldX(_x: number, _y: number): number {
    return 0;
  }

  /** Like {@link gravitationalFieldX}, downwards. */
  gravitationalFieldY(_x: number, _y: number): number {
    return 0;
  }

  /** Whether two vertexes push each other. An override is asked about every pair in reach, which is slower. */
  shouldInteract(_a: ForceDirectedVertex, _b: ForceDirectedVertex): boolean {
    return true;
  }

  /** Moves a free vertex by the force on it, within the {@link moveLimit}, and answers the square of the distance. */
  moveVertex(vertex: ForceDirectedVertex): number {
    const force = Math.hypot(vertex.forceX, vertex.forceY);
    const share = Math.min(1, this.moveLimit / force);
    vertex.x += vertex.forceX * share;
    vertex.y += vertex.forceY * share;
    return (force * share) ** 2;
  }

  /** Called in each step for each fixed vertex, which an override may move. */
  moveFixedVertex(_vertex: ForceDirectedVertex): void {}

  protected override commitLayout(): void {
    for (const { link } of this.setsPortSpots ? this.network!.edges : []) {
      if (link) link.fromSpot = link.toSpot = Spot.Default;
    }
    this.commitNodes();
    if (this.isRouting) this.commitLinks();
  }

  /** Moves the nodes to their vertexes. */
  protected commitNodes(): void {
    if (this.arrangesToOrigin) this.#moveTo(this.initialOrigin(this.arrangementOrigin));
    for (const vertex of this.network!.vertexes) vertex.commit();
  }

  /** Commits the edges. The links route themselves. */
  protected commitLinks(): void {
    for (const edge of this.network!.edges) edge.commit();
  }

  #moveTo(origin: Point): void {
    const { vertexes } = this.network!;
    const corner = new Point(Infinity, Infinity);
    for (const { x, y } of vertexes) corner.setTo(Math.min(corner.x, x), Math.min(corner.y, y));
    for (const vertex of vertexes) {
      vertex.x += origin.x - corner.x;
      vertex.y += origin.y - corner.y;
    }
  }

  *#steps(subject: LayoutSubject): Steps {
    try {
      const network = (this.network ??= this.makeNetwork(subject));
      network.deleteSelfEdges();
      if (this.comments)
        for (const vertex of network.vertexes.toArray()) this.addComments(vertex as ForceDirectedVertex);
      const { vertexes, edges, graph } = numbered<ForceDirectedVertex, ForceDirectedEdge>(network);
      this.#currentIteration = 0;
      if (vertexes.length === 0) return;
      for (const vertex of vertexes) vertex.mass = this.gravitationalMass(vertex);
      const bodies: Bodies = {
        ...graph,
        x: finiteValues(vertexes, "A vertex's place", ({ x, width }) => withinReach(x) + width / 2),
        y: finiteValues(vertexes, "A vertex's place", ({ y, height }) => withinReach(y) + height / 2),
        halfWidth: Float64Array.from(vertexes, ({ width }) => width / 2),
        halfHeight: Float64Array.from(vertexes, ({ height }) => height / 2),
        charge: finiteValues(vertexes, 'electricalCharge', (vertex) => (vertex.charge = this.electricalCharge(vertex))),
        isFixed: Uint8Array.from(vertexes, (vertex) => Number(Boolean(this.isFixed(vertex)))),
        length: finiteValues(edges, 'springLength', (edge) => (edge.length = this.springLength(edge))),
        stiffness: finiteValues(edges, 'springStiffness', (edge) => (edge.stiffness = this.springStiffness(edge))),
      };
      const startsAfresh = this.prelayoutQuality !== 0 && this.maxPrelayoutIterations > 0 && this.needsPrelayout();
      const prelayout = {
        attempts: Math.min(this.prelayoutQuality, MOST_ATTEMPTS),
        iterations: this.maxPrelayoutIterations,
        spread: this.prelayoutSpread / USUAL_SPREAD,
      };
      const input = {
        ...bodies,
        prelayout: startsAfresh ? prelayout : null,
        iterations: this.maxIterations,
        moveLimit: this.moveLimit,
        epsilon: this.epsilonDistance,
        reach: this.infinityDistance,
        theta: this.theta,
        spacingX: this.arrangementSpacing.width,
        spacingY: this.arrangementSpacing.height,
        seed: Math.floor((this.randomNumberGenerator?.random() ?? 0) * 2 ** 31),
        hooks: this.#hooks(vertexes, bodies),
      };
      const { x, y, iterations } = yield* perform(forceKit, 'arrangeByForces', input, [0, 1]);
      this.#currentIteration = iterations;
      vertexes.forEach((vertex, i) => {
        vertex.x = x[i] - vertex.width / 2;
        vertex.y = y[i] - vertex.height / 2;
      });
      const isFree = !input.hooks && !bodies.isFixed.includes(1);
      if (this.group && startsAfresh && isFree) this.#moveTo(this.initialOrigin(this.arrangementOrigin));
      yield null;
      this.updateParts();
    } finally {
      this.network = null;
    }
  }

  /** Lets overrides take part in each step. Without any, the simulation runs on numbers alone. */
  #hooks(vertexes: ForceDirectedVertex[], { x, y, isFixed }: Bodies): ForceHooks | null {
    const isStandard = (...names: string[]): boolean => inherits(this, ForceDirectedLayout.prototype, ...names);
    if (isStandard(...STEP_METHODS)) return null;
    const movesItself = !isStandard('moveVertex');
    return {
      interacts: isStandard('shouldInteract') ? undefined : (a, b) => this.shouldInteract(vertexes[a], vertexes[b]),
      step: (iteration, forceX, forceY) => {
        this.#currentIteration = iteration;
        vertexes.forEach((vertex, i) => {
          const { charge, mass } = vertex;
          vertex.x = x[i] - vertex.width / 2;
          vertex.y = y[i] - vertex.height / 2;
          vertex.forceX = forceX[i] +=
            charge * this.electricalFieldX(x[i], y[i]) + mass * this.gravitationalFieldX(x[i], y[i]);
          vertex.forceY = forceY[i] +=
            charge * this.electricalFieldY(x[i], y[i]) + mass * this.gravitationalFieldY(x[i], y[i]);
        });
        let longest = 0;
        vertexes.forEach((vertex, i) => {
          if (isFixed[i]) this.moveFixedVertex(vertex);
          else if (movesItself) this.moveVertex(vertex);
          const [newX, newY] = [vertex.x + vertex.width / 2, vertex.y + vertex.height / 2];
          if (!Number.isFinite(newX + newY + forceX[i] + forceY[i])) {
            throw new RangeError(`A field or a move has given ${String(vertex.node ?? 'a vertex')} no finite place.`);
          }
          longest = Math.max(longest, Math.hypot(newX - x[i], newY - y[i]));
          [x[i], y[i]] = [newX, newY];
        });
        return movesItself ? longest : undefined;
      },
    };
  }

  /** @internal */
  [backgroundSteps](subject: LayoutSubject): Steps | null {
    return inherits(this, ForceDirectedLayout.prototype, 'doLayout', ...STEP_METHODS) ? this.#steps(subject) : null;
  }
}
