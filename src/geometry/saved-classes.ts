import type { Brush, BrushType } from '../color/brush.js';
import type { Geometry } from './geometry.js';

/**
 * The two large classes that a saved model may hold. Each enters itself here as it loads, so that a bundle with
 * nothing but the models need not carry them.
 */
export const savedClasses: { Brush?: typeof Brush; BrushType?: typeof BrushType; Geometry?: typeof Geometry } = {};
