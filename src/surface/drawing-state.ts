import type { Area, Shadow } from './surface.js';

/** What `enter` saves and `leave` restores. It is kept in doubles, so that a part far from the origin is drawn true. */
export class DrawingState {
  a = 1;
  b = 0;
  c = 0;
  d = 1;
  e = 0;
  f = 0;
  /** How much the transform enlarges. */
  zoom = 1;
  opacity = 1;
  shadow: Shadow | null = null;

  copyFrom(other: DrawingState): void {
    this.a = other.a;
    this.b = other.b;
    this.c = other.c;
    this.d = other.d;
    this.e = other.e;
    this.f = other.f;
    this.zoom = other.zoom;
    this.opacity = other.opacity;
    this.shadow = other.shadow;
  }

  translate(x: number, y: number): void {
    this.e += this.a * x + this.c * y;
    this.f += this.b * x + this.d * y;
  }

  transform(a: number, b: number, c: number, d: number, e: number, f: number): void {
    this.translate(e, f);
    const { a: oldA, b: oldB, c: oldC, d: oldD } = this;
    this.a = oldA * a + oldC * b;
    this.b = oldB * a + oldD * b;
    this.c = oldA * c + oldC * d;
    this.d = oldB * c + oldD * d;
    this.zoom *= Math.sqrt(Math.abs(a * d - b * c));
  }

  /** The bounds, in the current coordinates, of an area of the surface. */
  toLocal({ x, y, width, height }: Area): Area {
    const { a, b, c, d } = this;
    const determinant = a * d - b * c;
    const centerX = x + width / 2 - this.e;
    const centerY = y + height / 2 - this.f;
    const across = (Math.abs(d) * width + Math.abs(c) * height) / Math.abs(determinant);
    const down = (Math.abs(b) * width + Math.abs(a) * height) / Math.abs(determinant);
    return {
      x: (d * centerX - c * centerY) / determinant - across / 2,
      y: (a * centerY - b * centerX) / determinant - down / 2,
      width: across,
      height: down,
    };
  }
}
