import type { Part } from '../parts/part.js';
import type { Area } from '../surface/surface.js';
import type { Tokens } from '../surface/tokens.js';

/** A diagram's collaborators: see Engine. */
export const engine = Symbol('engine');
/** A diagram's Scene. */
export const scene = Symbol('scene');

/** What painting and export see of a diagram. */
export interface Scene {
  readonly tokens: Tokens;
  /** The shown parts of all layers that may paint in an area of the document, back to front. The grid is no part. */
  partsIn(area: Area): Part[];
  /** Calls a function with each area that must be painted again, or with null for all, until the returned one is called. */
  watchDamage(watcher: (area: Area | null) => void): () => void;
  /** Has every part measured again, as when a font has arrived. */
  remeasureAll(): void;
}
