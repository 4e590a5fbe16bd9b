import { css, html, type TemplateResult } from 'lit';
import { ControlElement } from '../controls/control-element.js';
import { rove } from '../controls/roving.js';
import { switchAttribute } from '../foundation/attributes.js';
import { GoCommand, tabStop } from './go-command.js';

const barStyles = css`
  :host {
    display: block;
    inline-size: fit-content;
    max-inline-size: 100%;
  }
  [part='bar'] {
    display: flex;
    flex-wrap: wrap;
    gap: 2px;
    align-items: center;
  }
  hr,
  ::slotted(hr) {
    align-self: stretch;
    margin: 6px 3px;
    border: 0;
    border-inline-start: 1px solid var(--_border);
  }
  /* A row that wraps would end in a divider. */
  @media (width < 480px) {
    hr,
    ::slotted(hr) {
      display: none;
    }
  }
  [aria-orientation='vertical'] {
    flex-direction: column;
  }
  [aria-orientation='vertical'] hr,
  [aria-orientation='vertical'] ::slotted(hr) {
    margin: 3px 6px;
    border-block-start: 1px solid var(--_border);
  }
`;

/** What `<go-toolbar>` and `<go-zoom>` share: a row of commands that is one tab stop. */
export abstract class BarElement extends ControlElement {
  static override styles = [ControlElement.styles, barStyles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'vertical'];
  }

  #current: GoCommand | undefined;

  /**
   * Stacks the buttons.
   * @attribute
   */
  @switchAttribute() declare vertical: boolean;

  /**
   * Shows the children, or without any the commands that are named. The empty name is a divider.
   * @internal
   */
  protected renderBar(name: string, commands: string[]): TemplateResult {
    const isNested = this.owner instanceof BarElement;
    const refresh = (): void => this.requestUpdate();
    return html`<div
      part="bar"
      class=${isNested ? '' : 'card'}
      role="toolbar"
      aria-label=${this.label || name}
      aria-orientation=${this.vertical ? 'vertical' : 'horizontal'}
      @keydown=${isNested ? null : this.#keyDown}
      @focusin=${this.#focused}
      @pointerenter=${refresh}
    >
      ${(this.firstElementChild ? [] : commands).map((command) =>
        command
          ? html`<go-command exportparts="button, icon" command=${command}></go-command>`
          : html`<hr part="divider" />`,
      )}
      <slot @slotchange=${refresh}></slot>
    </div>`;
  }

  protected override updated(): void {
    super.updated();
    const outermost = this.#outermost;
    const commands = outermost.#commands();
    const current = commands.find((each) => each === outermost.#current) ?? commands[0];
    for (const command of commands) {
      if (command[tabStop] === (command === current)) continue;
      command[tabStop] = command === current;
      command.requestUpdate();
    }
  }

  get #outermost(): BarElement {
    return this.owner instanceof BarElement ? this.owner.#outermost : this;
  }

  #commands(): GoCommand[] {
    const inside = [this.renderRoot, this].flatMap((root) => [...(root?.querySelectorAll('*') ?? [])]);
    const commands = inside.flatMap((each) => (each instanceof BarElement ? each.#commands() : [each]));
    return [...new Set(commands)].filter((each): each is GoCommand => each instanceof GoCommand && !each.hidden);
  }

  #focused(event: Event): void {
    const command = event.composedPath().find((each) => each instanceof GoCommand);
    // A move within a nested bar is not heard outside its shadow root.
    if (command) this.#outermost.#current = command;
    this.requestUpdate();
  }

  #keyDown(event: KeyboardEvent): void {
    // A field in the bar needs the arrow keys for itself.
    if (!event.composedPath().some((each) => each instanceof GoCommand)) return;
    const across = ['ArrowLeft', 'ArrowRight'];
    if (this.matches(':dir(rtl)')) across.reverse();
    const shown = this.#commands().filter((each) => each.getClientRects().length > 0);
    rove(event, shown, this.vertical ? ['ArrowUp', 'ArrowDown'] : across);
  }
}
