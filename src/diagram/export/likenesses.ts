import type { Surface } from '../../surface/surface.js';

/** The surfaces of exports and overviews. What a page lays over a diagram's own canvas is not over these. */
export const likenesses = new WeakSet<Surface>();
