/** Packs boxes or discs outwards from the origin, in the order given, each into the nearest opening that holds it. */
import RBush, { type BBox } from 'rbush';
import { type Opening, Openings } from './openings.js';

/** A box, or a disc as broad as its width. Packing sets `x` and `y`, its centre. */
export interface Piece {
  x: number;
  y: number;
  readonly width: number;
  readonly height: number;
}

/** How far a place is from the middle. Its lines of equal distance give the packing its shape. */
export type Distance = (x: number, y: number) => number;

/** Pieces may overlap by this much, which lets them touch in spite of rounding. */
const SLACK = 1e-6;

interface Entry extends BBox {
  readonly piece: Piece;
}

function boxAbout(x: number, y: number, width: number, height: number): BBox {
  return { minX: x - width / 2, minY: y - height / 2, maxX: x + width / 2, maxY: y + height / 2 };
}

/** The pieces that have been placed. */
class Pile {
  readonly #index = new RBush<Entry>();
  #right = -Infinity;

  place(piece: Piece, x: number, y: number): void {
    piece.x = x;
    piece.y = y;
    const { minX, minY, maxX, maxY } = boxAbout(x, y, piece.width, piece.height);
    this.#index.insert({ minX, minY, maxX, maxY, piece });
    this.#right = Math.max(this.#right, maxX);
  }

  /** Places the first piece in the middle, and any other clear of all the rest. */
  placeApart(piece: Piece): void {
    this.place(piece, this.#right === -Infinity ? 0 : this.#right + piece.width / 2, 0);
  }

  hasRoomForBox(x: number, y: number, width: number, height: number): boolean {
    return !this.#index.collides(boxAbout(x, y, width - SLACK, height - SLACK));
  }

  /** The discs that a disc would overlap. */
  discsWithin(x: number, y: number, diameter: number): Piece[] {
    const found: Piece[] = [];
    for (const { piece } of this.#index.search(boxAbout(x, y, diameter, diameter))) {
      const reach = (piece.width + diameter) / 2 - SLACK;
      if ((piece.x - x) ** 2 + (piece.y - y) ** 2 < reach * reach) found.push(piece);
    }
    return found;
  }
}

/** A corner of a box, and the quarter beside it that another box would reach into. */
interface Corner extends Opening {
  readonly x: number;
  readonly y: number;
  readonly signX: number;
  readonly signY: number;
}

/** For each piece, the least value among it and those after it. */
function leastFromHere(pieces: readonly Piece[], side: 'width' | 'height'): number[] {
  const least = pieces.map((piece) => piece[side]);
  for (let index = least.length - 2; index >= 0; index--) least[index] = Math.min(least[index], least[index + 1]);
  return least;
}

export function packBoxes(pieces: readonly Piece[], distance: Distance): void {
  const pile = new Pile();
  const corners = new Openings<Corner>();
  const leastWidths = leastFromHere(pieces, 'width');
  const leastHeights = leastFromHere(pieces, 'height');
  const holds = ({ x, y, signX, signY }: Corner, width: number, height: number): boolean =>
    pile.hasRoomForBox(x + (signX * width) / 2, y + (signY * height) / 2, width, height);

  pieces.forEach((piece, index) => {
    const { width, height } = piece;
    const take = (corner: Corner): boolean => {
      if (!holds(corner, width, height)) return false;
      pile.place(piece, corner.x + (corner.signX * width) / 2, corner.y + (corner.signY * height) / 2);
      return true;
    };
    if (!corners.offer(take, (corner) => holds(corner, leastWidths[index], leastHeights[index])))
      pile.placeApart(piece);
    const next = pieces[index + 1] ?? piece;
    for (let each = 0; each < 8; each++) {
      const [sideX, sideY] = [each & 1 ? 1 : -1, each & 2 ? 1 : -1];
      const [signX, signY] = each & 4 ? [sideX, -sideY] : [-sideX, sideY];
      const x = piece.x + (sideX * width) / 2;
      const y = piece.y + (sideY * height) / 2;
      const rank = distance(x + (signX * next.width) / 2, y + (signY * next.height) / 2);
      corners.add({ x, y, signX, signY, rank, failures: 0 });
    }
  });
}

/** The centre of a disc that touches two others, to the left of the way from the first to the second, if there is one. */
function touchingBoth(first: Piece, second: Piece, diameter: number): [number, number] | null {
  const dx = second.x - first.x;
  const dy = second.y - first.y;
  const square = dx * dx + dy * dy;
  const toFirst = ((first.width + diameter) / 2) ** 2 / square;
  const along = (1 + toFirst - ((second.width + diameter) / 2) ** 2 / square) / 2;
  const aside = Math.sqrt(toFirst - along * along);
  return aside >= 0 ? [first.x + along * dx + aside * dy, first.y + along * dy - aside * dx] : null;
}

/** The centre of a disc that touches two others and overlaps none, if there is one. */
function freePlace(pile: Pile, first: Piece, second: Piece, diameter: number): [number, number] | null {
  const place = touchingBoth(first, second, diameter);
  return place && pile.discsWithin(...place, diameter).length === 0 ? place : null;
}

/** The nook on one side of two discs. */
interface Nook extends Opening {
  readonly first: Piece;
  readonly second: Piece;
}

/** A disc forms nooks with at most this many neighbours. */
const MOST_NEIGHBOURS = 12;

export function packDiscs(pieces: readonly Piece[], distance: Distance): void {
  const pile = new Pile();
  const nooks = new Openings<Nook>();
  const leastWidths = leastFromHere(pieces, 'width');
  pieces.forEach((piece, index) => {
    const take = ({ first, second }: Nook): boolean => {
      const place = freePlace(pile, first, second, piece.width);
      if (place) pile.place(piece, ...place);
      return place !== null;
    };
    const remains = ({ first, second }: Nook): boolean => {
      const place = touchingBoth(first, second, leastWidths[index]);
      return !place || pile.discsWithin(...place, leastWidths[index]).length === 0;
    };
    if (!nooks.offer(take, remains)) pile.placeApart(piece);
    const { width } = pieces[index + 1] ?? piece;
    const gapTo = (other: Piece): number => Math.hypot(other.x - piece.x, other.y - piece.y) - other.width / 2;
    const near = pile.discsWithin(piece.x, piece.y, piece.width + 2 * Math.min(width, piece.width));
    for (const other of near.sort((a, b) => gapTo(a) - gapTo(b)).slice(0, MOST_NEIGHBOURS + 1)) {
      for (const [first, second] of [
        [piece, other],
        [other, piece],
      ]) {
        const place = touchingBoth(first, second, width);
        if (place) nooks.add({ first, second, rank: distance(...place), failures: 0 });
      }
    }
  });
}

/** The free place nearest the middle at which a disc touches `last` and leads on around the others. */
function nextOnSpiral(pile: Pile, last: Piece, diameter: number): [number, number] | undefined {
  return pile
    .discsWithin(last.x, last.y, last.width + 2 * diameter)
    .map((inner) => freePlace(pile, last, inner, diameter))
    .filter((place) => place !== null)
    .sort((a, b) => Math.hypot(...a) - Math.hypot(...b))[0];
}

/** Winds discs around the first, each touching the one before it unless that one is shut in. */
export function packSpiral(pieces: readonly Piece[]): void {
  const pile = new Pile();
  const open: Piece[] = [];
  for (const piece of pieces) {
    let place: [number, number] | undefined;
    while (open.length > 0 && !(place = nextOnSpiral(pile, open.at(-1)!, piece.width))) open.pop();
    if (place) pile.place(piece, ...place);
    else pile.placeApart(piece);
    open.push(piece);
  }
}
