import { css, html, nothing, type TemplateResult } from 'lit';
import type { Part } from '../../parts/part.js';
import { CommandElement } from '../controls/command-element.js';
import { icon } from '../controls/icon.js';
import { adoptEarlyProperties } from '../foundation/attributes.js';

/** Whether Tab reaches a command. A toolbar grants that to one of its own. */
export const tabStop = Symbol('tabStop');

/**
 * A button that runs a command of a diagram, and is disabled whenever that is. Without content it shows the command's
 * icon.
 *
 * @tag go-command
 *
 * @slot - Its text.
 * @slot icon - Replaces the command's icon.
 *
 * @csspart button - The button.
 * @csspart icon - The command's icon.
 */
export class GoCommand extends CommandElement {
  static override styles = [
    CommandElement.styles,
    css`
      :host {
        display: inline-flex;
        vertical-align: middle;
      }
      :host(:dir(rtl):is([command='undo'], [command='redo'])) svg {
        scale: -1 1;
      }
      :host([command='zoom-reset']) button {
        min-inline-size: 52px;
        font-variant-numeric: tabular-nums;
      }
    `,
  ];

  /** @internal */
  [tabStop] = true;

  constructor() {
    super();
    adoptEarlyProperties(this);
  }

  protected override render(): TemplateResult {
    const { caption, hasContent } = this;
    const path = this.definition?.icon;
    const scale = this.command === 'zoom-reset' ? `${Math.round((this.target?.diagram.scale ?? 1) * 100)}%` : '';
    const isPictured = !!path || !!this.querySelector('[slot=icon]');
    return html`<button
      part="button"
      type="button"
      tabindex=${this[tabStop] || !this.owner ? 0 : -1}
      title=${hasContent ? nothing : caption}
      aria-label=${hasContent ? this.label || nothing : `${caption} ${scale}`.trim()}
      aria-disabled=${!this.isEnabled}
      @slotchange=${() => this.requestUpdate()}
    >
      <slot name="icon">${path && icon(path)}</slot><slot></slot>${hasContent || isPictured ? '' : scale || caption}
    </button>`;
  }

  /** @internal */
  protected override prepare(event: MouseEvent): { part: Part | null } {
    // After a click the keys should work on the diagram. A user of the keyboard stays in the toolbar.
    if (event.detail > 0) this.target!.focus();
    return { part: this.target!.diagram.selection.first() };
  }
}
