import type { Diagram } from '../../diagram/diagram.js';
import { engine } from '../../diagram/internals.js';
import type { Point } from '../../geometry/point.js';
import type { GraphObject } from '../../objects/graph-object.js';
import type { Part } from '../../parts/part.js';
import { portAround } from '../../tools/linking/ports.js';
import { viewElement } from '../../tools/view-element.js';
import { type Announcer, rounded } from './announcer.js';
import { nameOf, nameOfAll, phrase } from './descriptions.js';
import { surround } from './focus-cursor.js';
import { canLinkFrom, carry, link, pickUp } from './keyboard-gestures.js';

/** For the commands that start these edits from a menu or a toolbar. */
export const steppedEdits = new WeakMap<Diagram, SteppedEdits>();

/** A move or a link that needs no drag: it is begun by a key or a command, and ended by a key or a click. */
export class SteppedEdits {
  /** Where the link that is being made starts. */
  source: GraphObject | null = null;
  isMoving = false;
  readonly #diagram: Diagram;
  readonly #announcer: Announcer;
  readonly #ring = Object.assign(document.createElement('div'), { className: 'ring source' });
  /** Says how to finish. A screen reader has heard that already. */
  readonly #hint = Object.assign(document.createElement('div'), { className: 'hint', ariaHidden: 'true' });

  constructor(host: Element, diagram: Diagram, announcer: Announcer) {
    this.#diagram = diagram;
    this.#announcer = announcer;
    this.#hint.part.add('hint');
    steppedEdits.set(diagram, this);
    // The dragging tool would take the first three for a move of the pointer. The release is its drop.
    for (const name of ['keyup', 'pointermove', 'pointerdown', 'pointerup']) {
      const intercept = (event: Event): void => {
        if (!this.isMoving || !event.composedPath().includes(diagram[viewElement]!)) return;
        if (name === 'pointerup') this.#finish();
        else event.stopPropagation();
      };
      host.addEventListener(name, intercept, { capture: true });
    }
    diagram.addDiagramListener('ObjectSingleClicked', ({ subject }) => {
      const object = subject as GraphObject;
      if (this.source) this.linkTo(portAround(object, true) ?? object.part!);
    });
    diagram.addDiagramListener('BackgroundSingleClicked', () => this.cancel());
    diagram.addDiagramListener('LostFocus', () => this.cancel());
    diagram[engine].display.afterPaint.add(() => {
      if (this.source?.diagram) surround(this.#ring, this.source);
      else if (!diagram.toolManager.draggingTool?.isActive) this.cancel();
    });
  }

  /** Picks up the selection by one of its parts. With a direction, it is one step and a drop. */
  startMoving(part: Part, direction?: Point): void {
    if (!pickUp(part)) return this.#announcer.say('notPossible');
    if (direction) {
      carry(this.#diagram, direction);
      carry(this.#diagram, null);
    } else {
      this.#begin('moving', nameOfAll(this.#diagram.selection));
      this.isMoving = true;
    }
  }

  step(direction: Point, isFine: boolean): void {
    const diagram = this.#diagram;
    const tool = diagram.toolManager.draggingTool;
    carry(diagram, direction, isFine);
    const point = diagram.lastInput.documentPoint;
    const under = tool.findDragOverObject(point)?.part ?? null;
    const values = { ...rounded(tool.currentPart?.location ?? point), name: nameOf(under) };
    this.#announcer.say(under ? 'movingOver' : 'movingAt', values);
  }

  drop(): void {
    this.#finish();
    // This stands if a handler refuses the drop.
    this.#announcer.say('cancelled');
    carry(this.#diagram, null);
  }

  startLinking(object: GraphObject): void {
    if (!canLinkFrom(object)) return this.#announcer.say('notPossible');
    this.#begin('linking', nameOf(object));
    this.source = object;
    surround(this.#ring, object);
    this.#diagram[viewElement]?.append(this.#ring);
  }

  linkTo(object: GraphObject): void {
    if (link(this.source!, object)) return this.#finish();
    const values = { name: nameOf(object) };
    this.#announcer.say('cannotLink', values);
    this.#hint.textContent = phrase('cannotLink', values);
  }

  cancel(): void {
    if (!this.source && !this.isMoving) return;
    const tool = this.#diagram.toolManager.draggingTool;
    if (this.isMoving && tool.isActive) tool.doCancel();
    this.#finish();
    this.#announcer.say('cancelled');
  }

  #begin(word: 'moving' | 'linking', name: string): void {
    this.#finish();
    this.#diagram.focus();
    this.#announcer.say(word, { name });
    this.#hint.textContent = phrase(word, { name });
    this.#diagram.div?.append(this.#hint);
  }

  #finish(): void {
    [this.source, this.isMoving] = [null, false];
    this.#ring.remove();
    this.#hint.remove();
  }
}
