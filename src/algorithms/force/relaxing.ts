import type { Report } from '../graph/graph.js';
import type { Bodies, ForceHooks, ForceKit } from './kit.js';
import type { RepulsionOptions } from './repulsion.js';

export interface RelaxingOptions extends RepulsionOptions {
  readonly iterations: number;
  /** The longest move of a body in one step. */
  readonly moveLimit: number;
  /** It stops when no body moves further than this. */
  readonly epsilon: number;
  readonly step?: ForceHooks['step'];
}

/**
 * Lets the bodies follow their forces, and answers the number of steps. With long-range repulsion this is the model of
 * Fruchterman and Reingold, in units of one edge. Otherwise springs have a length, measured between the boxes.
 */
export function relax(
  kit: ForceKit,
  bodies: Bodies,
  options: RelaxingOptions,
  random: () => number,
  report?: Report,
): number {
  const { count, from, to, x, y, halfWidth, halfHeight, isFixed, length, stiffness } = bodies;
  const { iterations, isLongRange, moveLimit, epsilon } = options;
  const repel = kit.repulsion(bodies, options, random);
  const [forceX, forceY, speedX, speedY] = [0, 0, 0, 0].map(() => new Float64Array(count));
  const mostGain = isLongRange ? 0.3 : 2;
  const gain = new Float64Array(count).fill(mostGain / 2);
  const INERTIA = 0.7;
  let iteration = 0;
  for (let longest = Infinity; iteration < iterations && longest > epsilon; iteration++) {
    repel(forceX.fill(0), forceY.fill(0));
    for (let edge = 0; edge < from.length; edge++) {
      const a = from[edge];
      const b = to[edge];
      const across = x[b] - x[a];
      const down = y[b] - y[a];
      let pull = Math.sqrt(across * across + down * down);
      if (!isLongRange && pull > 0) {
        const gapX = Math.max(0, Math.abs(across) - halfWidth[a] - halfWidth[b]);
        const gapY = Math.max(0, Math.abs(down) - halfHeight[a] - halfHeight[b]);
        pull = (stiffness[edge] * (Math.sqrt(gapX * gapX + gapY * gapY) - length[edge])) / pull;
      }
      forceX[a] += across * pull;
      forceY[a] += down * pull;
      forceX[b] -= across * pull;
      forceY[b] -= down * pull;
    }
    const moved = options.step?.(iteration, forceX, forceY);
    longest = moved ?? 0;
    const limit = moveLimit * Math.min(1, (2 * (iterations - iteration)) / iterations);
    for (let body = 0; body < count && moved === undefined; body++) {
      if (isFixed[body]) continue;
      // A body that has overshot loses its speed, and is more careful from then on.
      const keepsGoing = forceX[body] * speedX[body] + forceY[body] * speedY[body] >= 0;
      gain[body] = keepsGoing ? Math.min(mostGain, gain[body] * 1.15) : gain[body] * 0.6;
      const across = forceX[body] * gain[body] + (keepsGoing ? INERTIA * speedX[body] : 0);
      const down = forceY[body] * gain[body] + (keepsGoing ? INERTIA * speedY[body] : 0);
      const distance = Math.sqrt(across * across + down * down);
      const share = distance > limit ? limit / distance : 1;
      x[body] += speedX[body] = across * share;
      y[body] += speedY[body] = down * share;
      longest = Math.max(longest, distance * share);
    }
    report?.(iteration / iterations);
  }
  return iteration;
}
