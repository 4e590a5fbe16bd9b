export { Brush, type BrushLike, BrushType, ColorSpace } from './brush.js';
