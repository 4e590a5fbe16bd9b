import type { Diagram } from '../../diagram/diagram.js';
import type { DiagramEvent } from '../../diagram/diagram-event.js';
import { engine } from '../../diagram/internals.js';
import { GraphObject } from '../../objects/graph-object.js';
import type { TextBlock } from '../../objects/text/text-block.js';
import type { Part } from '../../parts/part.js';
import { phrase, type Words } from '../foundation/words.js';
import type { GraphController } from '../graph/graph-controller.js';
import { nameOfAll } from './descriptions.js';

/** The word for each DiagramEvent that tells of an edit to some parts. */
const EDITS: Record<string, keyof Words | undefined> = {
  SelectionMoved: 'didMove',
  PartResized: 'didResize',
  PartRotated: 'didRotate',
  LinkReshaped: 'didReshape',
  LinkDrawn: 'didLink',
  LinkRelinked: 'didLink',
  SelectionDeleted: 'didDelete',
  ClipboardChanged: 'didCopy',
  SelectionCopied: 'didCopy',
  ClipboardPasted: 'didInsert',
  ExternalObjectsDropped: 'didInsert',
  PartCreated: 'didInsert',
  SelectionGrouped: 'didGroup',
  SelectionUngrouped: 'didUngroup',
  TreeCollapsed: 'didCollapse',
  SubGraphCollapsed: 'didCollapse',
  TreeExpanded: 'didExpand',
  SubGraphExpanded: 'didExpand',
};

/** A live region that tells the result of each edit by the user, whatever it was made with. */
export class Announcer {
  readonly element = Object.assign(document.createElement('div'), { className: 'spoken', ariaLive: 'polite' });

  constructor(diagram: Diagram, graph: GraphController) {
    diagram[engine].listeners.ofAll.add((event) => this.#tell(event));
    graph.addHooks({
      modelChanged: ({ isTransactionFinished, propertyName }) => {
        if (isTransactionFinished && propertyName === 'FinishedUndo') this.say('didUndo');
        if (isTransactionFinished && propertyName === 'FinishedRedo') this.say('didRedo');
      },
    });
  }

  say(word: keyof Words, values?: Record<string, unknown>): void {
    this.speak(phrase(word, values));
  }

  /** The message is a new element, so that it is spoken even if it is the same as the last. */
  speak(textContent: string): void {
    this.element.replaceChildren(Object.assign(document.createElement('div'), { textContent }));
  }

  #tell({ name, subject, parameter }: DiagramEvent): void {
    if (name === 'TextEdited') return this.say('didRename', { old: parameter, name: (subject as TextBlock).text });
    const word = EDITS[name];
    if (!word || !subject) return;
    const parts = subject instanceof GraphObject ? [subject.part!] : [...(subject as Iterable<Part>)];
    if (parts.length === 0) return;
    const { angle, naturalBounds } = subject instanceof GraphObject ? subject : parts[0];
    const { x, y } = parts[0].location;
    this.say(word, { name: nameOfAll(parts), x, y, angle, width: naturalBounds.width, height: naturalBounds.height });
  }
}
