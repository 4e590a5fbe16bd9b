import { NO_POINT } from '../geometry/constants.js';
import { boxNumbersOnce } from '../geometry/number-fields.js';
import type { Point } from '../geometry/point.js';
import type { ObjectData } from '../model/types.js';
import type { Adornment } from './adornment.js';
import type { Group } from './group.js';
import type { Layer } from './layer.js';
import type { Part } from './part.js';
import type { PartHost } from './part-host.js';

/** A part's PartState. */
export const state = Symbol('state');
/** Measures a part and places it. A subclass adds what must happen before and after. */
export const remeasure = Symbol('remeasure');
/** Gives a part that has just been measured its position and location. */
export const placeMeasured = Symbol('placeMeasured');
/** The collapsed node whose subtree hides a node, or null. */
export const foldedBy = Symbol('foldedBy');
/** Called on a part after its bounds changed: with true if it was moved, with false if it was measured. */
export const boundsChanged = Symbol('boundsChanged');
/** Called on a node with the ports that its measuring has moved. */
export const portsMoved = Symbol('portsMoved');
/** Called on a part after it was shown or hidden. */
export const visibilityChanged = Symbol('visibilityChanged');
/** Called on a part after it joined or left a diagram. */
export const hostChanged = Symbol('hostChanged');
/** Gives a part the look of another template, and leaves its place, its data and its relationships. */
export const takeTemplate = Symbol('takeTemplate');
/** A group's own set of its members. Do not change it. */
export const members = Symbol('members');
/** A link's own array of its label nodes. Do not change it. */
export const labels = Symbol('labels');
/** A getter that tells whether a link has a route that is up to date. */
export const hasRoute = Symbol('hasRoute');
/** Whether a link has no points yet and is queued for routing, so that nothing can put its route out of date. */
export const awaitsFirstRoute = Symbol('awaitsFirstRoute');
/** Gives a link both its nodes, without telling the model. */
export const connect = Symbol('connect');
/** Called on a link after one of its ends became another node or port, with the node that it has left, if any. */
export const endChanged = Symbol('endChanged');
/** Calls the handlers that a link made for data has held back until it had that data. */
export const announceEnds = Symbol('announceEnds');
/** Sets a relationship, and tells neither the model nor the history. */
export const relate = Symbol('relate');

/** What the engine knows about a part besides its properties. It is also the part's entry in the spatial index. */
export class PartState {
  host: PartHost | null = null;
  layer: Layer | null = null;
  group: Group | null = null;
  adornments: Map<string, Adornment> | null = null;
  /** For an adornment, the part that holds it. */
  adorned: Part | null = null;
  /** The data in the diagram's model that the part stands for. */
  source: ObjectData | null = null;
  /** Shared with the part that it is a copy of, until anything in either changes that affects overhang. */
  styling: symbol | null = null;
  category = '';
  location: Point = NO_POINT;
  /** The queues that it is in, as Stale bits. */
  queued = 0;
  /** Orders the parts of a layer that have the same zOrder. */
  sequence = 0;
  /** Its index among the parts of its layer's Stack. */
  placeInLayer = 0;
  needsMeasuring = true;
  /** Whether it was given a position before it had a size, so that its location is yet to be worked out. */
  isAnchoredByPosition = false;
  /** What `isVisible` said in the last update. */
  isShown = false;
  /** Whether no update has seen it since it was added. */
  isNew = true;
  isSelected = false;
  isHighlighted = false;
  /** The tree of the spatial index that holds it, or -1. */
  tree = -1;
  minX = NaN;
  minY = NaN;
  maxX = NaN;
  maxY = NaN;

  constructor(readonly part: Part) {}

  static {
    boxNumbersOnce(new PartState(null!));
  }
}
