import type { Bodies, ForceKit } from './kit.js';

/**
 * Takes out the crossings that forces leave behind, in a connected graph that has come to rest. A body with few edges
 * tries some free places nearby, which leave its edges about as long, and moves to one where they cross fewer others.
 */
export function untangle(kit: ForceKit, bodies: Bodies, random: () => number): void {
  const [ROUNDS, TRIES, MOST_EDGES, MOST_STRETCH] = [2, 10, 3, 1.25];
  const { count, from, to, x, y, halfWidth, halfHeight, isFixed } = bodies;
  const { start, items, others } = kit.edgesAround(kit, bodies);
  const cellSize =
    from.reduce((sum, a, edge) => sum + Math.hypot(x[a] - x[to[edge]], y[a] - y[to[edge]]), 0) / from.length || 1;
  const clearance = Math.max(2, bodies.length.reduce((sum, length) => sum + length) / from.length / 2);
  const cells = new Map<number, number[]>();
  const seenAt = new Int32Array(from.length);
  let searches = 0;
  let workLeft = 2e7 + 200 * count;

  const eachCell = (among: number[], margin: number, visit: (edges: number[]) => void): void => {
    const [[left, right], [top, bottom]] = [x, y].map((axis) => {
      const values = among.map((body) => axis[body]);
      return [Math.floor((Math.min(...values) - margin) / cellSize), (Math.max(...values) + margin) / cellSize];
    });
    for (let column = left; column <= right && workLeft > 0; column++) {
      for (let row = top; row <= bottom; row++, workLeft -= 10) {
        const key = (Math.imul(column, 40503) + row) & 0x3fffffff;
        visit(cells.get(key) ?? cells.set(key, []).get(key)!);
      }
    }
  };
  // Entries of edges that have moved away do no harm, so they stay.
  const enter = (edge: number): void => eachCell([from[edge], to[edge]], 0, (edges) => edges.push(edge));
  const edgesNear = (among: number[], margin: number): number[] => {
    const found: number[] = [];
    searches++;
    eachCell(among, margin, (edges) => {
      workLeft -= edges.length;
      for (const edge of edges) {
        if (seenAt[edge] !== searches) found.push(edge);
        seenAt[edge] = searches;
      }
    });
    return found;
  };

  const side = (a: number, b: number, c: number): number =>
    (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
  const crossingsOf = (body: number, neighbours: number[], edges: number[]): number => {
    let crossings = 0;
    workLeft -= neighbours.length * edges.length;
    for (const other of neighbours) {
      for (const edge of edges) {
        const a = from[edge];
        const b = to[edge];
        if (side(body, other, a) * side(body, other, b) < 0 && side(a, b, body) * side(a, b, other) < 0) crossings++;
      }
    }
    return crossings;
  };
  const crowds = (a: number, b: number): boolean =>
    a !== b &&
    Math.abs(x[a] - x[b]) < halfWidth[a] + halfWidth[b] + clearance &&
    Math.abs(y[a] - y[b]) < halfHeight[a] + halfHeight[b] + clearance;

  for (let edge = 0; edge < from.length; edge++) enter(edge);
  for (let step = 0; step < ROUNDS * count && workLeft > 0; step++) {
    const body = step % count;
    const own = items.subarray(start[body], start[body + 1]);
    if (isFixed[body] || own.length > MOST_EDGES) continue;
    const neighbours = [...others.subarray(start[body], start[body + 1])];
    let fewest = crossingsOf(body, neighbours, edgesNear([body, ...neighbours], 0));
    if (fewest === 0) continue;
    const span = (): number =>
      neighbours.reduce((sum, other) => sum + Math.hypot(x[body] - x[other], y[body] - y[other]), 0);
    const longest = MOST_STRETCH * span();
    const radius = span() / own.length;
    const edges = edgesNear([body, ...neighbours], radius + 2 * (halfWidth[body] + halfHeight[body]));
    // The end of a branch swings round its neighbour.
    const pivot = own.length === 1 ? neighbours[0] : body;
    const [pivotX, pivotY] = [x[pivot], y[pivot]];
    let best = [x[body], y[body]];
    for (let attempt = 0; attempt < TRIES && fewest > 0; attempt++) {
      const angle = (2 * Math.PI * (attempt + random())) / TRIES;
      const distance = radius * (pivot === body ? 0.2 + 0.6 * random() : 0.7 + 0.3 * random());
      x[body] = pivotX + distance * Math.cos(angle);
      y[body] = pivotY + distance * Math.sin(angle);
      if (span() > longest || edges.some((edge) => crowds(body, from[edge]) || crowds(body, to[edge]))) continue;
      const crossings = crossingsOf(body, neighbours, edges);
      if (crossings < fewest) [best, fewest] = [[x[body], y[body]], crossings];
    }
    [x[body], y[body]] = best;
    for (const edge of own) enter(edge);
  }
}
