import { messageOf } from '../../diagnostics/problems.js';
import type { Point } from '../../geometry/point.js';
import type { Part } from '../../parts/part.js';
import { describePart } from '../data/selection-keys.js';
import { GoActionEvent } from '../events/part-events.js';
import { camelCase, switchAttribute, textAttribute } from '../foundation/attributes.js';
import { announceProblem } from '../foundation/problems.js';
import { getWords } from '../foundation/words.js';
import { type Command, describeUnknownCommand, findCommand } from './commands.js';
import { ControlElement } from './control-element.js';

/** What `<go-command>` and `<go-menu-item>` share: a button that runs a command or fires an action. */
export abstract class CommandElement extends ControlElement {
  static override shadowRootOptions = { ...ControlElement.shadowRootOptions, delegatesFocus: true };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'command', 'action', 'disabled'];
  }

  #reported = '';

  /**
   * `undo`, `redo`, `cut`, `copy`, `paste`, `delete`, `rename`, `move`, `connect`, `resize`, `rotate`, `reshape`,
   * `reconnect`, `select-all`, `group`, `ungroup`, `collapse`, `expand`,
   * `zoom-in`, `zoom-out`, `zoom-reset`, `zoom-to-fit`, `export-svg`, `export-png`, `export-json`, or a method of the
   * CommandHandler.
   * @attribute
   */
  @textAttribute() declare command: string;
  /**
   * The name with which it fires `go-action` on the diagram.
   * @attribute
   */
  @textAttribute() declare action: string;
  /**
   * It cannot be used, even if its command can.
   * @attribute
   */
  @switchAttribute() declare disabled: boolean;

  protected constructor() {
    super();
    this.addEventListener(
      'click',
      (event) => {
        // As with a native button, nobody hears a click on a disabled one.
        if (this.isEnabled) this.use(event);
        else event.stopImmediatePropagation();
      },
      { capture: true },
    );
  }

  /** Whether using it would do anything now. */
  get isEnabled(): boolean {
    const diagram = this.target?.diagram;
    return !this.disabled && !!diagram?.isEnabled && (!this.command || !!this.definition?.can(diagram));
  }

  /** @internal */
  protected get definition(): Command | null {
    return findCommand(this.command, this.target?.diagram);
  }

  /**
   * What it is called when it has no content.
   * @internal
   */
  protected get caption(): string {
    const words: Record<string, unknown> = getWords();
    const word = words[camelCase(this.command)];
    return this.label || (typeof word === 'string' ? word : this.command || this.action);
  }

  /** @internal */
  protected get hasContent(): boolean {
    return [...this.childNodes].some((node) =>
      node instanceof Element ? !node.slot : node instanceof Text && node.data.trim(),
    );
  }

  protected override updated(): void {
    const { command, target } = this;
    if (!target || !command || command === this.#reported || this.definition) return;
    this.#reported = command;
    this.#complain(describeUnknownCommand(command), this);
  }

  /**
   * Called as it is used. It gives the part that an action is about, and the point at which a command applies.
   * @internal
   */
  protected abstract prepare(event: MouseEvent): { part: Part | null; point?: Point };

  /**
   * Responds to a click while it is enabled.
   * @internal
   */
  protected use(event: MouseEvent): void {
    void this.#run(event);
  }

  async #run(event: MouseEvent): Promise<void> {
    const { action, definition } = this;
    const target = this.target!;
    const { part, point } = this.prepare(event);
    const { key, data } = part ? describePart(part) : { key: undefined, data: null };
    try {
      const done = definition?.run(target, point);
      if (action) target.dispatchEvent(new GoActionEvent({ action, key, data }));
      await done;
    } catch (cause) {
      this.#complain(messageOf(cause), cause);
    }
  }

  #complain(reason: string, cause: unknown): void {
    announceProblem(this.target ?? this, {
      message: `<${this.localName} command>: ${reason}`,
      cause,
      severity: 'error',
    });
  }
}
