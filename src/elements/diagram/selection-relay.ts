import { guarded } from '../../diagnostics/problems.js';
import type { Diagram } from '../../diagram/diagram.js';
import type { ChangedEvent } from '../../model/changed-event.js';
import { isSameSelection, keysOf, partsFor } from '../data/selection-keys.js';
import type { SelectionKeys } from '../events/details.js';
import { GoSelectionChangeEvent } from '../events/part-events.js';
import type { GraphController, GraphHooks } from '../graph/graph-controller.js';

/** Holds the `selection` property, and fires `go-selection-change` once however many steps an action takes. */
export class SelectionRelay implements Partial<GraphHooks> {
  readonly #element: Element;
  readonly #diagram: Diagram;
  readonly #graph: GraphController;
  /** What the app has set. It waits for the data, which may bring the parts. */
  #given: Partial<SelectionKeys> | null = null;
  /** What the app last set or heard. */
  #known: SelectionKeys = { nodes: [], links: [] };
  #isCheckDue = false;

  constructor(element: Element, diagram: Diagram, graph: GraphController) {
    this.#element = element;
    this.#diagram = diagram;
    this.#graph = graph;
    graph.addHooks(this);
    diagram.addDiagramListener('ChangedSelection', () => this.#checkSoon());
  }

  get keys(): SelectionKeys {
    this.#graph.flush();
    const keys = keysOf(this.#diagram.selection);
    return isSameSelection(keys, this.#known) ? this.#known : keys;
  }
  set keys(keys: Partial<SelectionKeys> | null | undefined) {
    if (keys === undefined) return;
    this.#given = keys ?? {};
    this.#graph.schedule();
  }

  flushed(): void {
    const given = this.#given;
    const diagram = this.#diagram;
    const { loader, queue } = this.#graph;
    if (!given || loader.state.name === 'loading' || !queue.isEmpty || diagram.undoManager.isInTransaction) return;
    this.#given = null;
    guarded(diagram, 'Setting the selection', () => diagram.selectCollection(partsFor(diagram, given)));
    this.#known = keysOf(diagram.selection);
  }

  /** Parts also leave the selection by leaving the model, and enter it through their own `isSelected`. */
  modelChanged(event: ChangedEvent): void {
    if (!event.isTransactionFinished) return;
    if (this.#given) this.#graph.schedule();
    this.#checkSoon();
  }

  #checkSoon(): void {
    if (this.#isCheckDue) return;
    this.#isCheckDue = true;
    queueMicrotask(() => {
      this.#isCheckDue = false;
      const keys = keysOf(this.#diagram.selection);
      if (isSameSelection(keys, this.#known)) return;
      this.#known = keys;
      this.#element.dispatchEvent(new GoSelectionChangeEvent(keys));
    });
  }
}
