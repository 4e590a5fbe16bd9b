import type { Diagram } from '../../diagram/diagram.js';
import { engine } from '../../diagram/internals.js';
import { Point } from '../../geometry/point.js';
import { Rect } from '../../geometry/rect.js';
import type { GraphObject } from '../../objects/graph-object.js';
import { isAdornment, isLink, isPart } from '../../objects/roles.js';
import type { Part } from '../../parts/part.js';
import { viewElement } from '../../tools/view-element.js';
import { describe, roleOf } from './descriptions.js';
import { anchorOf, stopNear } from './visual-order.js';

/** The pixels around the focus that are kept in view, since toolbars may lie over the edges. */
const CLEARANCE = 56;
/** Half the side of the ring on a link, in pixels. */
const LINK_RING = 8;

export function pointOf(object: GraphObject): Point {
  return isPart(object) ? anchorOf(object) : object.getDocumentBounds().center;
}

function boundsOf(object: GraphObject): Rect {
  if (!isLink(object)) return (isPart(object) ? (object.selectionObject ?? object) : object).getDocumentBounds();
  const reach = LINK_RING / object.diagram!.scale;
  return new Rect().setPoint(object.midPoint).inflate(reach, reach);
}

/** Puts an element of the surface around an object. */
export function surround({ style }: HTMLElement, object: GraphObject): void {
  const diagram = object.diagram!;
  const { position, width, height } = boundsOf(object);
  const { x, y } = diagram.transformDocToView(position);
  style.cssText = `left:${x}px;top:${y}px;width:${width * diagram.scale}px;height:${height * diagram.scale}px`;
}

/**
 * The keyboard's place in a diagram: a part, or a port or button in one. A single element stands for it, as the ring
 * that the eye sees and as the active descendant that a screen reader speaks and a magnifier follows.
 */
export class FocusCursor {
  object: GraphObject | null = null;
  readonly #diagram: Diagram;
  #element: HTMLElement | null = null;
  #moves = 0;
  #remark = '';
  #point = new Point();
  /** Where the focus returns to from a menu. */
  #opener: GraphObject | null = null;

  constructor(diagram: Diagram) {
    this.#diagram = diagram;
    diagram[engine].display.afterPaint.add(() => this.#follow());
  }

  get part(): Part | null {
    return this.object?.part ?? null;
  }

  /** Whether the user is at the keyboard. After a press the ring is hidden until a key needs it. */
  get isShown(): boolean {
    return this.#diagram.div?.classList.contains('pointed') === false;
  }

  show(): void {
    this.#diagram.div?.classList.remove('pointed');
  }

  /** `remark` is spoken after the object's description. */
  moveTo(object: GraphObject | null, remark = ''): void {
    const surface = this.#diagram[viewElement];
    if (!isAdornment(object?.part)) this.#opener = object;
    [this.object, this.#remark] = [object, remark];
    this.#element?.remove();
    this.#element = null;
    surface?.removeAttribute('aria-activedescendant');
    if (!object || !surface) return;
    // Screen readers speak when the active descendant is another element, not when its name changes.
    const id = `cursor-${++this.#moves}`;
    this.#element = Object.assign(document.createElement('div'), { id, className: 'ring cursor', role: 'img' });
    this.#element.part.add('focus-ring');
    surface.append(this.#element);
    this.update();
    surface.setAttribute('aria-activedescendant', id);
  }

  /** Brings the description up to date. */
  update(): void {
    this.#follow();
    if (!this.#element || !this.object) return;
    this.#element.ariaLabel = describe(this.object) + (this.#remark && `. ${this.#remark}`);
    this.#element.ariaRoleDescription = roleOf(this.object);
  }

  /** Scrolls to the object, or to the middle of its top if it is too large to be seen whole. */
  reveal(): void {
    const diagram = this.#diagram;
    const { object } = this;
    if (!object) return;
    const { viewportBounds: view, scale } = diagram;
    const margin = Math.min(CLEARANCE / scale, view.width / 8, view.height / 8);
    const area = boundsOf(object).copy().inflate(margin, margin);
    const fits = area.width <= view.width && area.height <= view.height;
    diagram.scrollToRect(fits ? area : new Rect().setPoint(pointOf(object)).inflate(margin, margin));
    this.#follow();
  }

  /** Keeps the ring on the object. If that has gone, the focus passes to the nearest node. */
  #follow(): void {
    const { object, part } = this;
    const diagram = this.#diagram;
    if (!object) return;
    if (part?.diagram !== diagram || !part.isVisible() || !object.isVisibleObject())
      return this.moveTo(isAdornment(part) ? this.#opener : this.isShown ? this.#survivor(part) : null);
    const point = pointOf(object);
    if (point.isReal() && !isAdornment(part)) this.#point = point;
    const surface = diagram[viewElement];
    if (surface && this.#element?.parentNode !== surface) this.moveTo(object);
    else if (this.#element) surround(this.#element, object);
  }

  #survivor(gone: Part | null): Part | null {
    this.#diagram.maybeUpdate();
    const nearest = stopNear(this.#diagram, this.#point);
    return nearest?.isVisible() && (nearest !== gone || this.object !== gone) ? nearest : null;
  }
}
