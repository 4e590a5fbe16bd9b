import type { ReactiveController, ReactiveElement } from 'lit';
import type { Diagram } from '../../diagram/diagram.js';
import { engine } from '../../diagram/internals.js';
import { Point } from '../../geometry/point.js';
import type { GraphObject } from '../../objects/graph-object.js';
import { isGroup, isLink, isNode } from '../../objects/roles.js';
import type { Node } from '../../parts/node.js';
import type { Part } from '../../parts/part.js';
import { commandFor } from '../../tools/commands/key-bindings.js';
import { changingSelection } from '../../tools/editing/transactions.js';
import { isLinkable } from '../../tools/linking/ports.js';
import { respond } from '../../tools/recovery.js';
import { viewElement } from '../../tools/view-element.js';
import { phrase } from '../foundation/words.js';
import type { GraphController } from '../graph/graph-controller.js';
import { Announcer } from './announcer.js';
import { nameOf, objectsIn } from './descriptions.js';
import { FocusCursor } from './focus-cursor.js';
import { clickOn } from './keyboard-gestures.js';
import { cycle, isButton, menuKeyDown } from './menu-keys.js';
import { SteppedEdits } from './stepped-edits.js';
import { anchorOf, stopAfter, stopNear, stopToward } from './visual-order.js';

const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: new Point(-1, 0),
  ArrowRight: new Point(1, 0),
  ArrowUp: new Point(0, -1),
  ArrowDown: new Point(0, 1),
};
/** The engine's commands for the selection. If the focus is outside that, they are meant for the focused part. */
const FOR_SELECTION = /^(?:(?:delete|cut|copy|group|ungroup)Selection|editTextBlock|showContextMenu)$/;

/** The letter of a key, or in a layout that is not Latin, the letter at its place. */
function keyOf({ key, code }: KeyboardEvent): string {
  return /^[ -~]+$/.test(key) ? (key.length === 1 ? key.toLowerCase() : key) : code.replace('Key', '').toLowerCase();
}

/** Lets the keyboard reach and edit all of a diagram from one tab stop. Keys that it has no use for go on to the engine. */
export class KeyboardAccess implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #diagram: Diagram;
  readonly #isPalette: boolean;
  readonly #cursor: FocusCursor;
  readonly #announcer: Announcer;
  readonly #edits: SteppedEdits;
  /** The node whose links the focus is stepping through. */
  #hub: Node | null = null;

  /** In a palette the selection follows the focus, and nothing is edited. */
  constructor(host: ReactiveElement, diagram: Diagram, graph: GraphController, isPalette: boolean) {
    this.#host = host;
    this.#diagram = diagram;
    this.#isPalette = isPalette;
    const cursor = (this.#cursor = new FocusCursor(diagram));
    this.#announcer = new Announcer(diagram, graph);
    this.#edits = new SteppedEdits(host, diagram, this.#announcer);
    const isForSurface = (event: Event): boolean => event.composedPath()[0] === diagram[viewElement];
    const listen = <Name extends keyof HTMLElementEventMap>(
      name: Name,
      listener: (event: HTMLElementEventMap[Name]) => void,
    ): void => host.addEventListener(name, listener, { capture: true });
    listen('keydown', (event) => {
      if (!isForSurface(event) || !diagram.isEnabled || event.defaultPrevented || event.isComposing) return;
      respond(diagram, () => {
        if (!this.#keyDown(event)) return;
        event.preventDefault();
        event.stopPropagation();
        cursor.show();
        diagram.maybeUpdate();
        cursor.update();
        if (diagram.currentTool.name !== 'ContextMenu') cursor.reveal();
      });
    });
    listen('pointerdown', (event) => {
      if (event.composedPath().includes(diagram.div!)) cursor.moveTo(null);
    });
    diagram.addDiagramListener('ChangedSelection', () => this.#followSelection());
    diagram.addDiagramListener('GainedFocus', () => this.#followSelection());
    graph.addHooks({ modelChanged: (event) => event.isTransactionFinished && queueMicrotask(() => cursor.update()) });
    host.addController(this);
  }

  hostConnected(): void {
    this.#host.renderRoot.prepend(this.#announcer.element);
  }

  hostDisconnected(): void {
    this.#edits.cancel();
  }

  #followSelection(): void {
    const first = this.#diagram.selection.first();
    if (first && !this.#cursor.part?.isSelected) this.#cursor.moveTo(first);
    else this.#cursor.update();
  }

  /** It answers whether the key was used. */
  #keyDown(event: KeyboardEvent): boolean {
    const diagram = this.#diagram;
    const key = keyOf(event);
    const { shiftKey: shift } = event;
    const isModified = event.ctrlKey || event.metaKey;
    const { held, carried } = this.#edits;
    if (held && key === 'h' && !isModified) {
      this.#edits.takeHandle(held.part, held.index + (shift ? -1 : 1));
      return true;
    }
    if (carried) return this.#whileCarrying(key, shift);
    if (menuKeyDown(diagram, this.#cursor, key)) return true;
    if (diagram.currentTool !== diagram.defaultTool || event.altKey) return false;
    diagram.maybeUpdate();
    this.#cursor.update();
    return this.#navigate(key, shift, isModified) || this.#act(key, shift, isModified) || this.#prepare(event);
  }

  #act(key: string, shift: boolean, isModified: boolean): boolean {
    const { object, part } = this.#cursor;
    if (this.#edits.aimed) return this.#whileLinking(key, object);
    if (!object || !part) return false;
    if (this.#isPalette) return key === ' ' && this.#choose(part);
    if (key === ' ' || (key === 'Enter' && !isModified)) this.#press(object, key === ' ', shift || isModified);
    else if (!isModified && (ARROWS[key] || key === 'm')) {
      this.#choose(part);
      this.#edits.startMoving(part, ARROWS[key]);
    } else if (!isModified && key === 'h') {
      this.#diagram.select(part.canSelect() ? part : null);
      this.#edits.takeHandle(part, shift ? -1 : 0);
    } else if (!isModified && key === 'l') this.#edits.startLinking(object);
    else if (!isModified && key === 'c') this.#fold(part);
    else return false;
    return true;
  }

  /** Gets ready for a key that is the engine's, and answers whether it has opened a menu instead. */
  #prepare(event: KeyboardEvent): boolean {
    const diagram = this.#diagram;
    const cursor = this.#cursor;
    const { key, code, repeat } = event;
    const command = commandFor(Object.assign(diagram[engine].display.input.make(new Point(), event), { key, code }));
    if (command === 'stopCommand' && diagram.selection.count === 0) cursor.moveTo(null);
    if (cursor.part && cursor.isShown && !repeat && FOR_SELECTION.test(command ?? '')) {
      if (command === 'editTextBlock' && cursor.part.canSelect()) diagram.select(cursor.part);
      else this.#choose(cursor.part);
    }
    if (command !== 'showContextMenu' || !diagram.commandHandler.canShowContextMenu(cursor.object)) return false;
    diagram.commandHandler.showContextMenu(cursor.object);
    menuKeyDown(diagram, cursor, 'ArrowDown');
    return true;
  }

  /** Makes a part the selection, unless it is in it. */
  #choose(part: Part): boolean {
    if (!part.isSelected) this.#diagram.select(part.canSelect() ? part : null);
    return true;
  }

  #navigate(key: string, shift: boolean, isModified: boolean): boolean {
    const diagram = this.#diagram;
    const { object, part } = this.#cursor;
    const arrow = shift ? undefined : ARROWS[key];
    const sign = shift ? -1 : 1;
    if (arrow && isModified) return !!part && this.#stepThroughLinks(part, arrow.x + arrow.y);
    if (isModified) return false;
    if (key === 'n') return this.#go(stopAfter(diagram, part, sign));
    if (key === 'Home' || key === 'End') {
      const end = isLink(part) ? part[key === 'Home' ? 'fromNode' : 'toNode']?.findVisibleNode() : null;
      return this.#go(end ?? stopAfter(diagram, null, key === 'Home' ? 1 : -1));
    }
    if (key === 'p' && part) {
      const isPort = (each: GraphObject): boolean =>
        !!each.portId && (isLinkable(each, true) || isLinkable(each, false));
      const stops = objectsIn(part).filter((each) => each === part || isButton(each) || isPort(each));
      return this.#go(stops.length > 1 ? cycle(stops, object!, sign) : null);
    }
    if (!arrow) return false;
    if (!part) return this.#go(stopNear(diagram, diagram.viewportBounds.position));
    const ahead = (node: Part): number => anchorOf(node).x * arrow.x + anchorOf(node).y * arrow.y;
    const ends = isLink(part) ? [part.toNode, part.fromNode].flatMap((node) => node?.findVisibleNode() ?? []) : [];
    return this.#go(ends.sort((a, b) => ahead(b) - ahead(a))[0] ?? stopToward(part, arrow));
  }

  #stepThroughLinks(part: Part, sign: number): boolean {
    const isAtHub = isLink(part) && this.#hub && (part.fromNode === this.#hub || part.toNode === this.#hub);
    if (!isAtHub) this.#hub = isNode(part) ? part : isLink(part) ? (part.fromNode ?? part.toNode) : null;
    const hub = this.#hub;
    const all = hub ? [...hub.findLinksOutOf(), ...hub.findLinksInto()] : [];
    if (isGroup(hub) && !hub.isSubGraphExpanded) all.push(...hub.findExternalLinksConnected());
    const links: Part[] = [...new Set(all)].filter((each) => each.isVisible());
    const next = cycle(links, part, sign);
    return this.#go(next, phrase('position', { index: links.indexOf(next!) + 1, count: links.length }));
  }

  #go(object: GraphObject | null | undefined, remark?: string): boolean {
    if (!object) this.#announcer.say('nothingThere');
    else {
      this.#cursor.moveTo(object, remark);
      if (this.#isPalette) this.#choose(object.part!);
    }
    return true;
  }

  /** Space is a click, and Enter a double click, except that both click a button. */
  #press(object: GraphObject, isSpace: boolean, toggles: boolean): void {
    const diagram = this.#diagram;
    const part = object.part!;
    if (object !== part && object.click) return clickOn(object, 1);
    if (part.canSelect()) {
      if (toggles) changingSelection(diagram, () => (part.isSelected = !part.isSelected));
      else diagram.select(part);
      // Taking a part out of the selection must not take the focus away from it.
      if (this.#cursor.object !== object) this.#cursor.moveTo(object);
      if (isSpace) this.#announcer.say(part.isSelected ? 'didSelect' : 'didDeselect', { name: nameOf(part) });
    }
    if (part.diagram) clickOn(object, isSpace ? 1 : 2);
  }

  #fold(part: Part): void {
    const commands = this.#diagram.commandHandler;
    if (isGroup(part) && commands.canCollapseSubGraph(part)) commands.collapseSubGraph(part);
    else if (isGroup(part) && commands.canExpandSubGraph(part)) commands.expandSubGraph(part);
    else if (isNode(part) && commands.canCollapseTree(part)) commands.collapseTree(part);
    else if (isNode(part) && commands.canExpandTree(part)) commands.expandTree(part);
    else this.#announcer.say('notPossible');
  }

  #whileCarrying(key: string, isFine: boolean): boolean {
    if (key === 'Escape' || key === 'Tab' || !this.#edits.carried!.tool.isActive) this.#edits.cancel();
    else if (ARROWS[key]) this.#edits.step(ARROWS[key], isFine);
    else if (key === 'Enter' || key === ' ' || key === 'm') this.#edits.drop();
    return key !== 'Tab';
  }

  #whileLinking(key: string, object: GraphObject | null): boolean {
    if (key === 'Escape') this.#edits.cancel();
    else if (object && (key === 'Enter' || key === ' ' || key === 'l')) this.#edits.linkTo(object);
    else return false;
    return true;
  }
}
