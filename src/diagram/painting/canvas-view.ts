import { NO_POINT } from '../../geometry/constants.js';
import { watchFonts } from '../../surface/fonts.js';
import type { Diagram } from '../diagram.js';
import { engine, scene } from '../internals.js';
import { CanvasPicture, type Subject } from './canvas-picture.js';
import type { View } from './view.js';

/** A zoom, a pan or a drag has come to rest when it has had nothing painted for this long. */
const MILLISECONDS_TO_REST = 120;
/** Browsers leave a canvas blank that is larger than these. */
const LONGEST_SIDE = 16_384;
const MOST_PIXELS = 2 ** 26;

/** Shows a subject on a canvas that has one pixel for each of the screen's, through a diagram's viewport. */
export class CanvasView implements View {
  readonly element: HTMLCanvasElement;
  readonly #diagram: Diagram;
  readonly #picture: CanvasPicture;
  readonly #stopWatchingFonts = watchFonts(() => this.#diagram[scene].remeasureAll());
  #width = 0;
  #height = 0;
  #scale = NaN;
  #position = NO_POINT;
  /** Runs while a zoom, a pan or a drag is going on. */
  #restTimer: ReturnType<typeof setTimeout> | undefined;
  #hasRested = false;
  #ratioQuery: MediaQueryList | undefined;
  #screenRatio = NaN;

  constructor(diagram: Diagram, subject: Subject) {
    this.#diagram = diagram;
    this.element = diagram.div!.ownerDocument.createElement('canvas');
    this.element.style.cssText = 'position:absolute;left:0;top:0';
    this.element.addEventListener('contextrestored', this.#repaint);
    this.#picture = new CanvasPicture(this.element.getContext('2d')!, subject);
  }

  get isProvisional(): boolean {
    return this.#picture.isStretched;
  }

  resize(width: number, height: number): void {
    this.#width = width;
    this.#height = height;
  }

  damage(x: number, y: number, width: number, height: number): void {
    this.#picture.damage({ x, y, width, height });
  }

  damageAll(): void {
    this.#picture.damageAll();
  }

  paint(): void {
    const { position, scale, opacity } = this.#diagram;
    const ratio = this.#fitCanvas();
    const zoom = scale * ratio;
    if (!Number.isFinite(position.x + position.y + zoom)) return;
    this.element.style.opacity = opacity < 1 ? String(opacity) : '';
    const isZooming = scale !== this.#scale;
    const isDragging = this.#diagram[engine].cycle.isInGesture && !this.#hasRested;
    // A stretched picture shows no changes, so nothing but more zooming may prolong it.
    const isMoving = isZooming || (!this.isProvisional && (isDragging || !position.equals(this.#position)));
    this.#scale = scale;
    this.#position = position.copy();
    this.#hasRested = false;
    // Whole pixels keep lines sharp, and let every pan reuse what is painted.
    const camera = { zoom, x: Math.round(-position.x * zoom), y: Math.round(-position.y * zoom), ratio };
    this.#picture.paint(camera, isMoving || this.#restTimer !== undefined);
    if (!isMoving || !(this.isProvisional || this.#picture.isRough)) return;
    clearTimeout(this.#restTimer);
    this.#restTimer = setTimeout(() => this.rest(), MILLISECONDS_TO_REST);
  }

  /** Has the next paint make up for the hurry of those before it. */
  rest(): void {
    clearTimeout(this.#restTimer);
    this.#restTimer = undefined;
    this.#hasRested = true;
    this.#diagram[engine].cycle.requestFrame();
  }

  dispose(): void {
    this.#stopWatchingFonts();
    clearTimeout(this.#restTimer);
    this.#ratioQuery?.removeEventListener('change', this.#repaint);
    // Safari counts a canvas's memory until it is collected.
    this.#picture.resize(0, 0);
  }

  readonly #repaint = (): void => {
    this.damageAll();
    this.#diagram[engine].cycle.requestFrame();
  };

  /** Gives the canvas its size, and returns its pixel ratio. */
  #fitCanvas(): number {
    this.#watchScreen();
    const wanted = this.#diagram.computePixelRatio();
    const ratio = Math.min(
      wanted > 0 ? wanted : 1,
      LONGEST_SIDE / Math.max(this.#width, this.#height),
      Math.sqrt(MOST_PIXELS / (this.#width * this.#height)),
    );
    const width = Math.ceil(this.#width * ratio);
    const height = Math.ceil(this.#height * ratio);
    this.#picture.resize(width, height);
    this.element.style.width = `${width / ratio}px`;
    this.element.style.height = `${height / ratio}px`;
    return ratio;
  }

  /** The ratio changes when the page is zoomed, or its window moves to another screen. */
  #watchScreen(): void {
    const window = this.element.ownerDocument.defaultView;
    if (!window || window.devicePixelRatio === this.#screenRatio) return;
    this.#screenRatio = window.devicePixelRatio;
    this.#ratioQuery?.removeEventListener('change', this.#repaint);
    this.#ratioQuery = window.matchMedia(`(resolution: ${this.#screenRatio}dppx)`);
    this.#ratioQuery.addEventListener('change', this.#repaint);
  }
}
