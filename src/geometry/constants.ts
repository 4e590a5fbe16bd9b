/** Frozen values that objects share as their defaults. */
import { Margin } from './margin.js';
import { Point } from './point.js';
import { Rect } from './rect.js';
import { Size } from './size.js';

export const NO_POINT: Point = new Point(NaN, NaN).freeze();
export const ORIGIN: Point = new Point(0, 0).freeze();
export const NO_SIZE: Size = new Size(NaN, NaN).freeze();
export const ZERO_SIZE: Size = new Size(0, 0).freeze();
export const UNLIMITED_SIZE: Size = new Size(Infinity, Infinity).freeze();
export const NO_MARGIN: Margin = new Margin(0).freeze();
export const NO_RECT: Rect = new Rect(NaN, NaN, NaN, NaN).freeze();
