import { Point } from '../../geometry/point.js';
import type { CommandHandler } from '../../tools/commands/command-handler.js';
import type { InputEvent } from '../../tools/input-event.js';
import type { Tool } from '../../tools/tool.js';
import type { ToolManager } from '../../tools/tool-manager.js';
import type { Diagram } from '../diagram.js';
import { DiagramContents } from '../diagram-contents.js';
import { engine } from '../internals.js';
import { autoScrollPosition } from './auto-scroll.js';
import type { InputMethod } from './diagram-input.js';

function keyAndCode(name: string): { key: string; code: string } {
  if (/^[a-z]$/i.test(name)) return { key: name, code: `Key${name.toUpperCase()}` };
  return { key: /^Key(.)$/.exec(name)?.[1].toLowerCase() ?? name, code: name === ' ' ? 'Space' : name };
}

/** The part of a Diagram's interface that concerns input and tools. Override a `do…` method to see input before any tool does. */
export abstract class DiagramInteraction extends DiagramContents {
  abstract lastInput: InputEvent;

  /** Holds the standard tools, and starts the one that suits a gesture. */
  get toolManager(): ToolManager {
    return this[engine].controls.toolManager;
  }
  set toolManager(manager: ToolManager) {
    this[engine].controls.setToolManager(manager);
  }

  /** The tool that runs when no other does: at first the {@link toolManager}. */
  get defaultTool(): Tool {
    return this[engine].controls.defaultTool;
  }
  set defaultTool(tool: Tool) {
    this[engine].controls.setDefaultTool(tool);
  }

  /** The tool that gets the input. Setting it stops the one before; null stands for the {@link defaultTool}. */
  get currentTool(): Tool {
    return this[engine].controls.currentTool;
  }
  set currentTool(tool: Tool | null) {
    this[engine].controls.setCurrentTool(tool);
  }

  /** Carries out the commands, and binds keys to them. */
  get commandHandler(): CommandHandler {
    return this[engine].controls.commandHandler;
  }
  set commandHandler(handler: CommandHandler) {
    this[engine].controls.setCommandHandler(handler);
  }

  /** The CSS cursor. Setting the empty string returns it to the {@link defaultCursor}. */
  get currentCursor(): string {
    return this[engine].controls.cursor;
  }
  set currentCursor(cursor: string) {
    this[engine].controls.cursor = cursor;
  }

  /** Gives the latest input, a press, to the current tool. */
  doMouseDown(): void {
    this.currentTool.doMouseDown();
  }

  /** Gives the latest input, a move, to the current tool. */
  doMouseMove(): void {
    this.currentTool.doMouseMove();
  }

  /** Gives the latest input, a release, to the current tool. */
  doMouseUp(): void {
    this.currentTool.doMouseUp();
  }

  /** Gives the latest input, a turn of the wheel, to the current tool. */
  doMouseWheel(): void {
    this.currentTool.doMouseWheel();
  }

  /** Gives the latest input, a key, to the current tool. */
  doKeyDown(): void {
    this.currentTool.doKeyDown();
  }

  /** Gives the latest input, the release of a key, to the current tool. */
  doKeyUp(): void {
    this.currentTool.doKeyUp();
  }

  /** Acts as if the user pressed at a point of the document. `more` sets other properties of the event. */
  emitMouseDown(x: number, y: number, time = 0, more?: Partial<InputEvent>): void {
    this.#emit('doMouseDown', new Point(x, y), time, { down: true, clickCount: 1, ...more });
  }

  /** Like {@link emitMouseDown}, for a move. With another `targetDiagram`, the point is in the document of that one. */
  emitMouseMove(x: number, y: number, time = 0, more?: Partial<InputEvent>): void {
    this.#emit('doMouseMove', new Point(x, y), time, more);
  }

  /** Like {@link emitMouseMove}, for a release. */
  emitMouseUp(x: number, y: number, time = 0, more?: Partial<InputEvent>): void {
    this.#emit('doMouseUp', new Point(x, y), time, { up: true, clickCount: 1, ...more });
  }

  /** Acts as if the user turned the wheel where the pointer last was. */
  emitMouseWheel(delta: number, time = 0, more?: Partial<InputEvent>): void {
    this.#emit('doMouseWheel', this.lastInput.documentPoint, time, { delta, ...more });
  }

  /** Acts as if the user pressed a key, given by its `key` or its `code`. */
  emitKeyDown(key: string, time = 0, more?: Partial<InputEvent>): void {
    this.#emit('doKeyDown', this.lastInput.documentPoint, time, { down: true, ...keyAndCode(key), ...more });
  }

  /** Like {@link emitKeyDown}, for its release. */
  emitKeyUp(key: string, time = 0, more?: Partial<InputEvent>): void {
    this.#emit('doKeyUp', this.lastInput.documentPoint, time, { up: true, ...keyAndCode(key), ...more });
  }

  /** Keeps scrolling while a point of the viewport is in the `autoScrollRegion`. A tool calls it at each move. */
  doAutoScroll(viewPoint: Point): void {
    this[engine].display.input.autoScroll.follow(viewPoint);
  }

  /** The reverse of {@link doAutoScroll}. */
  stopAutoScroll(): void {
    this[engine].display.input.autoScroll.stop();
  }

  /** The position after one step of such scrolling. */
  computeAutoScrollPosition(viewPoint: Point): Point {
    return autoScrollPosition(this as unknown as Diagram, viewPoint);
  }

  /** Adds a listener to any target of DOM events. It is never passive, so it can prevent the default. */
  addEventListener(target: EventTarget, name: string, listener: (event: never) => void, capture = false): void {
    target.addEventListener(name, listener as EventListener, { capture, passive: false });
  }

  /** The reverse of {@link addEventListener}. */
  removeEventListener(target: EventTarget, name: string, listener: (event: never) => void, capture = false): void {
    target.removeEventListener(name, listener as EventListener, { capture });
  }

  #emit(method: InputMethod, point: Point, timestamp: number, more: Partial<InputEvent> | undefined): void {
    const { input } = this[engine].display;
    const event = input.make(this.transformDocToView(point), null);
    if (this.isEnabled) input.dispatch(Object.assign(event, { documentPoint: point.copy(), timestamp }, more), method);
  }
}
