import type { ReactiveController, ReactiveElement } from 'lit';
import { listenForProblems, messageOf, type Problem, reportProblem } from '../../diagnostics/problems.js';
import type { Diagram } from '../../diagram/diagram.js';
import { whenPainted } from '../../diagram/painted.js';
import type { ChangedEvent } from '../../model/changed-event.js';
import type { Model } from '../../model/model.js';
import { DataQueue } from '../data/data-queue.js';
import { type GivenGraph, GraphData } from '../data/graph-data.js';
import { GoReadyEvent } from '../events/model-events.js';
import { announceProblem } from '../foundation/problems.js';
import type { TemplateHost } from '../markup/context.js';
import { TemplateSlots } from '../markup/template-slots.js';
import { inlineJsonOf } from './inline-json.js';
import { Loader, type ModelSource } from './loader.js';
import { Settings, type Switch } from './settings.js';

/** The moments at which an element can add work of its own. */
export interface GraphHooks {
  /** The attributes and the markup have been read, and the data is about to go in. */
  configured(): void;
  /** All that was set has gone in, or is being held. */
  flushed(): void;
  /** A loaded model has been painted, and `go-ready` is about to fire. */
  ready(): void;
  modelChanged(event: ChangedEvent): void;
}

/**
 * Takes all that a page gives an element into its diagram, in the one order that does no work twice: attributes,
 * templates, the model, and then plain data. That happens in a microtask, or sooner if something needs the result.
 */
export class GraphController implements ReactiveController {
  readonly data: GraphData;
  readonly queue: DataQueue;
  readonly templates: TemplateSlots;
  readonly loader: Loader;
  /** Whether the present model has been painted. */
  isReady = false;
  readonly #host: ReactiveElement;
  readonly #diagram: Diagram;
  readonly #settings: Settings;
  readonly #hooks = new Set<Partial<GraphHooks>>();
  #model: { source: ModelSource } | null = null;
  #src: string | null = null;
  #inline: string | null = null;
  #hasNewAttributes = true;
  #isFlushing = false;
  #isScheduled = false;
  #hasFlushed = false;
  #held: Promise<void> | null = null;
  #readiness: Promise<void> | null = null;
  #stopHearingModel: (() => void) | null = null;

  constructor(host: ReactiveElement, diagram: Diagram, templateHost: TemplateHost, switches: Record<string, Switch>) {
    this.#host = host;
    this.#diagram = diagram;
    listenForProblems(diagram, this.#announce);
    this.queue = new DataQueue(diagram);
    this.data = new GraphData(diagram, (event) => this.#modelChanged(event));
    this.templates = new TemplateSlots(host, diagram, templateHost, () => this.schedule());
    this.#settings = new Settings(
      host,
      diagram,
      switches,
      (host.constructor as typeof ReactiveElement).observedAttributes,
    );
    this.loader = new Loader(
      diagram,
      (model) => this.#install(model),
      () => host.requestUpdate(),
    );
    diagram.addDiagramListener('InitialLayoutCompleted', () => this.#laidOut());
    host.addController(this);
  }

  /** The function that it returns removes them again. */
  addHooks(hooks: Partial<GraphHooks>): () => void {
    this.#hooks.add(hooks);
    return () => void this.#hooks.delete(hooks);
  }

  hostConnected(): void {
    this.#hearModel();
    this.attributesChanged();
    const page = this.#host.ownerDocument;
    if (page.readyState === 'loading') page.addEventListener('DOMContentLoaded', () => this.schedule(), { once: true });
  }

  hostDisconnected(): void {
    this.#hearModel();
  }

  attributesChanged(): void {
    this.#hasNewAttributes = true;
    this.schedule();
  }

  /** Null and undefined leave the data as it is: they are what a framework sets for a property that it is not given. */
  setData<Name extends keyof GivenGraph>(name: Name, value: GivenGraph[Name] | null): void {
    if (value == null) return;
    this.queue.put(name, value);
    this.schedule();
  }

  setModel(source: ModelSource | null | undefined): void {
    if (source == null) return;
    this.queue.clear();
    this.#model = { source };
    this.schedule();
  }

  async load(source: ModelSource): Promise<void> {
    this.flush();
    await this.loader.load(source);
    await this.settled();
  }

  schedule(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    queueMicrotask(() => {
      this.#isScheduled = false;
      this.flush();
    });
  }

  /** Flushes, unless that would only part `nodes` from the `links` that are about to be set, or the other way round. */
  flushFor(name: keyof GivenGraph): void {
    if (this.queue.isEmpty || this.queue.has(name) || this.#model) this.flush();
  }

  flush(): void {
    if (this.#isFlushing) return;
    this.#isFlushing = true;
    try {
      this.#configure();
      this.#openSources();
      this.#takeData();
      for (const hooks of this.#hooks) hooks.flushed?.();
    } finally {
      this.#isFlushing = false;
      this.#hasFlushed = true;
    }
  }

  /** Settles when all that was set, and all that is being fetched, is laid out and painted. */
  async settled(): Promise<void> {
    do {
      await this.#held;
      this.flush();
      await this.loader.settled;
      await whenPainted(this.#diagram);
      await this.#readiness;
    } while (this.#isScheduled || this.#held || this.loader.state.name === 'loading');
  }

  readonly #announce = (problem: Problem): void => announceProblem(this.#host, problem);

  /** A model may outlive the element, so it holds this listener only while the element is in the page. */
  #hearModel(): void {
    this.#stopHearingModel?.();
    this.#stopHearingModel = this.#host.isConnected ? listenForProblems(this.#diagram.model, this.#announce) : null;
  }

  #configure(): void {
    const { layout } = this.#diagram;
    if (this.#hasNewAttributes) {
      this.#hasNewAttributes = false;
      this.#settings.update();
      if (!this.#hasFlushed) this.#settings.checkSpelling();
    }
    const hasNewTemplates = this.templates.update();
    if (layout !== this.#diagram.layout) this.#forgetPortSpots();
    if (hasNewTemplates && this.isReady) this.templates.checkConverters();
    for (const hooks of this.#hooks) hooks.configured?.();
  }

  /** A layout may choose the sides at which links leave their nodes, and the next one may not choose again. */
  #forgetPortSpots(): void {
    const { links, linkTemplateMap, linkTemplate } = this.#diagram;
    for (const link of links) {
      const { fromSpot, toSpot } = linkTemplateMap.get(link.category) ?? linkTemplate;
      link.set({ fromSpot, toSpot }).updateTargetBindings();
      link.invalidateRoute();
    }
  }

  #openSources(): void {
    const src = this.#host.getAttribute('src') || null;
    const inline = src === null ? inlineJsonOf(this.#host) : null;
    const model = this.#model;
    const [isNewSrc, isNewInline] = [src !== this.#src, inline !== this.#inline];
    [this.#src, this.#inline, this.#model] = [src, inline, null];
    try {
      if (isNewSrc && src === null) this.loader.cancel();
      if (model) this.loader.open(model.source);
      else if (isNewInline && inline?.trim()) this.loader.open(inline, 'the inline JSON');
    } catch {
      // The loader has reported it, and a property or a script has no caller to tell.
    }
    if (isNewSrc && src !== null) this.loader.fetch(src);
  }

  #install(model: Model): void {
    if (model === this.#diagram.model) return;
    this.#diagram.model = model;
    // Data that was set after the model, in the same task, is merged into it. Any other was meant for the old one.
    if (!this.#isFlushing) this.queue.clear();
    this.#modelReplaced();
    this.schedule();
  }

  #modelReplaced(): void {
    this.isReady = false;
    this.#hearModel();
    this.data.follow();
    this.templates.modelReplaced();
    this.#host.requestUpdate();
  }

  #takeData(): void {
    const { delay } = this.queue;
    if (delay > 0) {
      this.#held ??= new Promise<void>((resolve) => setTimeout(resolve, delay)).then(() => {
        this.#held = null;
        this.flush();
      });
    }
    const taken = this.queue.take();
    if (!taken) return;
    const { model } = this.#diagram;
    try {
      this.data.set(...taken, this.isReady);
    } catch (cause) {
      reportProblem(this.#diagram, { message: messageOf(cause), cause, severity: 'error' });
    }
    if (this.#diagram.model !== model) this.#modelReplaced();
  }

  #laidOut(): void {
    const { model } = this.#diagram;
    this.#modelReplaced();
    this.#readiness = whenPainted(this.#diagram).then(() => {
      if (model !== this.#diagram.model) return;
      this.isReady = true;
      for (const hooks of this.#hooks) hooks.ready?.();
      if (this.data.isBlank) return;
      this.templates.checkConverters();
      this.#host.dispatchEvent(new GoReadyEvent());
    });
  }

  #modelChanged(event: ChangedEvent): void {
    this.queue.modelChanged(event);
    if (event.isTransactionFinished && !this.queue.isEmpty) this.schedule();
    for (const hooks of this.#hooks) hooks.modelChanged?.(event);
  }
}
