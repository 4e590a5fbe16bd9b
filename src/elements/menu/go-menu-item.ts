import { css, html, nothing, type TemplateResult } from 'lit';
import type { Point } from '../../geometry/point.js';
import type { Part } from '../../parts/part.js';
import { CommandElement } from '../controls/command-element.js';
import { icon } from '../controls/icon.js';
import { kindOf } from '../data/selection-keys.js';
import { adoptEarlyProperties, textAttribute } from '../foundation/attributes.js';
import { showAt } from './floating.js';
import { itemsIn, menuStyles, moveAmong } from './menu-box.js';

/** Hides the submenu of an item, if that shows. */
export const closeSubmenu = Symbol('closeSubmenu');

/** The milliseconds that the pointer rests on an item before a submenu opens or closes, so that it can cut a corner. */
const REST = 200;

/**
 * An entry of a `<go-menu>`, which runs a command or fires `go-action`. Without content it shows the command's name.
 *
 * @tag go-menu-item
 *
 * @slot - Its text.
 * @slot icon - Replaces the command's icon.
 * @slot submenu - `<go-menu-item>` and `<hr>`, which open beside it.
 *
 * @csspart item - The row.
 * @csspart icon - The command's icon.
 * @csspart menu - The box of its submenu.
 */
export class GoMenuItem extends CommandElement {
  static override styles = [
    CommandElement.styles,
    menuStyles,
    css`
      :host {
        display: block;
      }
      button {
        inline-size: 100%;
        justify-content: start;
        padding-inline: 8px 20px;
      }
      button:focus,
      [aria-expanded='true'] {
        background: var(--_hover);
      }
      /* The focus follows the pointer, which needs no ring. */
      .pointed {
        outline: none;
      }
      .more {
        margin-inline: auto -16px;
      }
      .more:dir(rtl) {
        scale: -1 1;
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

  #isOpen = false;
  #resting = 0;

  constructor() {
    super();
    adoptEarlyProperties(this);
  }

  /** @internal */
  [closeSubmenu](): void {
    if (!this.#isOpen) return;
    this.#isOpen = false;
    for (const item of itemsIn(this)) item[closeSubmenu]();
    if (this.isConnected) this.#box!.hidePopover();
    this.requestUpdate();
  }

  get #box(): HTMLElement | null {
    return this.renderRoot.querySelector('.box');
  }

  get #part(): Part | null {
    return this.target?.diagram.toolManager.contextMenuTool.currentObject?.part ?? null;
  }

  protected override render(): TemplateResult {
    const kind = this.#part ? kindOf(this.#part) : 'background';
    const path = this.definition?.icon;
    const hasSubmenu = !!this.querySelector(':scope > [slot=submenu]');
    return html`<button
        id="item"
        part="item"
        type="button"
        role="menuitem"
        tabindex="-1"
        aria-label=${this.label || nothing}
        aria-disabled=${!this.isEnabled}
        aria-haspopup=${hasSubmenu ? 'menu' : nothing}
        aria-expanded=${hasSubmenu ? this.#isOpen : nothing}
        ?hidden=${!!this.kinds && !this.kinds.split(/[\s,]+/).includes(kind)}
        @pointermove=${this.#pointedAt}
        @blur=${(event: Event) => (event.target as Element).classList.remove('pointed')}
        @pointerenter=${() => (this.#resting = window.setTimeout(() => this.#openAlone(false), REST))}
        @pointerleave=${() => clearTimeout(this.#resting)}
        @keydown=${this.#keyOnItem}
      >
        <span><slot name="icon">${path && icon(path)}</slot></span><slot></slot>${this.hasContent ? '' : this.caption}
        ${hasSubmenu ? html`<span class="more">${icon('m7 5 4 4-4 4')}</span>` : ''}
      </button>
      ${
        hasSubmenu
          ? html`<div class="card box" part="menu" role="menu" popover="manual" aria-labelledby="item" @keydown=${this.#keyInSubmenu}>
            <slot name="submenu"></slot>
          </div>`
          : ''
      }`;
  }

  /** @internal */
  protected override use(event: MouseEvent): void {
    // A click in the submenu passes here on its way to its own item.
    if (!this.#box) super.use(event);
    else if (!event.composedPath().includes(this.#box)) void this.#openAlone(event.detail === 0);
  }

  /** @internal */
  protected override prepare(): { part: Part | null; point: Point } {
    const tool = this.target!.diagram.toolManager.contextMenuTool;
    const subject = { part: this.#part, point: tool.mouseDownPoint };
    tool.stopTool();
    return subject;
  }

  /** Closes the submenus of its neighbours, and opens its own if it has one. */
  async #openAlone(movesFocus: boolean): Promise<void> {
    if (!this.offsetHeight) return;
    for (const item of itemsIn(this.parentNode!)) if (item !== this) item[closeSubmenu]();
    const box = this.#box;
    if (!box || !this.isEnabled) return;
    if (!this.#isOpen) {
      this.#isOpen = true;
      this.requestUpdate();
      const { x, y, width } = this.getBoundingClientRect();
      await showAt(box, new DOMRect(x, y - 5, width, 0), this.matches(':dir(rtl)') ? 'left-start' : 'right-start', 2);
    }
    if (movesFocus) itemsIn(this)[0]?.focus();
  }

  #pointedAt({ currentTarget }: Event): void {
    if (!this.isEnabled) return;
    (currentTarget as HTMLElement).focus();
    (currentTarget as HTMLElement).classList.add('pointed');
  }

  #keyOnItem(event: KeyboardEvent): void {
    if (event.key === (this.matches(':dir(rtl)') ? 'ArrowLeft' : 'ArrowRight')) void this.#openAlone(true);
    else if (event.key !== 'Enter' && event.key !== ' ') this[closeSubmenu]();
  }

  #keyInSubmenu(event: KeyboardEvent): void {
    if (event.key === 'Tab') return;
    event.stopPropagation();
    if (event.key !== 'Escape' && event.key !== (this.matches(':dir(rtl)') ? 'ArrowRight' : 'ArrowLeft'))
      return moveAmong(itemsIn(this), event);
    event.preventDefault();
    this.renderRoot.querySelector('button')!.focus();
    this[closeSubmenu]();
  }
}
