import { guarded } from '../../diagnostics/problems.js';
import type { Margin } from '../../geometry/margin.js';
import { Point } from '../../geometry/point.js';
import { Rect } from '../../geometry/rect.js';
import { Size } from '../../geometry/size.js';
import { Spot } from '../../geometry/spot.js';
import { clamp } from '../../objects/measure.js';
import { holdsViewport } from '../animation/hooks.js';
import type { Needs } from '../engine.js';
import { AutoScale, ScrollMode } from '../enumerations.js';
import { alignViewportParts } from './viewport-parts.js';

type Collaborators = Needs<'index' | 'layers' | 'cycle' | 'stage'>;

/** Which way to scroll. */
export type ScrollDirection = 'up' | 'down' | 'left' | 'right';
/** In what steps to scroll. */
export type ScrollUnit = 'pixel' | 'line' | 'page' | 'document';

/**
 * Where a view of some length may start, along one axis. A document that is longer fills the view. A shorter one
 * stays wholly in it, at a fraction of the spare room if one is given.
 */
function confine(start: number, view: number, from: number, length: number, fraction: number, offset: number): number {
  const spare = view - length;
  if (spare > 0 && !Number.isNaN(fraction)) return from - spare * fraction - offset;
  return clamp(start, Math.min(from, from - spare), Math.max(from, from - spare));
}

/** Which area of the document a diagram shows, and how large. */
export class Viewport {
  position = new Point(0, 0).freeze();
  scale = 1;
  documentBounds = new Rect(NaN, NaN, NaN, NaN).freeze();
  readonly #engine: Collaborators;
  /** The size of the diagram's element, in CSS pixels. */
  #elementSize = new Size(0, 0);
  /** The size that listeners last heard of. */
  #knownSize = new Size(0, 0);
  /** The initial settings wait for a size, which a diagram in a hidden tab lacks. */
  #awaitsInitial = true;
  #isPlacedByProgram = false;

  constructor(engine: Collaborators) {
    this.#engine = engine;
  }

  /** The size of the view, in CSS pixels. */
  get size(): Size {
    const { viewSize } = this.#engine.diagram;
    return viewSize.isReal() ? viewSize : this.#elementSize;
  }

  get bounds(): Rect {
    return new Rect(this.position.x, this.position.y, this.size.width / this.scale, this.size.height / this.scale);
  }

  /** The area that the user can scroll over. */
  get scrollBounds(): Rect {
    return this.documentBounds.copy().addMargin(this.#engine.diagram.scrollMargin as Margin);
  }

  resize(width: number, height: number): void {
    if (this.#elementSize.equalTo(width, height)) return;
    this.#elementSize = new Size(width, height);
    if (!this.#engine.cycle.isInitial) this.update(false);
  }

  /** The document's bounds, worked out afresh. */
  computeBounds(): Rect {
    const { fixedBounds, padding } = this.#engine.diagram;
    return (fixedBounds.isReal() ? fixedBounds.copy() : (this.#engine.index.bounds ?? new Rect(0, 0, 0, 0))).addMargin(
      padding as Margin,
    );
  }

  /** Takes in the document's new bounds, and scrolls and scales as the settings ask. */
  update(isInitial: boolean): void {
    const { diagram, cycle } = this.#engine;
    if (!isInitial && diagram.animationManager[holdsViewport]) return;
    this.#awaitsInitial ||= isInitial;
    this.updateDocumentBounds();
    const hasSize = this.size.width > 0 && this.size.height > 0;
    if (this.#awaitsInitial && (hasSize || isInitial)) this.#applyInitial();
    else if (!cycle.isInGesture) this.show(this.position.x, this.position.y, this.scale);
    if (hasSize) this.#awaitsInitial = this.#isPlacedByProgram = false;
    alignViewportParts(this.#engine.layers.all, diagram);
  }

  updateDocumentBounds(): void {
    const { diagram, cycle } = this.#engine;
    const old = this.documentBounds;
    const bounds = guarded(diagram, 'computeBounds', () => diagram['computeBounds']()) ?? old;
    // While the user drags, the document does not shrink, so the view does not slide under the pointer.
    const next = cycle.isInGesture && old.isReal() ? bounds.copy().unionRect(old) : bounds.copy();
    if (!next.isReal() || next.equals(old)) return;
    this.documentBounds = next.freeze();
    cycle.requestFrame();
    diagram.raiseDiagramEvent('DocumentBoundsChanged', null, old);
  }

  moveTo(x: number, y: number): void {
    this.#isPlacedByProgram = this.#engine.cycle.isInitial;
    this.show(x, y, this.scale);
  }

  /** Changes the scale about the zoom point, or else about the content's alignment or the middle. */
  zoomTo(wanted: number): void {
    const { zoomPoint, contentAlignment } = this.#engine.diagram;
    const scale = this.#allowedScale(wanted);
    const spot = contentAlignment.isSpot() ? contentAlignment : Spot.Center;
    const pivot = zoomPoint.isReal() ? zoomPoint : new Point(spot.x * this.size.width, spot.y * this.size.height);
    const shift = 1 / this.scale - 1 / scale;
    this.show(this.position.x + pivot.x * shift, this.position.y + pivot.y * shift, scale);
  }

  /** The scale at which an area fits the view, or fills it. */
  scaleFor(area: Rect, mode: AutoScale): number {
    const ratios = [this.size.width / area.width, this.size.height / area.height].filter(
      (ratio) => ratio > 0 && ratio < Infinity,
    );
    return ratios.length === 0
      ? this.scale
      : mode === AutoScale.UniformToFill
        ? Math.max(...ratios)
        : Math.min(...ratios);
  }

  /** Shows an area in the middle of the view. */
  center(area: Rect, wanted: number = this.scale): void {
    const scale = this.#allowedScale(wanted);
    this.show(area.centerX - this.size.width / scale / 2, area.centerY - this.size.height / scale / 2, scale);
  }

  fit(): void {
    this.center(this.documentBounds, this.#fittingScale(AutoScale.Uniform));
  }

  align(documentSpot: Spot, viewportSpot: Spot, scale: number = this.scale): void {
    const point = new Point().setRectSpot(this.documentBounds, documentSpot);
    const { width, height } = this.size;
    const { x, y, offsetX, offsetY } = viewportSpot;
    this.show(point.x - (x * width) / scale - offsetX, point.y - (y * height) / scale - offsetY, scale);
  }

  scroll(unit: ScrollUnit, direction: ScrollDirection, distance: number): void {
    const { diagram } = this.#engine;
    const isAcross = direction === 'left' || direction === 'right';
    const isForwards = direction === 'right' || direction === 'down';
    if (!isAcross && !isForwards && direction !== 'up')
      throw new RangeError(`Cannot scroll in the direction "${String(direction)}".`);
    const [start, extent] = isAcross ? (['x', 'width'] as const) : (['y', 'height'] as const);
    const line = isAcross ? diagram.scrollHorizontalLineChange : diagram.scrollVerticalLineChange;
    const pixels = { pixel: 1, line, page: Math.max(line, this.size[extent] - line), document: 0 }[unit];
    if (pixels === undefined) throw new RangeError(`Cannot scroll by the unit "${unit}".`);
    const position = this.position.copy();
    const limits = this.documentBounds;
    if (unit === 'document') position[start] = limits[start] + (isForwards ? limits[extent] - this.bounds[extent] : 0);
    else position[start] += ((isForwards ? 1 : -1) * pixels * distance) / this.scale;
    this.moveTo(position.x, position.y);
  }

  /** The one way in which the view changes. The values are limited as the settings ask. */
  show(x: number, y: number, wanted: number): void {
    const { diagram, cycle } = this.#engine;
    const scale = this.#allowedScale(wanted);
    const position = this.#allowedPosition(new Point(x, y), scale);
    const old = { scale: this.scale, position: this.position, canvasSize: this.#knownSize, newCanvasSize: this.size };
    const isResized = scale !== old.scale || !this.size.equals(old.canvasSize);
    if (!position.isReal() || (!isResized && position.equals(old.position))) return;
    const bounds = new Rect(
      old.position.x,
      old.position.y,
      old.canvasSize.width / old.scale,
      old.canvasSize.height / old.scale,
    );
    this.position = position.freeze();
    this.scale = scale;
    this.#knownSize = this.size;
    this.#engine.stage.adornInView();
    cycle.requestFrame();
    alignViewportParts(this.#engine.layers.all, diagram);
    if (isResized && diagram.layout.isViewportSized && diagram.autoScale === AutoScale.None)
      diagram.layout.invalidateLayout();
    diagram.raiseDiagramEvent('ViewportBoundsChanged', { ...old, bounds, isScroll: !isResized }, bounds);
  }

  #fittingScale(mode: AutoScale): number {
    return Math.min(this.#engine.diagram.defaultScale, this.scaleFor(this.documentBounds, mode));
  }

  #allowedScale(wanted: number): number {
    const { diagram } = this.#engine;
    const { autoScale, minScale, maxScale, scaleComputation } = diagram;
    const scale = clamp(autoScale === AutoScale.None ? wanted : this.#fittingScale(autoScale), minScale, maxScale);
    const computed = scaleComputation
      ? guarded(diagram, 'scaleComputation', () => scaleComputation(diagram, scale))
      : scale;
    return computed !== undefined && computed > 0 && computed < Infinity ? computed : this.scale;
  }

  #allowedPosition(wanted: Point, scale: number): Point {
    const { diagram, cycle } = this.#engine;
    const { positionComputation, contentAlignment, autoScale } = diagram;
    const position =
      (positionComputation &&
        guarded(diagram, 'positionComputation', () => positionComputation(diagram, wanted))?.copy()) ??
      wanted;
    const isFree = diagram.scrollMode === ScrollMode.Infinite && autoScale === AutoScale.None;
    if (diagram.animationManager[holdsViewport]) return position;
    if (isFree || cycle.isInitial || !this.documentBounds.isReal() || this.size.width === 0) return position;
    const { x, y, width, height } = this.scrollBounds;
    const spot = cycle.isInGesture ? Spot.Default : contentAlignment;
    const [across, down] = spot.isSpot() ? [spot.x, spot.y] : [NaN, NaN];
    return position.setTo(
      confine(position.x, this.size.width / scale, x, width, across, spot.offsetX),
      confine(position.y, this.size.height / scale, y, height, down, spot.offsetY),
    );
  }

  #applyInitial(): void {
    const { diagram } = this.#engine;
    const { initialAutoScale, initialScale, initialPosition, initialDocumentSpot, initialViewportSpot } = diagram;
    const wanted =
      initialAutoScale === AutoScale.None ? initialScale || this.scale : this.#fittingScale(initialAutoScale);
    const scale = this.#allowedScale(wanted);
    if (initialPosition.isReal()) return this.show(initialPosition.x, initialPosition.y, scale);
    if (this.#isPlacedByProgram) return this.show(this.position.x, this.position.y, scale);
    if (initialDocumentSpot.isSpot()) {
      return this.align(initialDocumentSpot, initialViewportSpot.isSpot() ? initialViewportSpot : Spot.TopLeft, scale);
    }
    const given = diagram.initialContentAlignment;
    const spot = given.isSpot() ? given : given.isDefault() ? Spot.Center : Spot.TopLeft;
    const { x, y, width, height } = this.documentBounds;
    this.show(
      confine(x, this.size.width / scale, x, width, spot.x, spot.offsetX),
      confine(y, this.size.height / scale, y, height, spot.y, spot.offsetY),
      scale,
    );
  }
}
