import { css, html, type TemplateResult } from 'lit';
import { Rect } from '../../geometry/rect.js';
import type { Part } from '../../parts/part.js';
import { findCommand } from '../controls/commands.js';
import { ControlElement } from '../controls/control-element.js';
import { adoptEarlyProperties } from '../foundation/attributes.js';
import { getWords } from '../foundation/words.js';
import { showBeside } from './floating.js';
import { closeSubmenu, type GoMenuItem } from './go-menu-item.js';
import { openFor } from './html-popups.js';
import { itemsIn, menuStyles, moveAmong } from './menu-box.js';

const FOR_PARTS = [
  'rename move connect resize rotate reshape reconnect',
  'cut copy paste',
  'group ungroup collapse expand',
  'delete',
];
const FOR_BACKGROUND = ['undo redo', 'paste select-all', 'zoom-to-fit'];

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
  static override styles = [ControlElement.styles, menuStyles, css`:host { display: contents; }`];

  #sections: string[][] = [];

  constructor() {
    super();
    adoptEarlyProperties(this);
  }

  get #items(): GoMenuItem[] {
    return [this.renderRoot, this].flatMap(itemsIn);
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
      const active = (this.getRootNode() as Document).activeElement;
      if (!this.isConnected || this.contains(active)) target.focus();
      for (const item of this.querySelectorAll('go-menu-item')) item[closeSubmenu]?.();
      if (this.isConnected) box.hidePopover();
    });
    await showBeside(box, diagram, new Rect(x, y, 0, 0), this.matches(':dir(rtl)') ? 'left-start' : 'right-start', 2);
    if (this.#items.length === 0) this.#close();
    // The keyboard opens a menu with no event of the pointer, and starts at its first entry.
    else (diagram.lastInput.event ? box : this.#items[0]).focus({ preventScroll: true });
  }

  protected override render(): TemplateResult {
    return html`<div
      class="card box"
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
    if (event.key !== 'Escape' && event.key !== 'Tab') return moveAmong(this.#items, event);
    event.preventDefault();
    this.#close();
  }
}
