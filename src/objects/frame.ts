import { NO_MARGIN, NO_SIZE, UNLIMITED_SIZE, ZERO_SIZE } from '../geometry/constants.js';
import { boxNumbersOnce } from '../geometry/number-fields.js';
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
  naturalX = 0;
  naturalY = 0;
  naturalWidth = NaN;
  naturalHeight = NaN;
  /** The area, in the panel's coordinates, outside which the object is neither drawn nor hit. */
  clip: Rect | null = null;

  // The object's properties that measuring, drawing and hit tests read most. See frame-fields.ts.
  angle = 0;
  scale = 1;
  /** The width of the stroke that is centred on the edge of the natural box. */
  outline = 0;
  visible = true;
  isPanelMain = false;
  margin = NO_MARGIN;
  desiredSize = NO_SIZE;
  minSize = ZERO_SIZE;
  maxSize = UNLIMITED_SIZE;

  static {
    boxNumbersOnce(new Frame());
  }

  /** Takes the properties of the object that its own is a copy of. */
  copyProperties(source: Frame): void {
    this.angle = source.angle;
    this.scale = source.scale;
    this.outline = source.outline;
    this.visible = source.visible;
    this.isPanelMain = source.isPanelMain;
    this.margin = source.margin;
    this.desiredSize = source.desiredSize;
    this.minSize = source.minSize;
    this.maxSize = source.maxSize;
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

  static {
    boxNumbersOnce(new Room());
  }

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
