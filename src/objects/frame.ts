import { NO_MARGIN, NO_SIZE, UNLIMITED_SIZE, ZERO_SIZE } from '../geometry/constants.js';
import { boxNumbersOnce } from '../geometry/number-fields.js';
import type { Margin } from '../geometry/margin.js';
import type { Rect } from '../geometry/rect.js';
import type { Size } from '../geometry/size.js';

/** The properties that measuring, drawing and hit tests read most. Copies share the record, so it is replaced and never changed. */
export class Traits {
  readonly scale: number;
  /** The width of the stroke that is centred on the edge of the natural box. */
  readonly outline: number;
  readonly visible: boolean;
  readonly isPanelMain: boolean;
  readonly margin: Margin;
  readonly desiredSize: Size;
  readonly minSize: Size;
  readonly maxSize: Size;

  constructor(source?: Traits) {
    this.scale = source?.scale ?? 1;
    this.outline = source?.outline ?? 0;
    this.visible = source?.visible ?? true;
    this.isPanelMain = source?.isPanelMain ?? false;
    this.margin = source?.margin ?? NO_MARGIN;
    this.desiredSize = source?.desiredSize ?? NO_SIZE;
    this.minSize = source?.minSize ?? ZERO_SIZE;
    this.maxSize = source?.maxSize ?? UNLIMITED_SIZE;
  }

  /** A record that differs in one value. */
  with<Name extends keyof Traits>(name: Name, value: Traits[Name]): Traits {
    const changed = new Traits(this);
    changed[name] = value;
    return changed;
  }

  static {
    boxNumbersOnce(new Traits());
  }
}

export const PLAIN_TRAITS = new Traits();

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

  /** Its own, as each arrowhead has another. */
  angle = 0;
  traits = PLAIN_TRAITS;

  static {
    boxNumbersOnce(new Frame());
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
