import type { Margin } from '../geometry/margin.js';
import { Point } from '../geometry/point.js';
import { Rect } from '../geometry/rect.js';
import { Spot } from '../geometry/spot.js';
import { propagateChange } from '../objects/binding/evaluate.js';
import { localToAncestor, localToBox } from '../objects/coordinates.js';
import type { GraphObject } from '../objects/graph-object.js';
import { frame, placeholderArea } from '../objects/internals.js';
import { initializePanel, Panel } from '../objects/panel.js';
import type { PanelLayout } from '../objects/panel-layouts/panel-layout.js';
import type { Placeholder } from '../objects/placeholder.js';
import { giveRole, isLink, isPart, Role } from '../objects/roles.js';
import * as kinds from '../properties/kinds.js';
import { property, writeSilently } from '../properties/property.js';
import { SELECTION } from './adorning.js';
import { findPlaceholder } from './find-placeholder.js';
import { Part } from './part.js';
import { placeMeasured, remeasure, state } from './part-state.js';
import { deriveLocation, invalidateSize } from './placement.js';

/** Adornments of these categories stay upright around a rotated object, so that they can be read. */
const UPRIGHT = new Set(['ToolTip', 'ContextMenu']);

/** A part that decorates an object of another: a selection outline, handles, a tooltip or a menu. */
export class Adornment extends Part {
  #adornedObject: GraphObject | null = null;

  @property(kinds.string, 'Adornment') declare layerName: string;
  @property(kinds.boolean, false) declare selectable: boolean;
  @property(kinds.boolean, false) declare isLayoutPositioned: boolean;

  constructor(type?: string | PanelLayout, init?: Partial<Adornment>);
  constructor(init?: Partial<Adornment>);
  constructor(type?: string | PanelLayout | Partial<Adornment>, init?: Partial<Adornment>) {
    super();
    initializePanel(this, type, init);
  }

  override get [Symbol.toStringTag](): string {
    return 'Adornment';
  }

  static {
    giveRole(this, Role.Adornment);
  }

  /** The object that it decorates. Setting one of another part moves it to that part. */
  get adornedObject(): GraphObject | null {
    return this.#adornedObject;
  }
  set adornedObject(object: GraphObject | null) {
    if (object === this.#adornedObject) return;
    const holder = this[state].adorned;
    this.#adornedObject = object ?? null;
    invalidateSize(this);
    if (holder && holder !== this.adornedPart) {
      holder.removeAdornment(this.category);
      this.adornedPart?.addAdornment(this.category, this);
    }
    propagateChange(this, 'adornedObject');
    propagateChange(this, 'adornedPart');
  }

  /** The name under which its part holds it. */
  override get category(): string {
    return super.category;
  }
  override set category(category: string) {
    const holder = this[state].adorned;
    if (holder?.findAdornment(super.category) === this && category !== super.category)
      holder.addAdornment(category, this);
    else super.category = category;
  }

  /** The part of the {@link adornedObject}. */
  get adornedPart(): Part | null {
    return this.#adornedObject?.part ?? null;
  }

  /** The object in it that stands for the adorned one. */
  get placeholder(): Placeholder | null {
    return findPlaceholder(this);
  }

  override get locationObject(): GraphObject {
    return this.hasPlaceholder() ? this.placeholder! : super.locationObject;
  }

  override isVisible(): boolean {
    return super.isVisible() && (this[state].adorned?.isVisible() ?? true);
  }

  /** Whether it covers the upright bounds of the adorned object, and does not turn with it. */
  get #isUpright(): boolean {
    return UPRIGHT.has(this.category) || isLink(this.#adornedObject);
  }

  /** @internal */
  [placeholderArea](placeholder: Placeholder): Rect | null {
    const object = this.#adornedObject;
    if (!object) return null;
    const area = object.getDocumentBounds();
    if (!this.#isUpright) {
      // Resize handles sit on the geometry, and everything else goes around its stroke.
      const outline = this.category === 'Resizing' ? 0 : object[frame].traits.outline;
      const scale = object.getDocumentScale();
      area.width = (object[frame].naturalWidth + outline) * scale;
      area.height = (object[frame].naturalHeight + outline) * scale;
    }
    const { left, top, right, bottom } = placeholder.padding as Margin;
    return new Rect(0, 0, Math.max(0, area.width + left + right), Math.max(0, area.height + top + bottom));
  }

  /** @internal */
  override [remeasure](): void {
    const object = this.#adornedObject;
    object?.part?.ensureBounds();
    if (object && this.hasPlaceholder() && !this.#isUpright)
      writeSilently<Part, 'angle'>(this, 'angle', object.getDocumentAngle());
    super[remeasure]();
  }

  /** @internal */
  override [placeMeasured](): void {
    const object = this.#adornedObject;
    // The Link panel layout has put it where its link is.
    if (this.type === Panel.Link && isLink(this.adornedPart)) return deriveLocation(this);
    if (object && this.hasPlaceholder()) return this.#centerOn(object, this.placeholder!);
    if (object && this.category === SELECTION)
      this[state].location = object.getDocumentPoint(this.locationSpot).freeze();
    super[placeMeasured]();
  }

  #centerOn(object: GraphObject, placeholder: Placeholder): void {
    const { left, top, right, bottom } = placeholder.padding as Margin;
    const { naturalWidth, naturalHeight } = placeholder[frame];
    const inner = new Point((naturalWidth + left - right) / 2, (naturalHeight + top - bottom) / 2);
    const offset = localToBox(this, localToAncestor(placeholder, this, inner));
    const center = isPart(object) ? object.actualBounds.center : object.getDocumentPoint(Spot.Center);
    this[frame].x = center.x - offset.x;
    this[frame].y = center.y - offset.y;
    deriveLocation(this);
  }
}
