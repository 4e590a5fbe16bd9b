import type { Diagram } from '../../diagram/diagram.js';
import { engine } from '../../diagram/internals.js';
import { Point } from '../../geometry/point.js';
import type { GraphObject } from '../../objects/graph-object.js';
import type { Link } from '../../parts/link/link.js';
import type { Part } from '../../parts/part.js';
import type { HandleTool } from '../../tools/handles/handle-tool.js';
import { portAround } from '../../tools/linking/ports.js';
import { viewElement } from '../../tools/view-element.js';
import { phrase } from '../foundation/words.js';
import type { Announcer } from './announcer.js';
import { nameOf, nameOfAll } from './descriptions.js';
import { surround } from './focus-cursor.js';
import { describeHandle, graspHandle, handlesOf, kindOfHandle } from './handles.js';
import { canLinkFrom, type Carried, link, pickUp, relink } from './keyboard-gestures.js';

/** The pixels around a handle in which a click takes it. */
const HANDLE_REACH = 4;

/** For the commands that start these edits from a menu or a toolbar. */
export const steppedEdits = new WeakMap<Diagram, SteppedEdits>();

/** A link's end that waits to be told where to go. */
interface Aimed {
  readonly source: GraphObject;
  readonly isToEnd: boolean;
  /** It answers whether the link could be made. */
  join(object: GraphObject): boolean;
}

/** An edit that needs no drag: it is begun by a key or a command, and ended by a key or a click. */
export class SteppedEdits {
  carried: Carried | null = null;
  aimed: Aimed | null = null;
  /** The part whose handle is in use, and the place of that among its handles. */
  held: { part: Part; index: number } | null = null;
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
    for (const name of ['keyup', 'pointermove', 'pointerdown', 'pointerup'])
      host.addEventListener(name, (event) => this.#intercept(event), { capture: true });
    diagram.addDiagramListener('ObjectSingleClicked', ({ subject }) => {
      const object = subject as GraphObject;
      if (this.aimed) this.linkTo(portAround(object, this.aimed.isToEnd) ?? object.part!);
    });
    diagram.addDiagramListener('BackgroundSingleClicked', () => this.cancel());
    diagram.addDiagramListener('LostFocus', () => this.cancel());
    diagram[engine].display.afterPaint.add(() => this.#follow());
  }

  /** Picks up the selection by one of its parts. With a direction, it is one step and a drop. */
  startMoving(part: Part, direction?: Point): void {
    this.cancel();
    const carried = pickUp(part, !direction);
    if (!carried) return this.#announcer.say('notPossible');
    if (direction) {
      carried.step(direction, false);
      carried.drop();
    } else {
      this.carried = carried;
      this.#begin(phrase('moving', { name: nameOfAll(this.#diagram.selection) }));
    }
  }

  startLinking(source: GraphObject): void {
    this.cancel();
    if (!canLinkFrom(source)) return this.#announcer.say('notPossible');
    this.aimed = { source, isToEnd: true, join: (object) => link(source, object) };
    this.#begin(phrase('linking', { name: nameOf(source) }));
  }

  /** Takes a handle of a selected part by its place among them, round the ends. What the last one did is kept. */
  takeHandle(part: Part, place: number): void {
    if (this.carried) this.drop();
    this.#finish();
    this.#diagram.maybeUpdate();
    const handles = handlesOf(part);
    const index = (place + handles.length) % handles.length;
    const handle = handles[index];
    if (!handle) return this.#announcer.say('notPossible');
    const description = describeHandle(part, handle);
    const kind = kindOfHandle(handle);
    const isToEnd = kind === 'RelinkTo';
    if (isToEnd || kind === 'RelinkFrom')
      this.aimed = { source: handle, isToEnd, join: (object) => relink(part as Link, isToEnd, object) };
    else if (!(this.carried = graspHandle(part, handle))) return this.#announcer.say('notPossible');
    this.held = { part, index };
    this.#begin(description);
  }

  step(direction: Point, isFine: boolean): void {
    this.#announcer.speak(this.carried!.step(direction, isFine));
  }

  drop(): void {
    const carried = this.carried!;
    this.#finish();
    // This stands if nothing has changed, or a handler refuses the drop.
    this.#announcer.say('cancelled');
    carried.drop();
  }

  linkTo(object: GraphObject): void {
    if (this.aimed!.join(object)) return this.#finish();
    this.#announcer.speak((this.#hint.textContent = phrase('cannotLink', { name: nameOf(object) })));
  }

  cancel(): void {
    if (!this.aimed && !this.carried) return;
    if (this.carried?.tool.isActive) this.carried.tool.doCancel();
    this.#finish();
    this.#announcer.say('cancelled');
  }

  /** The tool at work would take most of these for a move of the pointer. The release is its drop. */
  #intercept(event: Event): void {
    if (!(this.carried || this.held) || !event.composedPath().includes(this.#diagram[viewElement]!)) return;
    const index = event instanceof PointerEvent ? this.#handleAt(event) : -1;
    const isRelease = event.type === 'pointerup';
    if (index >= 0 || (this.carried && !isRelease)) event.stopPropagation();
    if (isRelease && index >= 0) this.takeHandle(this.held!.part, index);
    else if (isRelease && this.carried) this.#finish();
  }

  #handleAt({ clientX, clientY }: PointerEvent): number {
    const diagram = this.#diagram;
    const surface = diagram[viewElement]!;
    const { x, y, width } = surface.getBoundingClientRect();
    const pageScale = width / surface.offsetWidth;
    const point = diagram.transformViewToDoc(new Point((clientX - x) / pageScale, (clientY - y) / pageScale));
    const reach = HANDLE_REACH / diagram.scale;
    const handles = this.held ? handlesOf(this.held.part) : [];
    return handles.findIndex((each) => each.getDocumentBounds().inflate(reach, reach).containsPoint(point));
  }

  /** Keeps the ring on the handle or the start of the link, and gives up when that or its tool has gone. */
  #follow(): void {
    const { aimed, carried } = this;
    if (aimed ? !aimed.source.diagram : !carried?.tool.isActive) return this.cancel();
    const marked = aimed?.source ?? (carried!.tool as HandleTool).handle;
    if (!marked?.diagram) return;
    surround(this.#ring, marked);
    if (!this.#ring.isConnected) this.#diagram[viewElement]?.append(this.#ring);
  }

  #begin(hint: string): void {
    this.#diagram.focus();
    this.#announcer.speak((this.#hint.textContent = hint));
    this.#diagram.div?.append(this.#hint);
    this.#follow();
  }

  #finish(): void {
    this.aimed = this.carried = this.held = null;
    this.#ring.remove();
    this.#hint.remove();
  }
}
