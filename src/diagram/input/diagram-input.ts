import { Point } from '../../geometry/point.js';
import { readFromSystem } from '../../tools/commands/clipboard.js';
import { commandFor } from '../../tools/commands/key-bindings.js';
import { fingers, InputEvent, isApple, pointInTarget } from '../../tools/input-event.js';
import { hoverOver } from '../../tools/pointing/handlers.js';
import { updateTouchAction } from '../../tools/pointing/panning-tool.js';
import { abandonGesture, respond } from '../../tools/recovery.js';
import type { Diagram } from '../diagram.js';
import { AutoScroll } from './auto-scroll.js';
import { ClientPoints, elementsAt } from './client-points.js';

export type InputMethod = 'doMouseDown' | 'doMouseMove' | 'doMouseUp' | 'doMouseWheel' | 'doKeyDown' | 'doKeyUp';

const DOUBLE_CLICK_MILLISECONDS = 500;
const DOUBLE_CLICK_PIXELS = { mouse: 4, touch: 24 };
/** How long a paste key waits for the browser's paste event, which brings the system's clipboard. */
const PASTE_MILLISECONDS = 100;
const CONTROLS =
  'input,textarea,select,button,label,summary,a[href],[tabindex],[contenteditable]:not([contenteditable=false])';

/** The input of each attached diagram, by its div. */
const inputs = new WeakMap<Element, DiagramInput>();

/** Whether an event comes from a form control that is inside the element, and so is that control's own. */
function isForControl(event: Event): boolean {
  const path = event.composedPath();
  return path.slice(0, path.indexOf(event.currentTarget!)).some((each) => (each as Element).matches?.(CONTROLS));
}

/** Turns the browser's events into InputEvents, and gives them to a diagram's current tool. */
export class DiagramInput {
  readonly autoScroll: AutoScroll;
  readonly #diagram: Diagram;
  /** The pointers that are down, by id: one mouse or pen, or any number of fingers. */
  readonly #pressed = new Map<number, PointerEvent>();
  #element: HTMLElement | null = null;
  #points: ClientPoints | null = null;
  #whileAttached: AbortController | null = null;
  #whilePressed: AbortController | null = null;
  #isPinching = false;
  #lastPress: InputEvent | null = null;

  constructor(diagram: Diagram) {
    this.#diagram = diagram;
    this.autoScroll = new AutoScroll(diagram);
  }

  attach(element: HTMLElement): void {
    const diagram = this.#diagram;
    const { signal } = (this.#whileAttached = new AbortController());
    const on = <Name extends keyof HTMLElementEventMap>(
      name: Name,
      listener: (event: HTMLElementEventMap[Name]) => void,
    ): void => {
      const filtered = (event: HTMLElementEventMap[Name]): void => {
        if (diagram.isEnabled && !isForControl(event)) listener(event);
      };
      element.addEventListener(name, filtered, { signal, passive: false });
    };
    this.#element = element;
    this.#points = new ClientPoints(element);
    inputs.set(element.parentElement ?? element, this);
    updateTouchAction(diagram);
    on('pointerdown', (event) => this.#down(event));
    on('pointermove', (event) => this.#move(event));
    on('pointerup', (event) => this.#up(event));
    on('pointerenter', (event) => this.#crossed(event, true));
    on('pointerleave', (event) => this.#crossed(event, false));
    on('wheel', (event) => this.#wheel(event));
    on('keydown', (event) => this.#keyDown(event));
    on('keyup', (event) => this.#key(event));
    on('focus', () => diagram.raiseDiagramEvent('GainedFocus'));
    on('blur', () => diagram.raiseDiagramEvent('LostFocus'));
    // The mouse events that browsers make of a tap would land on the editor or menu that it has just opened.
    on('touchend', (event) => {
      if (event.cancelable && diagram.currentTool !== diagram.defaultTool) event.preventDefault();
    });
    // Left alone, these would move the focus, show the browser's menu, or scroll the page under a drag.
    for (const name of ['mousedown', 'contextmenu', 'touchmove'] as const) {
      on(name, (event) => {
        if (event.cancelable && (name !== 'touchmove' || !diagram.lastInput.bubbles)) event.preventDefault();
      });
    }
  }

  detach(): void {
    this.#release();
    this.autoScroll.stop();
    const { currentTool, toolManager } = this.#diagram;
    if (currentTool.isActive || currentTool === toolManager) abandonGesture(this.#diagram);
    this.#whileAttached?.abort();
    if (this.#element) inputs.delete(this.#element.parentElement ?? this.#element);
    this.#element = this.#points = null;
  }

  /** Makes an event the latest, and has the diagram handle it. */
  dispatch(input: InputEvent, method: InputMethod): void {
    const diagram = this.#diagram;
    diagram.lastInput = input;
    if (method === 'doMouseDown') diagram.firstInput = input.copy();
    respond(diagram, () => {
      // Hit tests need the parts as they are now, which the next frame would be too late for.
      if (method !== 'doMouseMove') diagram.maybeUpdate();
      diagram[method]();
    });
  }

  /** An event at a point of the viewport. */
  make(viewPoint: Point, event: MouseEvent | KeyboardEvent | null): InputEvent {
    const diagram = this.#diagram;
    const documentPoint = diagram.transformViewToDoc(viewPoint);
    const input = Object.assign(new InputEvent(), { diagram, targetDiagram: diagram, viewPoint, documentPoint, event });
    if (!event) return input;
    const { ctrlKey: control, altKey: alt, shiftKey: shift, metaKey: meta, timeStamp: timestamp } = event;
    const buttons = 'buttons' in event ? event.buttons : diagram.lastInput.buttons;
    return Object.assign(input, { control, alt, shift, meta, timestamp, buttons });
  }

  #fromPointer(event: PointerEvent): InputEvent {
    if (this.#isPinching) return this.#fromFingers(event);
    const input = this.make(this.#points!.toView(event), event);
    input.button = Math.max(0, event.button);
    if (event.button === 0 && event.ctrlKey && isApple()) Object.assign(input, { button: 2, control: false });
    if (this.#diagram.allowDragOut && this.#pressed.size > 0 && event.type !== 'pointerdown') {
      const over = elementsAt(this.#element!, event).map((each) => inputs.get(each));
      const target = over.find(Boolean);
      input.targetDiagram = target ? target.#diagram : null;
      if (target) input[pointInTarget] = target.#diagram.transformViewToDoc(target.#points!.toView(event));
    }
    return input;
  }

  /** An event at the middle of the fingers. */
  #fromFingers(event: PointerEvent): InputEvent {
    const points = [...this.#pressed.values()].map((finger) => this.#points!.toView(finger));
    const mean = (value: (point: Point) => number): number =>
      points.reduce((sum, point) => sum + value(point), 0) / points.length;
    const middle = new Point(
      mean(({ x }) => x),
      mean(({ y }) => y),
    );
    const input = this.make(middle, event);
    input.isMultiTouch = true;
    input[fingers] = points;
    return input;
  }

  #down(event: PointerEvent): void {
    const diagram = this.#diagram;
    const [first] = this.#pressed.values();
    if (first && first.pointerType !== event.pointerType) return;
    if (first && (event.pointerType !== 'touch' || this.#pressed.has(event.pointerId))) this.#lose();
    else if (first) {
      if (!diagram.currentTool.canStartMultiTouch()) return;
      if (!this.#isPinching && diagram.currentTool !== diagram.defaultTool) abandonGesture(diagram);
      this.#isPinching = true;
    }
    if (this.#pressed.size === 0) this.#watchForLoss();
    this.#pressed.set(event.pointerId, event);
    diagram.isMouseCaptured = true;
    if (event.isTrusted) this.#element!.setPointerCapture(event.pointerId);
    if (diagram.animationManager.isAnimating) diagram.animationManager.stopAnimation();
    const input = this.#fromPointer(event);
    input.down = true;
    input.clickCount = this.#countClicks(input);
    // A text editor must hear of the press itself, and not of a lost focus.
    if (diagram.currentTool.name !== 'TextEditing') respond(diagram, () => diagram.doFocus());
    this.dispatch(input, 'doMouseDown');
  }

  #move(event: PointerEvent): void {
    const isOwn = this.#pressed.has(event.pointerId);
    if (!isOwn && this.#pressed.size > 0) return;
    // The release went unheard, as it does under a native dialog.
    if (isOwn && event.isTrusted && event.buttons === 0) this.#lose();
    else if (isOwn) this.#pressed.set(event.pointerId, event);
    const input = this.#fromPointer(event);
    if (this.#diagram.isMouseCaptured || this.#isInside(input)) this.#dispatchCaptured(input, 'doMouseMove');
  }

  #up(event: PointerEvent): void {
    if (!this.#pressed.has(event.pointerId) && this.#pressed.size > 0) return;
    if (this.#pressed.size > 1) {
      this.#pressed.delete(event.pointerId);
      return this.dispatch(this.#fromFingers(event), 'doMouseDown');
    }
    const input = this.#fromPointer(event);
    input.up = true;
    if (this.#diagram.currentTool.isBeyondDragSize(undefined, input.viewPoint)) this.#lastPress = null;
    input.clickCount = this.#lastPress?.clickCount ?? 1;
    this.#release();
    this.#dispatchCaptured(input, 'doMouseUp');
  }

  #isInside({ documentPoint }: InputEvent): boolean {
    return this.#diagram.viewportBounds.containsPoint(documentPoint);
  }

  /** Capture makes this element the target of every event, but a tool that drops on the page asks what is really there. */
  #dispatchCaptured(input: InputEvent, method: InputMethod): void {
    const event = input.event as PointerEvent;
    const element = this.#element!;
    const get = (): Element => elementsAt(element, event)[0] ?? element.ownerDocument.documentElement;
    if (!this.#isInside(input)) Object.defineProperty(event, 'target', { configurable: true, get });
    this.dispatch(input, method);
    Reflect.deleteProperty(event, 'target');
  }

  #countClicks(press: InputEvent): number {
    const last = this.#lastPress;
    this.#lastPress = press;
    if (last?.clickCount !== 1 || last.button !== press.button) return 1;
    const reach = DOUBLE_CLICK_PIXELS[press.isTouchEvent ? 'touch' : 'mouse'];
    const isNear = last.viewPoint.distanceSquaredPoint(press.viewPoint) <= reach ** 2;
    return isNear && press.timestamp - last.timestamp < DOUBLE_CLICK_MILLISECONDS ? 2 : 1;
  }

  /** These are heard at the document too, since an element that has left the page gets no events. */
  #watchForLoss(): void {
    const element = this.#element!;
    const { signal } = (this.#whilePressed = new AbortController());
    const lose = (event: Event): void => {
      const { pointerId, type } = event as PointerEvent;
      const isHandedOver = type === 'lostpointercapture' && element.hasPointerCapture(pointerId);
      if (this.#pressed.has(pointerId) && !isHandedOver) this.#lose();
    };
    for (const target of [element, element.ownerDocument]) {
      for (const name of ['pointercancel', 'lostpointercapture']) target.addEventListener(name, lose, { signal });
    }
    element.ownerDocument.addEventListener('pointerup', lose, { signal });
  }

  #release(): void {
    this.#pressed.clear();
    this.#isPinching = false;
    this.#whilePressed?.abort();
  }

  #lose(): void {
    this.#release();
    // A long press that has opened a menu has done its work.
    if (this.#diagram.currentTool.name !== 'ContextMenu') abandonGesture(this.#diagram);
  }

  #crossed(event: PointerEvent, isEntering: boolean): void {
    const diagram = this.#diagram;
    if (this.#pressed.size > 0) return;
    const input = this.make(this.#points!.toView(event), event);
    const { toolManager } = diagram;
    respond(diagram, () => {
      // A lifted finger leaves too, but what it has touched stays entered, so that the ports there can be used.
      if (!isEntering && !input.isTouchEvent && diagram.currentTool === toolManager) {
        diagram.lastInput = input;
        toolManager.cancelWaitAfter();
        const tip = toolManager.currentToolTip as { mainElement?: HTMLElement | null } | null;
        if (!tip?.mainElement?.contains(event.relatedTarget as Node | null)) toolManager.hideToolTip();
        hoverOver(diagram, null);
      }
      diagram[isEntering ? 'mouseEnter' : 'mouseLeave']?.(input);
    });
  }

  #wheel(event: WheelEvent): void {
    const input = this.make(this.#points!.toView(event), event);
    input.delta = -(event.deltaY || event.deltaX);
    this.dispatch(input, 'doMouseWheel');
    if (!input.bubbles) event.preventDefault();
  }

  #keyDown(event: KeyboardEvent): void {
    if (event.isComposing || event.defaultPrevented) return;
    const diagram = this.#diagram;
    const usesSystem = event.isTrusted && diagram.commandHandler.storageLocation === 'systemClipboard';
    if (!usesSystem || commandFor(this.#fromKey(event)) !== 'pasteSelection') return this.#key(event);
    const waiting = new AbortController();
    const proceed = (paste?: ClipboardEvent): void => {
      if (waiting.signal.aborted) return;
      waiting.abort();
      readFromSystem(diagram, paste?.clipboardData?.getData('text/plain') ?? '');
      this.dispatch(this.#fromKey(event), 'doKeyDown');
    };
    const page = this.#element!.ownerDocument;
    const options = { signal: waiting.signal, capture: true };
    page.addEventListener('paste', proceed, options);
    // Should no paste event come, the key still keeps its turn before any later one.
    page.addEventListener('keydown', () => proceed(), options);
    setTimeout(() => proceed(), PASTE_MILLISECONDS);
  }

  #fromKey(event: KeyboardEvent): InputEvent {
    const { lastInput } = this.#diagram;
    const { key, code, type } = event;
    const input = Object.assign(this.make(lastInput.viewPoint, event), { key, code });
    input[type === 'keydown' ? 'down' : 'up'] = true;
    input.targetDiagram = lastInput.targetDiagram;
    input[pointInTarget] = lastInput[pointInTarget];
    return input;
  }

  #key(event: KeyboardEvent): void {
    const input = this.#fromKey(event);
    this.dispatch(input, input.down ? 'doKeyDown' : 'doKeyUp');
    if (input.bubbles || input.up) return;
    event.preventDefault();
    event.stopPropagation();
  }
}
