import type { Diagram } from '../../diagram/diagram.js';
import type { ChangedEvent } from '../../model/changed-event.js';
import type { GraphController, GraphHooks } from '../graph/graph-controller.js';

/** Keeps the value that an element gives its form equal to its JSON. Without a `name` nothing is serialised. */
export class FormValue implements Partial<GraphHooks> {
  readonly #element: Element;
  readonly #internals: ElementInternals;
  readonly #diagram: Diagram;
  readonly #graph: GraphController;
  #isStale = true;
  #model: object | null = null;
  /** The JSON of the model as it was loaded, to which the form's reset returns. */
  #loaded: string | null = null;

  constructor(element: Element, internals: ElementInternals, diagram: Diagram, graph: GraphController) {
    this.#element = element;
    this.#internals = internals;
    this.#diagram = diagram;
    this.#graph = graph;
    graph.addHooks(this);
  }

  reset(): void {
    this.#graph.setModel(this.#loaded);
    this.#graph.flush();
  }

  modelChanged(event: ChangedEvent): void {
    this.#isStale = true;
    const isAtRest = event.isTransactionFinished || !this.#diagram.undoManager.isInTransaction;
    if (isAtRest && this.#element.hasAttribute('name')) this.#graph.schedule();
  }

  ready(): void {
    this.flushed();
  }

  flushed(): void {
    const { model } = this.#diagram;
    const isNew = model !== this.#model;
    if (!(this.#isStale || isNew) || !this.#element.hasAttribute('name')) return;
    const json = model.toJson();
    this.#internals.setFormValue(json);
    if (isNew || (!this.#graph.isReady && model.undoManager.history.count === 0)) this.#loaded = json;
    this.#model = model;
    this.#isStale = false;
  }
}
