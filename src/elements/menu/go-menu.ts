import { css, html, type TemplateResult } from 'lit';
import { Rect } from '../../geometry/rect.js';
import type { Part } from '../../parts/part.js';
import { findCommand } from '../controls/commands.js';
import { ControlElement } from '../controls/control-element.js';
import { rove } from '../controls/roving.js';
import { adoptEarlyProperties } from '../foundation/attributes.js';
import { getWords } from '../foundation/words.js';
import { showBeside } from './floating.js';
import type { GoMenuItem } from './go-menu-item.js';
import { openFor } from './html-popups.js';

const FOR_PARTS = ['rename move connect', 'cut copy paste', 'group ungroup collapse expand', 'delete'];
const FOR_BACKGROUND = ['undo redo', 'paste select-all', 'zoom-to-fit'];

const menuStyles = css`
  :host {
    display: contents;
  }
  .card {
    inset: 0 auto auto 0;
    min-inline-size: 176px;
    max-block-size: calc(100dvh - 12px);
    margin: 0;
    outline: 0;
    user-select: none;
  }
  hr,
  ::slotted(hr) {
    margin: 4px -4px;
    border: 0;
    border-block-start: 1px solid var(--_border);
  }
`;

/**
 * A context menu, for the `context-menu` slot of a diagram or of a template. Without children it offers the standard
 * commands that can be used at the time.
 *
 * @tag go-menu
 *
 * @slot - `<go-menu-item>`, and `<hr>` as a divider.
 *
 * @csspart menu - The box.
 * @csspart item - Each of the standard entries.
 * @csspart icon - The icon of each.
 * @csspart divider - The lines between them.
 */
export class GoMenu extends ControlElement {
  static override styles = [ControlElement.styles, menuStyles];

  #sections: string[][] = [];

  constructor() {
    super();
    adoptEarlyProperties(this);
  }

  get #items(): GoMenuItem[] {
    const all = [this.renderRoot, this].flatMap((root) => [...root.querySelectorAll('go-menu-item')]);
    return all.filter((item) => item.offsetHeight > 0);
  }

  /** @internal */
  async [openFor](part: Part | null, closed: AbortSignal): Promise<void> {
    await this.updateComplete;
    const target = this.target!;
    const { diagram } = target;
    this.#sections = (this.firstElementChild ? [] : part ? FOR_PARTS : FOR_BACKGROUND)
      .map((section) => section.split(' ').filter((name) => findCommand(name, diagram)!.can(diagram)))
      .filter((section) => section.length > 0);
    this.requestUpdate();
    await this.updateComplete;
    if (closed.aborted) return;
    const box = this.renderRoot.querySelector('div')!;
    const { x, y } = diagram.lastInput.documentPoint;
    const options = { signal: closed, capture: true };
    const closeIfOutside = (event: Event): unknown => event.composedPath().includes(box) || this.#close();
    for (const name of ['pointerdown', 'wheel']) addEventListener(name, closeIfOutside, options);
    closed.addEventListener('abort', () => {
      // A copy has left the page by now, and the focus with it.
      if (box.matches(':focus-within') || !this.isConnected) target.focus();
      if (this.isConnected) box.hidePopover();
    });
    await showBeside(box, diagram, new Rect(x, y, 0, 0), this.matches(':dir(rtl)') ? 'left-start' : 'right-start', 2);
    if (this.#items.length === 0) this.#close();
    // The keyboard opens a menu with no event of the pointer, and starts at its first entry.
    else (diagram.lastInput.event ? box : this.#items[0]).focus({ preventScroll: true });
  }

  protected override render(): TemplateResult {
    return html`<div
      class="card"
      part="menu"
      role="menu"
      popover="manual"
      tabindex="-1"
      aria-label=${this.label || getWords().menu}
      @keydown=${this.#keyDown}
      @contextmenu=${(event: Event) => event.preventDefault()}
    >
      ${this.#sections.map((section, index) => [
        index > 0 ? html`<hr part="divider" />` : '',
        section.map((name) => html`<go-menu-item exportparts="item, icon" command=${name}></go-menu-item>`),
      ])}
      <slot></slot>
    </div>`;
  }

  #close(): void {
    this.target?.diagram.toolManager.contextMenuTool.stopTool();
  }

  #keyDown(event: KeyboardEvent): void {
    const { key } = event;
    const items = this.#items;
    if (key === 'Escape' || key === 'Tab') {
      event.preventDefault();
      this.#close();
    } else if (/^\S$/.test(key)) {
      const after = items.findIndex((item) => item.matches(':focus-within')) + 1;
      const textOf = (item: GoMenuItem): string => (item.textContent.trim() || item.renderRoot.textContent!).trim();
      [...items.slice(after), ...items]
        .find((item) => textOf(item).toLowerCase().startsWith(key.toLowerCase()))
        ?.focus();
    } else rove(event, items, ['ArrowUp', 'ArrowDown']);
  }
}
