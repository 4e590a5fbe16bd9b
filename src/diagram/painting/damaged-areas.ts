import type { Area } from '../../surface/surface.js';

/** Each area costs a search and a clip, and a part that touches two is drawn twice. */
const MOST_AREAS = 12;

function union(one: Area, other: Area): Area {
  const x = Math.min(one.x, other.x);
  const y = Math.min(one.y, other.y);
  return {
    x,
    y,
    width: Math.max(one.x + one.width, other.x + other.width) - x,
    height: Math.max(one.y + one.height, other.y + other.height) - y,
  };
}

const sizeOf = ({ width, height }: Area): number => width * height;

/** The area that two have in common, or null. */
export function overlapOf(one: Area, other: Area): Area | null {
  const x = Math.max(one.x, other.x);
  const y = Math.max(one.y, other.y);
  const width = Math.min(one.x + one.width, other.x + other.width) - x;
  const height = Math.min(one.y + one.height, other.y + other.height) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : null;
}

/** The strips of `whole` that `hole` leaves uncovered. */
export function around(hole: Area, whole: Area): Area[] {
  const inner = overlapOf(hole, whole);
  if (!inner) return [whole];
  const right = inner.x + inner.width;
  const bottom = inner.y + inner.height;
  return [
    { ...whole, height: inner.y - whole.y },
    { ...whole, y: bottom, height: whole.y + whole.height - bottom },
    { ...inner, x: whole.x, width: inner.x - whole.x },
    { ...inner, x: right, width: whole.x + whole.width - right },
  ].filter((strip) => sizeOf(strip) > 0);
}

/** A few areas that together cover all those that were added. */
export class DamagedAreas {
  #areas: Area[] = [];

  get isEmpty(): boolean {
    return this.#areas.length === 0;
  }

  add(area: Area): void {
    const areas = this.#areas;
    let nearest = -1;
    let leastWaste = areas.length < MOST_AREAS ? 0 : Infinity;
    for (let i = 0; i < areas.length; i++) {
      const waste = sizeOf(union(areas[i], area)) - sizeOf(areas[i]) - sizeOf(area);
      if (waste > leastWaste) continue;
      nearest = i;
      leastWaste = waste;
    }
    if (nearest < 0) areas.push(area);
    else this.add(union(areas.splice(nearest, 1)[0], area));
  }

  /** Gives the areas, and forgets them. */
  take(): Area[] {
    return this.#areas.splice(0);
  }
}
