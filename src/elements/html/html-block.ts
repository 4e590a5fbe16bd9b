import type { Diagram } from '../../diagram/diagram.js';
import { likenesses } from '../../diagram/export/likenesses.js';
import type { Room } from '../../objects/frame.js';
import { GraphObject } from '../../objects/graph-object.js';
import { drawContent, frame, invalidate, measureContent } from '../../objects/internals.js';
import { Affects, propertyChanged, type PropertySpec } from '../../properties/property.js';
import type { Surface } from '../../surface/surface.js';
import type { Write } from './html-targets.js';

/** One clause of a `bind` attribute in the HTML. */
export interface HtmlField {
  /** The property of the block that holds the value. */
  readonly name: string;
  /** The place of its element among all those of the content, in document order. */
  readonly index: number;
  readonly write: Write;
  /** With `two-way`, the property of the element that a `change` event writes back. */
  readonly edited: string | null;
}

/** What the blocks that come from one `<go-html>` share. */
export interface HtmlContent {
  readonly fragment: DocumentFragment;
  readonly fields: readonly HtmlField[];
  act(action: string, object: GraphObject): void;
}

export type Extent = readonly [width: number, height: number];

/** What shows the blocks of a diagram. */
export interface HtmlHost {
  /** Hears of each block that is measured, and gives its size if that is needed. */
  measure(block: HtmlBlock, isNeeded: boolean): Extent | null;
  /** Draws the likeness of a block. */
  draw(block: HtmlBlock, surface: Surface): void;
}

/** The diagrams that can show HTML. */
export const htmlHosts = new WeakMap<Diagram, HtmlHost>();

/** Keeps the place of some HTML in a panel, and holds its bound values. An HtmlLayer shows the HTML itself. */
export class HtmlBlock extends GraphObject {
  declare readonly content: HtmlContent;
  /** The room that its panel last gave it, as CSS. */
  limits = '';
  #extent: Extent = [0, 0];
  #isMeasured = false;

  /** Tells it of the size that its HTML has taken, which images and custom elements may change at any time. */
  resized(extent: Extent): void {
    if (extent[0] === this.#extent[0] && extent[1] === this.#extent[1]) return;
    const { naturalWidth, naturalHeight } = this[frame];
    this.#extent = extent;
    if (Math.abs(naturalWidth - extent[0]) >= 1 || Math.abs(naturalHeight - extent[1]) >= 1)
      this[invalidate](Affects.Size);
  }

  override [propertyChanged](spec: PropertySpec, oldValue: unknown, newValue: unknown): void {
    if (spec.affects & Affects.Size) this.#isMeasured = false;
    super[propertyChanged](spec, oldValue, newValue);
  }

  override [measureContent](room: Room): void {
    const { minWidth, minHeight, width, maxHeight } = room;
    const length = (value: number): string => (value < Infinity ? `${value}px` : 'none');
    const limits = `min-width:${minWidth}px;min-height:${minHeight}px;max-width:${length(width)};max-height:${length(maxHeight)}`;
    const isKnown = (room.hasFixedWidth && room.hasFixedHeight) || (this.#isMeasured && limits === this.limits);
    this.limits = limits;
    const extent = htmlHosts.get(this.diagram!)?.measure(this, !isKnown);
    if (extent) [this.#extent, this.#isMeasured] = [extent, true];
    room.settle(this[frame], ...this.#extent);
  }

  override [drawContent](surface: Surface): void {
    if (likenesses.has(surface)) htmlHosts.get(this.diagram!)?.draw(this, surface);
  }

  protected override cloneProtected(copy: this): void {
    super.cloneProtected(copy);
    copy.#extent = this.#extent;
  }
}
