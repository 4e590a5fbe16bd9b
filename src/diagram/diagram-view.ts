import { type GoIterable, valuesOf } from '../collections/iterator.js';
import { NO_POINT } from '../geometry/constants.js';
import { Point } from '../geometry/point.js';
import { Rect } from '../geometry/rect.js';
import type { Spot } from '../geometry/spot.js';
import { isLink } from '../objects/roles.js';
import type { Part } from '../parts/part.js';
import * as kinds from '../properties/kinds.js';
import { checked, described } from '../properties/property.js';
import { viewElement } from '../tools/view-element.js';
import { DiagramSettings } from './diagram-settings.js';
import type { Engine } from './engine.js';
import { AutoScale } from './enumerations.js';
import { engine } from './internals.js';
import type { ScrollDirection, ScrollUnit } from './viewport/viewport.js';

/** The part of a Diagram's interface that concerns where it is shown: its element, its viewport and its bounds. */
export abstract class DiagramView extends DiagramSettings {
  /** @internal */
  abstract readonly [engine]: Engine;

  /** @internal */
  get [viewElement](): HTMLElement | null {
    return this[engine].display.surface;
  }

  /** The element that it fills, whose content it replaces. With null it leaves the page, and keeps all its state. */
  get div(): HTMLDivElement | null {
    return this[engine].display.div;
  }
  set div(div: Element | string | null) {
    this[engine].display.setDiv(div);
  }

  /** The point of the document at the viewport's top-left corner. */
  @described(kinds.point, NO_POINT)
  get position(): Point {
    return this[engine].viewport.position;
  }
  set position(value: Point) {
    const { x, y } = checked(this, 'position', kinds.point, value ?? NO_POINT);
    this[engine].viewport.moveTo(x, y);
  }

  /** How many pixels a unit of the document takes. */
  @described(kinds.positive, 1)
  get scale(): number {
    return this[engine].viewport.scale;
  }
  set scale(value: number) {
    this[engine].viewport.zoomTo(checked(this, 'scale', kinds.positive, value ?? 1));
  }

  /** The area of the document that is in view. */
  get viewportBounds(): Rect {
    return this[engine].viewport.bounds;
  }

  /** The area that the parts take, with the padding, as of the last update. */
  get documentBounds(): Rect {
    return this[engine].viewport.documentBounds;
  }

  /** Works out the {@link documentBounds}. A subclass may override it. */
  protected computeBounds(result: Rect = new Rect()): Rect {
    return result.set(this[engine].viewport.computeBounds());
  }

  /** The area that some parts take. With none, its position is NaN. */
  computePartsBounds(parts: GoIterable<Part> | Iterable<Part>, includesLinks = false): Rect {
    let union: Rect | null = null;
    for (const part of valuesOf(parts)) {
      if (!includesLinks && isLink(part)) continue;
      part.ensureBounds();
      const bounds = part.actualBounds;
      if (!bounds.isReal()) continue;
      if (union) union.unionRect(bounds);
      else union = bounds;
    }
    return union ?? new Rect(NaN, NaN, 0, 0);
  }

  /** Measures the parts that have changed and updates the {@link documentBounds}, without running layouts. */
  ensureBounds(): void {
    this[engine].cycle.measure();
    this[engine].viewport.updateDocumentBounds();
  }

  /** Has the {@link documentBounds} worked out again in the next update. */
  invalidateDocumentBounds(): void {
    this[engine].cycle.requestUpdate();
  }

  /** Asks for an update in the next frame, and reads the size of the div. */
  requestUpdate(_alwaysQueues?: boolean): void {
    this[engine].display.measure();
    this[engine].cycle.requestUpdate();
  }

  /** Updates now, if anything has changed. Painting still waits for the next frame. */
  maybeUpdate(): void {
    this[engine].cycle.update();
  }

  /** Updates and paints everything now, with the present values of CSS custom properties. */
  redraw(): void {
    const { display, cycle } = this[engine];
    display.measure();
    display.refreshTokens();
    if (cycle.isInitial) return;
    cycle.update();
    display.paint();
  }

  /** How many pixels of the canvas there are to a CSS pixel. A subclass may override it. */
  computePixelRatio(): number {
    return this.div?.ownerDocument.defaultView?.devicePixelRatio ?? 1;
  }

  /** Sets the background colour of the div. */
  setDivBackground(color: string): void {
    if (this.div) this.div.style.backgroundColor = color;
  }

  /** Takes the keyboard's focus. */
  focus(): void {
    this[viewElement]?.focus({ preventScroll: !this.scrollsPageOnFocus });
  }

  /** What tools call to take the focus. Override it to keep the focus elsewhere. */
  doFocus(): void {
    this.focus();
  }

  /** Where a point of the document is in the viewport. */
  transformDocToView(point: Point): Point {
    const { position, scale } = this;
    return new Point((point.x - position.x) * scale, (point.y - position.y) * scale);
  }

  /** Where a point of the viewport is in the document. */
  transformViewToDoc(point: Point): Point {
    const { position, scale } = this;
    return new Point(point.x / scale + position.x, point.y / scale + position.y);
  }

  /** Scrolls by a number of pixels, lines or pages, or to an end of the document. */
  scroll(unit: ScrollUnit, direction: ScrollDirection, distance = 1): void {
    this[engine].viewport.scroll(unit, direction, distance);
  }

  /** Scrolls an area to the middle, unless all of it is in view already. */
  scrollToRect(area: Rect): void {
    if (!this.viewportBounds.containsRect(area)) this.centerRect(area);
  }

  /** Scrolls an area as near to the middle as the document's bounds allow. */
  centerRect(area: Rect): void {
    this.ensureBounds();
    this[engine].viewport.center(area);
  }

  /** Scrolls a spot of the document to a spot of the viewport. */
  alignDocument(documentSpot: Spot, viewportSpot: Spot): void {
    this.ensureBounds();
    this[engine].viewport.align(documentSpot, viewportSpot);
  }

  /** Shows the whole document, no larger than the {@link defaultScale}. */
  zoomToFit(): void {
    this.maybeUpdate();
    this.ensureBounds();
    this[engine].viewport.fit();
  }

  /** Zooms and scrolls so that an area fits the viewport, or fills it. */
  zoomToRect(area: Rect, scaling: AutoScale = AutoScale.Uniform): void {
    const { viewport } = this[engine];
    viewport.center(area, viewport.scaleFor(area, scaling));
  }
}
