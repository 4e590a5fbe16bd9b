import type { Diagram } from '../../diagram/diagram.js';
import { type ChangedEvent, ChangeType } from '../../model/changed-event.js';
import type { IncrementalData } from '../../model/types.js';
import { snapshotOf } from '../data/plain-data.js';
import { GoModelChangeEvent, GoTransactionEvent } from '../events/model-events.js';
import type { GraphController, GraphHooks } from '../graph/graph-controller.js';

const PHASES: Record<string, GoTransactionEvent['detail']['phase'] | undefined> = {
  StartedTransaction: 'start',
  CommittedTransaction: 'commit',
  RolledBackTransaction: 'rollback',
  FinishedUndo: 'undo',
  FinishedRedo: 'redo',
};

/** Fires `go-transaction` and `go-model-change`. */
export class ModelRelay implements Partial<GraphHooks> {
  readonly #element: Element;
  readonly #diagram: Diagram;
  readonly #graph: GraphController;
  /** Whether the open transaction is outside the history, as a first layout is. */
  #isUnrecorded = false;
  /** Changes whose event waits until data that the app has set meanwhile is in the snapshots too. */
  readonly #waiting: IncrementalData[] = [];

  constructor(element: Element, diagram: Diagram, graph: GraphController) {
    this.#element = element;
    this.#diagram = diagram;
    this.#graph = graph;
    graph.addHooks(this);
  }

  modelChanged(event: ChangedEvent): void {
    const phase = event.change === ChangeType.Transaction ? PHASES[event.propertyName as string] : undefined;
    if (!phase) return;
    const { data, isReady, queue } = this.#graph;
    const { model, undoManager } = this.#diagram;
    if (phase === 'start') this.#isUnrecorded = model.skipsUndoManager;
    const isReplay = phase === 'undo' || phase === 'redo';
    const isUnrecorded = !isReplay && this.#isUnrecorded;
    const isNews = phase !== 'start' && phase !== 'rollback' && !data.isMerging && (isReady || !isUnrecorded);
    const changes = isNews ? model.toIncrementalData(event) : null;
    if (changes?.modifiedLinkData)
      changes.modifiedLinkData = changes.modifiedLinkData.map((each) => snapshotOf(each, model));
    if (changes) this.#waiting.push(changes);
    if (changes && (queue.isEmpty || queue.delay > 0)) this.flushed();
    if (isUnrecorded) return;
    const name = String(isReplay ? event.object?.name : event.oldValue);
    this.#element.dispatchEvent(
      new GoTransactionEvent({ phase, name, canUndo: undoManager.canUndo(), canRedo: undoManager.canRedo() }),
    );
  }

  flushed(): void {
    const { data, queue } = this.#graph;
    for (const changes of this.#waiting.splice(0)) {
      const snapshots = {
        nodes: data.snapshot('nodes'),
        links: data.snapshot('links'),
        modelData: data.snapshot('modelData'),
      };
      queue.echoes.noteSent(Object.values(snapshots));
      this.#element.dispatchEvent(new GoModelChangeEvent({ changes, ...snapshots }));
    }
  }
}
