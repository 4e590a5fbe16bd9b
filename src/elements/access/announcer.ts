import type { Diagram } from '../../diagram/diagram.js';
import type { DiagramEvent } from '../../diagram/diagram-event.js';
import { engine } from '../../diagram/internals.js';
import type { Point } from '../../geometry/point.js';
import { isPart } from '../../objects/roles.js';
import type { TextBlock } from '../../objects/text/text-block.js';
import type { Part } from '../../parts/part.js';
import type { Words } from '../foundation/words.js';
import type { GraphController } from '../graph/graph-controller.js';
import { nameOfAll, phrase } from './descriptions.js';

/** The word for each DiagramEvent that tells of an edit to some parts. */
const EDITS: Record<string, keyof Words | undefined> = {
  SelectionMoved: 'didMove',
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

export const rounded = ({ x, y }: Point): { x: number; y: number } => ({ x: Math.round(x), y: Math.round(y) });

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

  /** The message is a new element, so that it is spoken even if it is the same as the last. */
  say(word: keyof Words, values?: Record<string, unknown>): void {
    this.element.replaceChildren(Object.assign(document.createElement('div'), { textContent: phrase(word, values) }));
  }

  #tell({ name, subject, parameter }: DiagramEvent): void {
    if (name === 'TextEdited') return this.say('didRename', { old: parameter, name: (subject as TextBlock).text });
    const word = EDITS[name];
    const parts = word && subject ? (isPart(subject) ? [subject] : [...(subject as Iterable<Part>)]) : [];
    if (parts.length > 0) this.say(word!, { name: nameOfAll(parts), ...rounded(parts[0].location) });
  }
}
