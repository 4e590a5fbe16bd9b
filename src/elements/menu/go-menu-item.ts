import { css, html, nothing, type TemplateResult } from 'lit';
import type { Point } from '../../geometry/point.js';
import type { Part } from '../../parts/part.js';
import { CommandElement } from '../controls/command-element.js';
import { icon } from '../controls/icon.js';
import { kindOf } from '../data/selection-keys.js';
import { adoptEarlyProperties, textAttribute } from '../foundation/attributes.js';

/**
 * An entry of a `<go-menu>`, which runs a command or fires `go-action`. Without content it shows the command's name.
 *
 * @tag go-menu-item
 *
 * @slot - Its text.
 * @slot icon - Replaces the command's icon.
 *
 * @csspart item - The row.
 * @csspart icon - The command's icon.
 */
export class GoMenuItem extends CommandElement {
  static override styles = [
    CommandElement.styles,
    css`
      :host {
        display: block;
      }
      button {
        inline-size: 100%;
        justify-content: start;
        padding-inline: 8px 20px;
      }
      button:focus {
        background: var(--_hover);
      }
      span {
        display: flex;
        min-inline-size: 18px;
        color: var(--_text-muted);
      }
    `,
  ];

  /**
   * What it is offered for: any of `node`, `link`, `group`, `part` and `background`. By default it is all of them.
   * @attribute
   */
  @textAttribute() declare kinds: string;

  constructor() {
    super();
    adoptEarlyProperties(this);
  }

  get #part(): Part | null {
    return this.target?.diagram.toolManager.contextMenuTool.currentObject?.part ?? null;
  }

  protected override render(): TemplateResult {
    const kind = this.#part ? kindOf(this.#part) : 'background';
    const path = this.definition?.icon;
    return html`<button
      part="item"
      type="button"
      role="menuitem"
      tabindex="-1"
      aria-label=${this.label || nothing}
      aria-disabled=${!this.isEnabled}
      ?hidden=${!!this.kinds && !this.kinds.split(/[\s,]+/).includes(kind)}
      @pointermove=${() => this.isEnabled && this.focus()}
    >
      <span><slot name="icon">${path && icon(path)}</slot></span><slot></slot>${this.hasContent ? '' : this.caption}
    </button>`;
  }

  /** @internal */
  protected override prepare(): { part: Part | null; point: Point } {
    const tool = this.target!.diagram.toolManager.contextMenuTool;
    const subject = { part: this.#part, point: tool.mouseDownPoint };
    tool.stopTool();
    return subject;
  }
}
