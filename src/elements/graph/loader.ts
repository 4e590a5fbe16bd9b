import { messageOf, reportProblem } from '../../diagnostics/problems.js';
import type { Diagram } from '../../diagram/diagram.js';
import { Model } from '../../model/model.js';
import { readModel } from '../../model/reading/read-model.js';

/** Saved JSON in any form, or a model. */
export type ModelSource = string | Blob | ArrayBuffer | Uint8Array | object;

/** How the latest request for a model stands. Only one from `src` or from an inline script fails visibly. */
export type LoadState = { name: 'idle' | 'loading' } | { name: 'failed'; reason: string };

async function fetchBytes(url: string, signal: AbortSignal): Promise<ArrayBuffer> {
  const response = await fetch(url, { signal });
  if (!response.ok) throw new Error(`The server answered ${response.status} ${response.statusText}`.trim() + '.');
  return response.arrayBuffer();
}

/** Opens saved models. The latest request wins, and one that fails leaves the diagram as it was. */
export class Loader {
  state: LoadState = { name: 'idle' };
  /** Settles, and never rejects, when the latest request has ended. */
  settled: Promise<unknown> = Promise.resolve();
  readonly #diagram: Diagram;
  readonly #install: (model: Model) => void;
  readonly #stateChanged: () => void;
  #request: AbortController | null = null;

  constructor(diagram: Diagram, install: (model: Model) => void, stateChanged: () => void) {
    this.#diagram = diagram;
    this.#install = install;
    this.#stateChanged = stateChanged;
  }

  /** Drops the request that is under way, and the failure of the last one. */
  cancel(): void {
    this.#request?.abort();
    this.#request = null;
    this.#setState({ name: 'idle' });
  }

  /** Opens what is at hand. A failure is reported, and then thrown. `origin` names where the page keeps it. */
  open(source: ModelSource, origin?: string): void {
    this.cancel();
    try {
      const { model, warnings } = readModel(plainForm(source));
      this.#install(model);
      for (const message of warnings) reportProblem(this.#diagram, { message, severity: 'warning' });
    } catch (cause) {
      this.#fail(cause, origin);
    }
  }

  /** Opens anything. It rejects if that fails, and resolves with no effect if a later request overtakes it. */
  async load(source: ModelSource): Promise<void> {
    if (source instanceof Blob) await this.#openLater(() => source.arrayBuffer());
    else this.open(source);
  }

  fetch(url: string): void {
    // The failure has been reported, and nobody waits for this request.
    this.#openLater((signal) => fetchBytes(url, signal), `"${url}"`).catch(() => undefined);
  }

  #openLater(read: (signal: AbortSignal) => Promise<ArrayBuffer>, origin?: string): Promise<void> {
    this.cancel();
    const { signal } = (this.#request = new AbortController());
    this.#setState({ name: 'loading' });
    const opened = read(signal).then(
      (bytes) => (signal.aborted ? undefined : this.open(bytes, origin)),
      (cause: unknown) => (signal.aborted ? undefined : this.#fail(cause, origin)),
    );
    this.settled = opened.catch(() => undefined);
    return opened;
  }

  #fail(cause: unknown, origin: string | undefined): never {
    const reason = messageOf(cause);
    this.#request = null;
    this.#setState(origin ? { name: 'failed', reason } : { name: 'idle' });
    const message = origin ? `Could not open ${origin}: ${reason}` : reason;
    reportProblem(this.#diagram, { message, cause, severity: 'error' });
    throw cause;
  }

  #setState(state: LoadState): void {
    if (state.name === 'idle' && this.state.name === 'idle') return;
    this.state = state;
    this.#stateChanged();
  }
}

/** A model from another copy of this package goes by way of its JSON. */
function plainForm(source: ModelSource): ModelSource {
  const isForeign = !(source instanceof Model) && typeof (source as Partial<Model> | null)?.toJson === 'function';
  return isForeign ? (source as Model).toJson() : source;
}
