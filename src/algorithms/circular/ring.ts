/** Spaces things around an ellipse. Distances are straight ones, so neighbours keep their room on a small ring too. */
import { RADIANS_PER_DEGREE } from '../../geometry/angles.js';

export interface Ring {
  /** The size of each thing, in order. */
  readonly sizes: readonly { readonly width: number; readonly height: number }[];
  /** Whether they are upright boxes. If not, they are discs as broad as their widths. */
  readonly isBoxes: boolean;
  /** Whether the angles between them are equal, and not the room. */
  readonly hasEqualAngles: boolean;
  /** The ellipse's height over its width. */
  readonly aspectRatio: number;
  /** Degrees clockwise from the right. */
  readonly startAngle: number;
  /** Degrees to the last thing, negative for anticlockwise. A whole turn comes back to the first. */
  readonly sweepAngle: number;
  /** The least horizontal radius, or NaN. */
  readonly radius: number;
  /** The least room between neighbours, or NaN if they may overlap. One of this and the radius is a number. */
  readonly spacing: number;
}

export interface RingPlaces {
  /** The centre of each thing, from that of the ellipse. */
  readonly xs: number[];
  readonly ys: number[];
  readonly radius: number;
  readonly spacing: number;
}

const TURN = 2 * Math.PI;
const TINY = 1e-6;
/** Only things this near in the order can meet, since an ellipse widens away from its tips. */
const NEARBY = 32;

/** The least value from `low` up for which a test holds, given that it holds for all greater ones. */
function leastPassing(low: number, scale: number, passes: (value: number) => boolean): number {
  let high = low + scale;
  for (let tries = 0; tries < 60 && !passes(high); tries++) high += high - low;
  for (let halvings = 0; halvings < 44; halvings++) {
    const middle = (low + high) / 2;
    if (passes(middle)) high = middle;
    else low = middle;
  }
  return high;
}

/** Places on the ellipse are given by the angle of the circle that it is a stretched copy of. */
class Walker {
  readonly isClosed: boolean;
  readonly first: number;
  /** How far it is from the first place to the last, or back to the first. */
  readonly span: number;

  constructor(readonly ring: Ring) {
    this.isClosed = Math.abs(ring.sweepAngle) >= 360;
    this.first = this.placeAt(ring.startAngle);
    const turned = (this.placeAt(ring.startAngle + ring.sweepAngle) - this.first) * Math.sign(ring.sweepAngle);
    this.span = this.isClosed ? TURN : (turned + TURN) % TURN;
  }

  placeAt(degrees: number): number {
    const radians = degrees * RADIANS_PER_DEGREE;
    return Math.atan2(Math.sin(radians) / this.ring.aspectRatio, Math.cos(radians));
  }

  /** The distance between two things on a ring of radius 1, as a share of the distance that they need. */
  share(one: number, other: number, place: number, otherPlace: number, spacing: number): number {
    const { sizes, isBoxes, aspectRatio } = this.ring;
    const dx = Math.abs(Math.cos(place) - Math.cos(otherPlace));
    const dy = Math.abs(Math.sin(place) - Math.sin(otherPlace)) * aspectRatio;
    const across = Math.max(TINY, (sizes[one].width + sizes[other].width) / 2 + spacing);
    if (!isBoxes) return Math.sqrt(dx * dx + dy * dy) / across;
    return Math.max(dx / across, dy / Math.max(TINY, (sizes[one].height + sizes[other].height) / 2 + spacing));
  }

  /** Puts each thing as near as it may be to the one before. It gives null if they run past the span. */
  walk(radius: number, spacing: number): number[] | null {
    const count = this.ring.sizes.length;
    const sign = Math.sign(this.ring.sweepAngle);
    const places = [this.first];
    let step = this.span / count;
    let walked = 0;
    for (let index = 0; index < (this.isClosed ? count : count - 1); index++) {
      let share = 0;
      for (let tries = 0; tries < 30 && Math.abs(share - 1) > 1e-10; tries++) {
        share = radius * this.share(index, (index + 1) % count, places[index], places[index] + sign * step, spacing);
        // Exact for discs on a circle, and a good next guess otherwise.
        step = 2 * Math.asin(Math.min(1, Math.sin(step / 2) / share) || 1);
      }
      walked += step;
      if ((step === Math.PI && share < 1) || walked > this.span + 1e-9) return null;
      places.push(places[index] + sign * step);
    }
    return places.slice(0, count);
  }

  equalAngles(): number[] {
    const { sizes, startAngle, sweepAngle } = this.ring;
    const step = sweepAngle / (this.isClosed ? sizes.length : sizes.length - 1);
    return sizes.map((_, index) => this.placeAt(startAngle + index * step));
  }

  /** The least radius at which things at these places have their room. */
  radiusFor(places: readonly number[], spacing: number): number {
    let least = Infinity;
    places.forEach((place, index) => {
      for (let ahead = 1; ahead <= Math.min(NEARBY, places.length / 2); ahead++) {
        const other = (index + ahead) % places.length;
        least = Math.min(least, this.share(index, other, place, places[other], spacing));
      }
    });
    return 1 / least;
  }
}

/** The least room between neighbouring discs. */
function leastRoom({ sizes }: Ring, xs: readonly number[], ys: readonly number[]): number {
  return sizes.reduce((least, { width }, index) => {
    const next = (index + 1) % sizes.length;
    const distance = Math.hypot(xs[next] - xs[index], ys[next] - ys[index]);
    return Math.min(least, distance - (width + sizes[next].width) / 2);
  }, Infinity);
}

/** Places two or more things on the smallest ring that the radius and the spacing allow. */
export function placeOnRing(ring: Ring): RingPlaces {
  const walker = new Walker(ring);
  const largest = ring.sizes.reduce((most, { width, height }) => Math.max(most, width, height), 1);
  const leastSpacing = ring.spacing;
  let radius = ring.radius || 0;
  let places: number[] | null = null;
  if (!ring.hasEqualAngles) {
    let spacing = leastSpacing;
    if (Number.isNaN(spacing) || (radius > 0 && walker.walk(radius, spacing))) {
      spacing = -leastPassing(-TURN * radius * Math.max(1, ring.aspectRatio), largest, (less) =>
        Boolean(walker.walk(radius, -less)),
      );
    } else {
      radius = leastPassing(radius, largest, (tried) => Boolean(walker.walk(tried, spacing)));
    }
    places = walker.walk(radius, spacing);
  }
  places ??= walker.equalAngles();
  if (!Number.isNaN(leastSpacing)) {
    const needed = walker.radiusFor(places, leastSpacing);
    if (needed < Infinity) radius = Math.max(radius, needed);
  }
  const xs = places.map((place) => radius * Math.cos(place));
  const ys = places.map((place) => radius * ring.aspectRatio * Math.sin(place));
  return { xs, ys, radius, spacing: ring.isBoxes ? leastSpacing : leastRoom(ring, xs, ys) };
}
