import { cosine, sine } from './angles.js';
import type { Point } from './point.js';

/** An affine map, with the fields and the order of steps of a canvas: the last step added is the first applied. */
export class Transform {
  a = 1;
  b = 0;
  c = 0;
  d = 1;
  e = 0;
  f = 0;

  translate(x: number, y: number): this {
    this.e += this.a * x + this.c * y;
    this.f += this.b * x + this.d * y;
    return this;
  }

  scale(scaleX: number, scaleY: number): this {
    this.a *= scaleX;
    this.b *= scaleX;
    this.c *= scaleY;
    this.d *= scaleY;
    return this;
  }

  /** Turns clockwise, by degrees. */
  rotate(angle: number): this {
    const { a, b, c, d } = this;
    const cos = cosine(angle);
    const sin = sine(angle);
    this.a = a * cos + c * sin;
    this.b = b * cos + d * sin;
    this.c = c * cos - a * sin;
    this.d = d * cos - b * sin;
    return this;
  }

  /** Moves a point to its image. */
  apply(point: Point): Point {
    const { x, y } = point;
    return point.setTo(this.a * x + this.c * y + this.e, this.b * x + this.d * y + this.f);
  }
}
