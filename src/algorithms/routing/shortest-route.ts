/** A* over a visibility graph, where a state is a vertex and the heading in which it was reached. */
import { Heap } from '../graph/heap.js';
import { BEND_COST, bendsLeft, CLEARANCE, type Terminal } from './elbows.js';
import type { Box } from './polyline.js';
import { VisibilityGraph } from './visibility-graph.js';

/** Overrating the way that is left spares most of the search, and makes a route at most this much too costly. */
const HASTE = 1.15;

interface Step {
  readonly vertex: number;
  readonly heading: number;
  readonly cost: number;
  /** The cost so far, and an estimate of the rest. */
  readonly rank: number;
  readonly previous: Step | null;
}

/** A route turns back around the node at its end. Where no node counts, these points give it the lines for that. */
function turningPoints({ x, y, box }: Terminal): { x: number; y: number }[] {
  return box ? [] : [-CLEARANCE, CLEARANCE].map((distance) => ({ x: x + distance, y: y + distance }));
}

/** The points of a short route with few bends that enters none of the boxes, or null if there is none. */
export function shortestRoute(from: Terminal, to: Terminal, boxes: readonly Box[]): number[] | null {
  const graph = new VisibilityGraph(boxes, [from, to, ...turningPoints(from), ...turningPoints(to)]);
  const goal = graph.vertexAt(to.x, to.y);
  const final = (to.heading + 2) % 4;
  /** For each vertex, a bit for each heading in which it has been reached for good. */
  const settled = new Uint8Array(graph.places[0].length * graph.places[1].length);
  const heap = new Heap<Step>();
  heap.add({ vertex: graph.vertexAt(from.x, from.y), heading: from.heading, cost: 0, rank: 0, previous: null });
  for (let step; (step = heap.take());) {
    if (settled[step.vertex] & (1 << step.heading)) continue;
    settled[step.vertex] |= 1 << step.heading;
    if (step.vertex === goal && step.heading !== to.heading) {
      const line: number[] = [];
      for (let each: Step | null = step; each; each = each.previous)
        line.push(graph.yOf(each.vertex), graph.xOf(each.vertex));
      return line.reverse();
    }
    const x = graph.xOf(step.vertex);
    const y = graph.yOf(step.vertex);
    for (let turn = 3; turn < 6; turn++) {
      const heading = (step.heading + turn) % 4;
      const vertex = graph.next(step.vertex, heading, goal);
      if (vertex < 0 || settled[vertex] & (1 << heading)) continue;
      const nextX = graph.xOf(vertex);
      const nextY = graph.yOf(vertex);
      const cost = step.cost + Math.abs(nextX - x) + Math.abs(nextY - y) + (turn === 4 ? 0 : BEND_COST);
      const bends = bendsLeft(heading, to.x - nextX, to.y - nextY, final);
      const left = Math.abs(to.x - nextX) + Math.abs(to.y - nextY) + BEND_COST * bends;
      heap.add({ vertex, heading, cost, rank: cost + HASTE * left, previous: step });
    }
  }
  return null;
}
