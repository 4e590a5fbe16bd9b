/**
 * One side of a subtree: how far outwards it reaches at each depth. It is a stack of steps with the shallowest on top,
 * so a parent is added, and a subtree is moved, in constant time. Comparing or joining two contours costs only as
 * much as the shallower one has steps.
 */
export class Contour {
  /** The depth at which each step ends and how far it reaches, alternating, before the shifts. */
  readonly #steps: number[];
  #depthShift = 0;
  #reachShift = 0;

  constructor(depth: number, reach: number) {
    this.#steps = [depth, reach];
  }

  shift(depth: number, reach: number): this {
    this.#depthShift += depth;
    this.#reachShift += reach;
    return this;
  }

  /** Replaces all that is shallower than `depth` by one step. The contour must be deeper than that. */
  cap(depth: number, reach: number): this {
    const steps = this.#steps;
    while (steps.length > 2 && this.#endOf(steps.length - 2) <= depth) steps.length -= 2;
    steps.push(depth - this.#depthShift, reach - this.#reachShift);
    return this;
  }

  /** The furthest that it reaches at any depth up to this one. */
  reachWithin(depth: number): number {
    let reach = -Infinity;
    for (let i = this.#steps.length - 2; i >= 0; i -= 2) {
      reach = Math.max(reach, this.#reachOf(i));
      if (this.#endOf(i) >= depth) break;
    }
    return reach;
  }

  /** How far apart the origins of this and a facing contour must be for the two not to overlap. */
  clearance(facing: Contour): number {
    let most = -Infinity;
    for (let i = this.#steps.length - 2, j = facing.#steps.length - 2; i >= 0 && j >= 0;) {
      most = Math.max(most, this.#reachOf(i) + facing.#reachOf(j));
      const lead = this.#endOf(i) - facing.#endOf(j);
      if (lead <= 1e-6) i -= 2;
      if (!(lead < -1e-6)) j -= 2;
    }
    return most;
  }

  /** The contour of this one with another behind it, which shows only where it is deeper. Both are used up. */
  over(behind: Contour): Contour {
    if (this.#endOf(0) >= behind.#endOf(0)) return this;
    behind.cap(this.#endOf(0), this.#reachOf(0));
    for (let i = 2; i < this.#steps.length; i += 2) {
      behind.#steps.push(this.#endOf(i) - behind.#depthShift, this.#reachOf(i) - behind.#reachShift);
    }
    return behind;
  }

  #endOf(index: number): number {
    return this.#steps[index] + this.#depthShift;
  }

  #reachOf(index: number): number {
    return this.#steps[index + 1] + this.#reachShift;
  }
}
