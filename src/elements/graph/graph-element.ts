import type { CSSResultGroup, TemplateResult } from 'lit';
import { Diagram } from '../../diagram/diagram.js';
import type { Model } from '../../model/model.js';
import type { ObjectData } from '../../model/types.js';
import type { GraphObject } from '../../objects/graph-object.js';
import { isAdornment } from '../../objects/roles.js';
import { accessStyles } from '../access/access.styles.js';
import { describePart } from '../data/selection-keys.js';
import { GoActionEvent } from '../events/part-events.js';
import { textAttribute } from '../foundation/attributes.js';
import { NamedElement } from '../foundation/named-element.js';
import { tokenStyles } from '../foundation/tokens.js';
import { HtmlLayer } from '../html/html-layer.js';
import type { Converters } from '../markup/converters.js';
import { attributesOf } from '../markup/property-text.js';
import { tooltipStyles } from '../menu/tooltip.styles.js';
import { GraphController } from './graph-controller.js';
import { frameStyles, statusStyles } from './graph-element.styles.js';
import type { ModelSource } from './loader.js';
import type { Switch } from './settings.js';
import { renderStatus } from './status.js';

/** An element's GraphController, for the other elements of this package. */
export const graph = Symbol('graph');

/** What `<go-diagram>` and `<go-palette>` share: a diagram, its data and its templates. */
export abstract class GraphElement extends NamedElement {
  static override styles: CSSResultGroup = [tokenStyles, frameStyles, statusStyles, accessStyles, tooltipStyles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'src', 'layout', 'options', ...attributesOf(Diagram).keys()];
  }

  /** @internal */
  readonly [graph]: GraphController;
  readonly #diagram: Diagram;
  #converters: Converters = {};

  /**
   * The URL of saved JSON to open. The latest request wins.
   * @attribute
   */
  @textAttribute() declare src: string;
  /**
   * `grid`, `tree`, `layered`, `force`, `circular`, `packed`, `swim-lane` or `stack`, then `; option: value` pairs.
   * @attribute
   */
  @textAttribute() declare layout: string;
  /**
   * Nested properties of the diagram and its tools, such as `dragging-tool.is-copy-enabled: false`.
   * @attribute
   */
  @textAttribute() declare options: string;

  protected constructor(diagram: Diagram, switches: Record<string, Switch>) {
    super();
    this.#diagram = diagram;
    const converters = (): Converters => this.#converters;
    const templateHost = {
      get converters(): Converters {
        return converters();
      },
      act: (action: string, object: GraphObject): void => this.#act(action, object),
    };
    this[graph] = new GraphController(this, diagram, templateHost, switches);
    new HtmlLayer(this, diagram);
  }

  /** The engine's Diagram. It exists from construction, and reading it takes in all that has been set. */
  get diagram(): Diagram {
    this[graph].flush();
    return this.#diagram;
  }

  /** The nodes as plain data, which is never changed. Setting merges by key, and reading gives a snapshot. */
  get nodes(): ObjectData[] {
    this[graph].flushFor('nodes');
    return this[graph].data.snapshot('nodes');
  }
  set nodes(nodes: readonly ObjectData[] | null | undefined) {
    this[graph].setData('nodes', nodes);
  }

  /** The links, like `nodes`. One that has no key gets one. */
  get links(): ObjectData[] {
    this[graph].flushFor('links');
    return this[graph].data.snapshot('links');
  }
  set links(links: readonly ObjectData[] | null | undefined) {
    this[graph].setData('links', links);
  }

  /** Data that belongs to no node or link. Templates read it as `$model`. */
  get modelData(): ObjectData {
    this[graph].flushFor('modelData');
    return this[graph].data.snapshot('modelData');
  }
  set modelData(modelData: ObjectData | null | undefined) {
    this[graph].setData('modelData', modelData);
  }

  /** The engine's Model. It can also be set to saved JSON, as text or as an object. */
  get model(): Model {
    return this.diagram.model;
  }
  set model(source: Model | string | object | null | undefined) {
    this[graph].setModel(source);
  }

  /** Named functions for `bind`. For `two-way`, give `{ convert, inverse }`. */
  get converters(): Converters {
    return this.#converters;
  }
  set converters(converters: Converters | null | undefined) {
    const [old, fresh] = [this.#converters, converters ?? {}];
    this.#converters = fresh;
    if (Object.keys({ ...old, ...fresh }).every((name) => old[name] === fresh[name])) return;
    this.#diagram.updateAllTargetBindings();
  }

  /**
   * Opens saved JSON, and settles when it is painted. If that fails, it rejects, fires `go-error` and leaves the diagram
   * as it was.
   */
  load(source: string | Blob | object): Promise<void> {
    return this[graph].load(source satisfies ModelSource);
  }

  /** Gives the canvas the keyboard focus. */
  override focus(): void {
    this.#diagram.focus();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    this[graph].attributesChanged();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await this[graph].settled();
    // Lit renders nothing until the element is connected, but its data goes in all the same.
    return this.hasUpdated || this.isConnected ? super.getUpdateComplete() : true;
  }

  /** @internal */
  protected renderStatus(progress: number | null = null): TemplateResult {
    const { loader } = this[graph];
    return renderStatus(loader.state, progress, this.src ? () => loader.fetch(this.src) : null);
  }

  #act(action: string, object: GraphObject): void {
    const part = isAdornment(object.part) ? object.part.adornedPart : object.part;
    const { key, data } = part ? describePart(part) : { key: undefined, data: null };
    this.dispatchEvent(new GoActionEvent({ action, key, data }));
  }
}
