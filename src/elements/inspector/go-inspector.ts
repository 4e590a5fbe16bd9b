import { html, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { describeValue, didYouMean } from '../../diagnostics/wording.js';
import { asTree } from '../../model/model-kinds.js';
import { isLink } from '../../objects/roles.js';
import type { Part } from '../../parts/part.js';
import { isEditable } from '../../tools/editing/transactions.js';
import { ControlElement } from '../controls/control-element.js';
import type { GoDiagram } from '../diagram/go-diagram.js';
import { adoptEarlyProperties, switchAttribute } from '../foundation/attributes.js';
import { announceProblem } from '../foundation/problems.js';
import { getWords, phrase } from '../foundation/words.js';
import { describeFields, FIELD_TYPES } from './describing.js';
import { renderControl } from './field-controls.js';
import type { GoField } from './go-field.js';
import { inspectorStyles } from './go-inspector.styles.js';

function write(target: GoDiagram, parts: Part[], name: string, value: unknown): void {
  const changing = parts.filter((part) => part.diagram && part.data[name] !== value);
  if (changing.length === 0) return;
  target.commit(({ model }) => changing.forEach(({ data }) => model.setDataProperty(data, name, value)), 'Edit');
}

/**
 * A form for the data of the selected parts. Each edit is one step of the history. Without children it has a control for
 * each simple field of the data.
 *
 * @tag go-inspector
 *
 * @slot - `<go-field>`, for each field to show.
 *
 * @csspart panel - The box.
 * @csspart heading - The title, and the size of the selection.
 * @csspart empty - The text that stands for the fields when there are none.
 * @csspart field - Each row.
 * @csspart label - The name in a row.
 * @csspart control - The input in a row.
 * @csspart swatch - The picker in the row of a colour.
 */
export class GoInspector extends ControlElement {
  static override styles = [ControlElement.styles, inspectorStyles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'readonly'];
  }

  #parts: Part[] = [];
  readonly #reported = new Set<string>();

  /**
   * Shows the data, and lets none of it be edited. That is also so while the diagram is read-only.
   * @attribute
   */
  @switchAttribute() declare readonly: boolean;

  constructor() {
    super();

    new MutationObserver(() => this.requestUpdate()).observe(this, {
      subtree: true,
      childList: true,
      attributes: true,
    });
    adoptEarlyProperties(this);
  }

  protected override render(): TemplateResult {
    const { target } = this;
    const diagram = target?.diagram;
    const words = getWords();
    // The data of a link in a tree is that of its child.
    const selected = [...(diagram?.selection ?? [])].filter(
      (part) => part.key !== undefined && part.data && !(isLink(part) && asTree(diagram!.model)),
    );
    if (selected.length !== this.#parts.length || selected.some((part, index) => part !== this.#parts[index]))
      this.#parts = selected;
    // A control that is being left keeps the parts that it was made for, so its last edit goes to those.
    const parts = this.#parts;
    const isLocked = this.readonly || !diagram?.isEnabled || !isEditable(diagram);
    const rows = describeFields(parts, this.#declared()).map((field, index) => {
      const id = `field-${index}`;
      field.readonly ||= isLocked;
      const control = renderControl(field, id, (value) => write(target!, parts, field.name, value));
      return keyed(
        field.name,
        html`<div part="field"><label part="label" for=${id}>${field.label}</label><div>${control}</div></div>`,
      );
    });
    const name = this.label || words.inspector;
    return html`<div class="card" part="panel" role="group" aria-label=${name}>
      <div part="heading">${name}<span>${parts.length > 1 ? phrase('selectionSize', { count: parts.length }) : ''}</span></div>
      ${keyed(parts, rows.length > 0 ? rows : html`<p part="empty">${diagram?.selection.count ? words.noFields : words.nothingSelected}</p>`)}
    </div>`;
  }

  /** @internal */
  protected override heeds(eventName: string): boolean {
    return eventName === 'ChangedSelection';
  }

  #declared(): GoField[] {
    const fields = [...this.querySelectorAll('go-field')];
    for (const field of fields) customElements.upgrade(field);
    return fields.filter((field) => {
      const { name, type } = field;
      const isKnown = !type || FIELD_TYPES.includes(type);
      if (name && isKnown) return true;
      const message = isKnown
        ? '<go-field name>: It needs the name of a field of the data.'
        : `<go-field type>: ${describeValue(type)} is not one of ${FIELD_TYPES.join(', ')}.${didYouMean(type, FIELD_TYPES)}`;
      if (!this.#reported.has(message)) announceProblem(this, { message, cause: field, severity: 'error' });
      this.#reported.add(message);
      return false;
    });
  }
}
