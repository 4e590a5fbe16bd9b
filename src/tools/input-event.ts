import type { Diagram } from '../diagram/diagram.js';
import { Point } from '../geometry/point.js';
import type { GraphObject } from '../objects/graph-object.js';

/** Where each finger of a pinch is in the viewport. */
export const fingers = Symbol('fingers');
/** Where an event is in the document of its `targetDiagram`, if that is another diagram. */
export const pointInTarget = Symbol('pointInTarget');

const CONTROL = 1;
const ALT = 2;
const SHIFT = 4;
const META = 8;
/** The bit of `buttons` for each value of `button`. */
const BUTTON_BITS = [1, 4, 2, 8, 16];

/** Whether the keys are those of an Apple device. */
export function isApple(): boolean {
  return /^(Mac|iP)/.test(globalThis.navigator?.platform ?? '');
}

/** One step of input from a mouse, a pen, fingers or the keyboard. */
export class InputEvent {
  /** The diagram that got it. */
  diagram!: Diagram;
  /** The diagram under the pointer. It is another, or null, while parts are dragged out. */
  targetDiagram: Diagram | null = null;
  /** The browser's own event, if there was one. */
  event: Event | null = null;
  /** Where the pointer is in the viewport. */
  viewPoint = new Point();
  /** Where the pointer is in the document. */
  documentPoint = new Point();
  /** The held modifier keys, as bits. */
  modifiers = 0;
  /** The held buttons, as bits: 1 left, 2 right, 4 middle. */
  buttons = 1;
  /** The `key` of a keyboard event. */
  key = '';
  /** The `code` of a keyboard event. */
  code = '';
  /** Whether a button or key went down. */
  down = false;
  /** Whether a button or key came up. */
  up = false;
  /** 1 for a click, 2 for a double click, else 0. */
  clickCount = 0;
  /** How far the wheel turned: above zero is away from the user. */
  delta = 0;
  /** Whether it belongs to a gesture of several fingers. */
  isMultiTouch = false;
  /** Set it to keep the event from the handlers of the panels around an object. */
  handled = false;
  /** Set it to leave the browser's event to the page. */
  bubbles = false;
  /** When it happened, in milliseconds. */
  timestamp = 0;
  /** @internal */
  [fingers]: readonly Point[] = [];
  /** @internal */
  [pointInTarget]: Point | null = null;
  #button = 0;
  #targetObject: GraphObject | null | undefined;

  get [Symbol.toStringTag](): string {
    return 'InputEvent';
  }

  /** The object under the pointer. */
  get targetObject(): GraphObject | null {
    if (this.#targetObject === undefined) this.#targetObject = this.diagram?.findObjectAt(this.documentPoint) ?? null;
    return this.#targetObject;
  }
  set targetObject(object: GraphObject | null) {
    this.#targetObject = object;
  }

  /** The button that went down or up: 0 left, 1 middle, 2 right. With no browser event, it also sets `buttons`. */
  get button(): number {
    return this.#button;
  }
  set button(button: number) {
    this.#button = button;
    if (!this.event) this.buttons = BUTTON_BITS[button] ?? 0;
  }

  /** Whether the left button is held, or is the one that went down or up. */
  get left(): boolean {
    return this.#uses(0);
  }
  set left(value: boolean) {
    this.#use(0, value);
  }

  /** Like {@link left}. */
  get middle(): boolean {
    return this.#uses(1);
  }
  set middle(value: boolean) {
    this.#use(1, value);
  }

  /** Like {@link left}. */
  get right(): boolean {
    return this.#uses(2);
  }
  set right(value: boolean) {
    this.#use(2, value);
  }

  /** Whether Control is held. */
  get control(): boolean {
    return (this.modifiers & CONTROL) !== 0;
  }
  set control(value: boolean) {
    this.#hold(CONTROL, value);
  }

  /** Whether Alt, or Option, is held. */
  get alt(): boolean {
    return (this.modifiers & ALT) !== 0;
  }
  set alt(value: boolean) {
    this.#hold(ALT, value);
  }

  /** Whether Shift is held. */
  get shift(): boolean {
    return (this.modifiers & SHIFT) !== 0;
  }
  set shift(value: boolean) {
    this.#hold(SHIFT, value);
  }

  /** Whether Command, or the Windows key, is held. */
  get meta(): boolean {
    return (this.modifiers & META) !== 0;
  }
  set meta(value: boolean) {
    this.#hold(META, value);
  }

  /** Whether it came from a finger. */
  get isTouchEvent(): boolean {
    return (this.event as PointerEvent | null)?.pointerType === 'touch';
  }

  /** The key as commands see it on any keyboard layout: one of the letters a, c, g, v, x, y and z, or else a `code`. */
  get commandKey(): string {
    const { key, code } = this;
    // A Latin layout says which letter it is. In any other, the key's place does.
    const letter = (/^[a-z]$/i.test(key) ? key : (/^Key(.)$/.exec(code)?.[1] ?? '')).toLowerCase();
    if (/^[acgvxyz]$/.test(letter)) return letter;
    return code === '' || (code.startsWith('Numpad') && key.length > 1) ? key : code;
  }

  /** Where one of several fingers is in the viewport. If there is no such finger, the point is not real. */
  getMultiTouchViewPoint(index: number, result: Point = new Point()): Point {
    return result.set(this[fingers][index] ?? new Point(NaN, NaN));
  }

  /** Like {@link getMultiTouchViewPoint}, in the document. */
  getMultiTouchDocumentPoint(index: number, result: Point = new Point()): Point {
    return result.set(this.diagram.transformViewToDoc(this.getMultiTouchViewPoint(index)));
  }

  /** A copy of it. */
  copy(): InputEvent {
    const copy = Object.assign(new InputEvent(), this);
    copy.viewPoint = this.viewPoint.copy();
    copy.documentPoint = this.documentPoint.copy();
    copy.#button = this.#button;
    return copy;
  }

  toString(): string {
    return `InputEvent ${this.event?.type ?? this.code} at ${String(this.documentPoint)}`;
  }

  #uses(button: number): boolean {
    const isPress = (this.down || this.up) && this.key === '' && this.code === '';
    return isPress ? this.#button === button : (this.buttons & BUTTON_BITS[button]) !== 0;
  }

  #use(button: number, value: boolean): void {
    if (value) this.#button = button;
    this.buttons = value ? this.buttons | BUTTON_BITS[button] : this.buttons & ~BUTTON_BITS[button];
  }

  #hold(bit: number, value: boolean): void {
    this.modifiers = value ? this.modifiers | bit : this.modifiers & ~bit;
  }
}
