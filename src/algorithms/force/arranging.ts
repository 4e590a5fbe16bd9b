import type { Report } from '../graph/graph.js';
import type { Bodies, ForceHooks, ForceKit } from './kit.js';

export interface ForceInput extends Bodies {
  /** How to find first positions, or null to start from the given ones. NaN attempts leaves their number open. */
  readonly prelayout: { readonly attempts: number; readonly iterations: number; readonly spread: number } | null;
  readonly iterations: number;
  readonly moveLimit: number;
  readonly epsilon: number;
  readonly reach: number;
  readonly theta: number;
  /** The space between connected pieces. */
  readonly spacingX: number;
  readonly spacingY: number;
  readonly seed: number;
  readonly hooks: ForceHooks | null;
}

/** The whole force-directed layout. With a prelayout, each connected piece is laid out alone, and they are set in rows. */
export function arrangeByForces(
  kit: ForceKit,
  input: ForceInput,
  report?: Report,
): { x: Float64Array; y: Float64Array; iterations: number } {
  const { count, from, x, y, prelayout, hooks, spacingX, spacingY } = input;
  const random = kit.seededRandom(input.seed);
  const options = { ...input, ...hooks, isLongRange: false };
  let iterations = 0;

  const settle = (bodies: Bodies, onProgress?: Report): void => {
    if (input.iterations === 0) return;
    iterations = Math.max(iterations, kit.relax(kit, bodies, options, random, onProgress));
    if (prelayout && !hooks && bodies !== input && bodies.from.length > 2) kit.untangle(kit, bodies, random);
    kit.separate(bodies, hooks?.interacts);
  };

  /** The distance between centres at which the two ends of an edge would rest if they were alone. */
  const restingLength = (bodies: Bodies, edge: number): number => {
    const { charge, halfWidth, halfHeight, length, stiffness } = bodies;
    const [a, b] = [bodies.from[edge], bodies.to[edge]];
    const alone = Math.cbrt(Math.max(0, charge[a] * charge[b]) / Math.max(stiffness[edge], 0.001));
    return (
      Math.max(length[edge], alone + 0.4 * length[edge]) +
      (halfWidth[a] + halfHeight[a] + halfWidth[b] + halfHeight[b]) / 2
    );
  };

  const unfold = (
    bodies: Bodies,
    { attempts, spread, iterations }: NonNullable<typeof prelayout>,
    onProgress: Report,
  ): void => {
    const tries = Number.isNaN(attempts) ? (count > 5000 || count > 20 * bodies.count ? 2 : 6) : attempts;
    const drawing = kit.unfold(kit, bodies, { attempts: tries, iterations }, random, onProgress);
    let [wanted, found] = [0, 0];
    bodies.from.forEach((a, edge) => {
      const b = bodies.to[edge];
      wanted += restingLength(bodies, edge);
      found += Math.hypot(drawing.x[a] - drawing.x[b], drawing.y[a] - drawing.y[b]);
    });
    const variance = (values: Float64Array): number => {
      const mean = values.reduce((sum, value) => sum + value) / values.length;
      return values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / values.length;
    };
    // A tangled graph needs more room than its edges ask for, or its bodies jam before they have sorted themselves out.
    const roomy =
      (0.45 * wanted * Math.sqrt(bodies.count / (variance(drawing.x) + variance(drawing.y)))) / bodies.from.length;
    const scale = spread * Math.max((1.1 * wanted) / found, roomy);
    const anchors = [...bodies.isFixed.keys()].filter((body) => bodies.isFixed[body]);
    for (const axis of ['x', 'y'] as const) {
      const [own, drawn] = [bodies[axis], drawing[axis]];
      const shift = anchors.reduce((sum, body) => sum + (own[body] - drawn[body] * scale) / anchors.length, 0);
      for (let body = 0; body < bodies.count; body++)
        if (!bodies.isFixed[body]) own[body] = drawn[body] * scale + shift;
    }
    // Fixed bodies are seldom where the drawing has them, so the others need long strides to follow.
    if (anchors.length > 1)
      kit.relax(
        kit,
        bodies,
        { ...input, iterations, isLongRange: false, moveLimit: wanted / bodies.from.length },
        random,
      );
  };

  if (!prelayout) {
    settle(input, report);
    return { x, y, iterations };
  }

  const { pieceOf, pieceCount } = kit.findPieces(input);
  const vertexesOf = kit.bucket(pieceCount, pieceOf);
  const edgesOf = kit.bucket(
    pieceCount,
    from.map((source) => pieceOf[source]),
  );
  const local = new Int32Array(count);
  const pieces = Array.from({ length: pieceCount }, (_, piece) => {
    const vertexes = vertexesOf.items.subarray(vertexesOf.start[piece], vertexesOf.start[piece + 1]);
    const edges = edgesOf.items.subarray(edgesOf.start[piece], edgesOf.start[piece + 1]);
    if (edges.length > 0) {
      vertexes.forEach((vertex, i) => (local[vertex] = i));
      const pick = (values: Float64Array, among = vertexes): Float64Array => Float64Array.from(among, (i) => values[i]);
      const bodies: Bodies = {
        count: vertexes.length,
        from: edges.map((edge) => local[from[edge]]),
        to: edges.map((edge) => local[input.to[edge]]),
        x: pick(x),
        y: pick(y),
        halfWidth: pick(input.halfWidth),
        halfHeight: pick(input.halfHeight),
        charge: pick(input.charge),
        isFixed: Uint8Array.from(vertexes, (vertex) => input.isFixed[vertex]),
        length: pick(input.length, edges),
        stiffness: pick(input.stiffness, edges),
      };
      const progress = (done: number): void => report?.((vertexesOf.start[piece] + done * vertexes.length) / count);
      unfold(bodies, prelayout, (done) => progress(done / 2));
      if (!hooks) settle(bodies, (done) => progress((1 + done) / 2));
      vertexes.forEach((vertex, i) => ([x[vertex], y[vertex]] = [bodies.x[i], bodies.y[i]]));
    }
    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
    for (const vertex of vertexes) {
      left = Math.min(left, x[vertex] - input.halfWidth[vertex]);
      right = Math.max(right, x[vertex] + input.halfWidth[vertex]);
      top = Math.min(top, y[vertex] - input.halfHeight[vertex]);
      bottom = Math.max(bottom, y[vertex] + input.halfHeight[vertex]);
    }
    const isAnchored = vertexes.some((vertex) => input.isFixed[vertex]);
    return { vertexes, left, top, width: right - left + spacingX, height: bottom - top + spacingY, isAnchored };
  });

  // The free pieces fill rows, tall ones first, to the right of any that fixed bodies hold in place.
  const anchored = pieces.filter((piece) => piece.isAnchored);
  const free = pieces.filter((piece) => !piece.isAnchored).sort((a, b) => b.height - a.height);
  const startX = anchored.reduce((most, { left, width }) => Math.max(most, left + width), anchored[0]?.left ?? 0);
  let rowTop = anchored.reduce((least, { top }) => Math.min(least, top), anchored[0]?.top ?? 0);
  const area = free.reduce((sum, { width, height }) => sum + width * height, 0);
  const rowWidth = free.reduce((most, { width }) => Math.max(most, width), 1.3 * Math.sqrt(area));
  let [across, down, columnWidth, rowHeight] = [0, 0, 0, 0];
  for (const { vertexes, left, top, width, height } of free) {
    // Small pieces stack up beside a tall one.
    if (down + height > rowHeight || across + width > rowWidth) {
      [across, down, columnWidth] = [across + columnWidth, 0, 0];
      if (across + width > rowWidth) [across, rowTop, rowHeight] = [0, rowTop + rowHeight, 0];
    }
    for (const vertex of vertexes) {
      x[vertex] += startX + across - left;
      y[vertex] += rowTop + down - top;
    }
    down += height;
    columnWidth = Math.max(columnWidth, width);
    rowHeight = Math.max(rowHeight, down);
  }
  if (hooks || anchored.length > 1) settle(input);
  return { x, y, iterations };
}
