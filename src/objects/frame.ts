import type { Rect } from '../geometry/rect.js';

/**
 * Where measuring and arranging have put an object. It is one class for every kind of object, so the code that
 * walks visual trees stays monomorphic.
 *
 * The natural box is in the object's own coordinates, without its stroke. The other box is in its panel's coordinates
 * (the document's, for a part), and holds the stroke, the scale and the angle. The centres of the two coincide.
 */
export class Frame {
  x = NaN;
  y = NaN;
  width = NaN;
  height = NaN;
  naturalX = NaN;
  naturalY = NaN;
  naturalWidth = NaN;
  naturalHeight = NaN;
  /** The area, in the panel's coordinates, outside which the object is neither drawn nor hit. */
  clip: Rect | null = null;

  constructor() {
    // Fields that began as whole numbers would have V8 convert every frame in existence at the first fraction.
    this.naturalX = this.naturalY = 0;
  }
}

/** The limits within which an object chooses its natural size, in its own coordinates. */
export class Room {
  /** The width on offer. Text wraps to it, but an object that needs more may take more, and be clipped. */
  width = Infinity;
  height = Infinity;
  minWidth = 0;
  minHeight = 0;
  maxWidth = Infinity;
  maxHeight = Infinity;

  /** Whether the width is settled already, by `desiredSize` or by stretching. */
  get hasFixedWidth(): boolean {
    return this.minWidth >= this.maxWidth;
  }

  get hasFixedHeight(): boolean {
    return this.minHeight >= this.maxHeight;
  }

  /** Gives the frame the natural size that is nearest to the wanted one. */
  settle(frame: Frame, width: number, height: number): void {
    frame.naturalWidth = Math.max(this.minWidth, Math.min(width, this.maxWidth));
    frame.naturalHeight = Math.max(this.minHeight, Math.min(height, this.maxHeight));
  }
}
