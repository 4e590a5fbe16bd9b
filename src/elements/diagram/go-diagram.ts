import { html, type TemplateResult } from 'lit';
import { Diagram } from '../../diagram/diagram.js';
import { layOutInBackground } from '../../layouts/background/background.js';
import type { Key, ObjectData } from '../../model/types.js';
import { KeyboardAccess } from '../access/keyboard-access.js';
import type { SelectionKeys } from '../events/details.js';
import { adoptEarlyProperties, switchAttribute, textAttribute } from '../foundation/attributes.js';
import { announceDiagram } from '../foundation/target-controller.js';
import { getWords } from '../foundation/words.js';
import { graph, GraphElement } from '../graph/graph-element.js';
import { StageController } from '../graph/stage-controller.js';
import { styleEditor } from '../look/editor.js';
import { installEditingTools, placeNodes } from './editing-tools.js';
import { relayDiagramEvents } from './event-relay.js';
import { exportDiagram, type ExportFormat, type ExportOptions } from './exporting.js';
import { Fitting } from './fitting.js';
import { FormValue } from './form-value.js';
import { diagramStyles } from './go-diagram.styles.js';
import { ModelRelay } from './model-relay.js';
import { SelectionRelay } from './selection-relay.js';
import { diagramSwitches } from './switches.js';

const OVERLAYS = ['top-left', 'top-right', 'bottom-left', 'bottom-right'];

/**
 * An interactive diagram. With no template, size or set-up it is an editor for the data that it is given.
 *
 * @tag go-diagram
 *
 * @slot node - The template of a node. With `category`, of the nodes in that category.
 * @slot link - The template of a link, with an optional `category`.
 * @slot group - The template of a group, with an optional `category`.
 * @slot part - A legend or a title. It stays in the view unless it has a `location`.
 * @slot context-menu - The menu of the background, and of each part whose template has none.
 * @slot tooltip - The tooltip of each part whose template has none.
 * @slot empty - Shown while there are no nodes.
 * @slot top-left - Lies over that corner of the canvas.
 * @slot top-right - Lies over that corner of the canvas.
 * @slot bottom-left - Lies over that corner of the canvas.
 * @slot bottom-right - Lies over that corner of the canvas.
 *
 * @csspart canvas - The area in which the diagram is drawn.
 * @csspart scrollbar - The thumb of a scroll bar.
 * @csspart focus-ring - The ring around what has the keyboard's focus.
 * @csspart hint - Says how to finish an edit that was begun with a key or a command.
 * @csspart overlay - Each of the four corners.
 * @csspart tooltip - The frame of a tooltip of HTML.
 * @csspart empty - Holds the `empty` slot.
 * @csspart loading - The notice while a model is being fetched.
 * @csspart progress - The notice while a layout runs in the background.
 * @csspart error - The notice that `src` could not be opened.
 *
 * @fires {GoReadyEvent} go-ready
 * @fires {GoSelectionChangeEvent} go-selection-change
 * @fires {GoModelChangeEvent} go-model-change
 * @fires {GoTransactionEvent} go-transaction
 * @fires {GoPartClickEvent} go-part-click
 * @fires {GoPartDblclickEvent} go-part-dblclick
 * @fires {GoPartContextmenuEvent} go-part-contextmenu
 * @fires {GoBeforeLinkEvent} go-before-link
 * @fires {GoBeforeDeleteEvent} go-before-delete
 * @fires {GoLinkDrawnEvent} go-link-drawn
 * @fires {GoTextEditEvent} go-text-edit
 * @fires {GoDropEvent} go-drop
 * @fires {GoLayoutEndEvent} go-layout-end
 * @fires {GoViewportChangeEvent} go-viewport-change
 * @fires {GoActionEvent} go-action
 * @fires {GoErrorEvent} go-error
 * @fires {GoDiagramEvent} go-diagram-event
 */
export class GoDiagram extends GraphElement {
  static override styles = [GraphElement.styles, diagramStyles];
  static readonly formAssociated = true;

  static override get observedAttributes(): string[] {
    return [
      ...super.observedAttributes,
      'id',
      'name',
      'disabled',
      'readonly',
      'grid',
      'snap',
      'fit',
      'wheel',
      'routing',
    ];
  }

  readonly #diagram: Diagram;
  readonly #internals = this.attachInternals();
  readonly #selection: SelectionRelay;
  readonly #formValue: FormValue;
  #progress: number | null = null;
  #isEmpty = true;

  /**
   * The user can select, scroll and zoom, but change nothing.
   * @attribute
   */
  @switchAttribute() declare readonly: boolean;
  /**
   * Shows a grid of dots.
   * @attribute
   */
  @switchAttribute() declare grid: boolean;
  /**
   * Moves and sizes snap to the grid, whether it is shown or not.
   * @attribute
   */
  @switchAttribute() declare snap: boolean;
  /**
   * Shrinks each loaded model to fit, and again on each resize until the user scrolls or zooms.
   * @attribute
   */
  @switchAttribute() declare fit: boolean;
  /**
   * What the mouse wheel does. With Control it does the other.
   * @attribute
   */
  @textAttribute('scroll') declare wheel: 'scroll' | 'zoom';
  /**
   * The routing of links whose template names none.
   * @attribute
   */
  @textAttribute('Normal') declare routing: 'Normal' | 'Orthogonal' | 'AvoidsNodes';
  /**
   * The name under which a form submits the diagram's JSON.
   * @attribute
   */
  @textAttribute() declare name: string;
  /**
   * The diagram takes no input, and its form leaves it out.
   * @attribute
   */
  @switchAttribute() declare disabled: boolean;

  constructor() {
    const diagram = new Diagram();
    super(
      diagram,
      diagramSwitches(() => this[graph].templates),
    );
    const controller = this[graph];
    this.#diagram = diagram;
    installEditingTools(this, diagram);
    styleEditor(diagram);
    relayDiagramEvents(this, diagram);
    layOutInBackground(diagram, (progress) => {
      this.#progress = progress;
      this.requestUpdate();
    });
    this.#selection = new SelectionRelay(this, diagram, controller);
    this.#formValue = new FormValue(this, this.#internals, diagram, controller);
    new ModelRelay(this, diagram, controller);
    new Fitting(this, diagram, controller);
    new StageController(this, diagram, () => ({
      role: 'application',
      'aria-label': this.label || this.#internals.labels[0]?.textContent?.trim() || getWords().diagram,
      'aria-description': getWords().diagramHint,
      'aria-busy': controller.loader.state.name === 'loading' || this.#progress !== null ? 'true' : null,
    }));
    new KeyboardAccess(this, diagram, controller, false);
    controller.addHooks({
      modelChanged: (event) => {
        if (event.isTransactionFinished && this.#isEmpty !== (diagram.model.nodeDataArray.length === 0))
          this.requestUpdate();
      },
    });
    adoptEarlyProperties(this);
  }

  /** The keys of the selected parts. */
  get selection(): SelectionKeys {
    return this.#selection.keys;
  }
  set selection(keys: Partial<SelectionKeys> | null | undefined) {
    this.#selection.keys = keys;
  }

  /** The form that it belongs to. */
  get form(): HTMLFormElement | null {
    return this.#internals.form;
  }

  /** What a form submits: the model's JSON. Setting it is like setting `model`. */
  get value(): string {
    return this.toJson();
  }
  set value(json: string | null | undefined) {
    if (json && json !== this.toJson()) this.model = json;
  }

  /** The model as JSON, which `load` opens again. */
  toJson(): string {
    return this.model.toJson();
  }

  /** Takes back the last step, if there is one. */
  undo(): void {
    this.diagram.undoManager.undo();
  }

  /** Makes again the step that was last taken back, if there is one. */
  redo(): void {
    this.diagram.undoManager.redo();
  }

  /** Scrolls and shrinks the view so that all of the document is in it. */
  zoomToFit(): void {
    this.diagram.zoomToFit();
  }

  /** Runs a function that changes the diagram or its model, as one step of the history. If it throws, nothing has changed. */
  commit(change: (diagram: Diagram) => void, name?: string): void {
    // A first layout that is still due must not become part of this step.
    this.diagram.maybeUpdate();
    this.#diagram.commit(change, name);
  }

  /**
   * Has new nodes follow the pointer. A click drops them as one step of the history, and Escape leaves the model as it
   * was. It resolves with their keys, or with none.
   */
  place(nodeData: readonly ObjectData[]): Promise<Key[]> {
    return placeNodes(this.diagram, nodeData);
  }

  /** The whole document as a picture, or the model as JSON. */
  async export(format: ExportFormat, options: ExportOptions = {}): Promise<Blob> {
    await this.updateComplete;
    return exportDiagram(this.#diagram, format, options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    announceDiagram();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    announceDiagram();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'id' && this.isConnected) announceDiagram();
  }

  /** @internal */
  formResetCallback(): void {
    this.#formValue.reset();
  }

  /** @internal */
  formDisabledCallback(isDisabled: boolean): void {
    this.#diagram.isEnabled = !isDisabled;
    if (this.#diagram.div) this.#diagram.div.inert = isDisabled;
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    if (typeof state === 'string') this.model = state;
  }

  protected override render(): TemplateResult {
    this.#isEmpty = this.#diagram.model.nodeDataArray.length === 0;
    const showsEmpty = this.#isEmpty && this[graph].loader.state.name === 'idle';
    return html`
      <div class="notice" part="empty" ?hidden=${!showsEmpty}><slot name="empty"></slot></div>
      ${OVERLAYS.map((name) => html`<div class="overlay ${name.replace('-', ' ')}" part="overlay"><slot name=${name}></slot></div>`)}
      ${this.renderStatus(this.#progress)}
      <slot name="context-menu"></slot>
    `;
  }
}
