import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Part } from '../../parts/part.js';
import { ControlElement } from '../controls/control-element.js';
import { icon } from '../controls/icon.js';
import { keysOf } from '../data/selection-keys.js';
import type { GoDiagram } from '../diagram/go-diagram.js';
import type { SelectionKeys } from '../events/details.js';
import { adoptEarlyProperties, textAttribute } from '../foundation/attributes.js';
import { getWords, phrase } from '../foundation/words.js';
import { graph } from '../graph/graph-element.js';
import { searchStyles } from './go-search.styles.js';
import { Highlights } from './highlights.js';
import { findMatches } from './matching.js';

/** The pixels at each edge of the view that controls may cover. */
const EDGE = 56;

/**
 * A field that finds parts by their data and highlights them. Enter goes to the next match, Shift+Enter to the previous
 * one, and Escape clears it.
 *
 * @tag go-search
 *
 * @csspart search - The box.
 * @csspart input - The field.
 * @csspart count - The number of matches.
 * @csspart button - The buttons for the previous and the next match.
 * @csspart icon - Each icon.
 */
export class GoSearch extends ControlElement {
  static override styles = [ControlElement.styles, searchStyles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'fields'];
  }

  readonly #highlights = new Highlights();
  #value = '';
  #matches: Part[] = [];
  #current: Part | null = null;
  /** What the matches were found for. Null means that the data has changed since. */
  #searched: string | null = null;

  /**
   * The data fields to look in, split by spaces. By default it is all but those of the structure, the place and the style.
   * @attribute
   */
  @textAttribute() declare fields: string;

  constructor() {
    super();
    adoptEarlyProperties(this);
  }

  /** What is searched for. A part matches if it has every word, whatever the case and the accents. */
  get value(): string {
    return this.#value;
  }
  set value(text: string | null | undefined) {
    if (text !== this.#value) this.#current = null;
    this.#value = String(text ?? '');
    this.requestUpdate();
  }

  /** The keys of the parts that match, from top to bottom. */
  get results(): SelectionKeys {
    return keysOf(this.#search());
  }

  /** Selects the next match and brings it into view, opening what hides it. */
  next(): void {
    this.#step(1);
  }

  /** Like `next`, for the match before. */
  previous(): void {
    this.#step(-1);
  }

  override focus(options?: FocusOptions): void {
    this.renderRoot?.querySelector('input')?.focus(options);
  }

  protected override render(): TemplateResult {
    const words = getWords();
    const count = this.#search().length;
    const index = this.#matches.indexOf(this.#current!) + 1;
    const isBlank = !this.#value.trim();
    const status = count === 0 ? 'noMatches' : index > 0 ? 'matchPosition' : 'matches';
    const name = this.label || words.search;
    const button = (label: string, path: string, step: number): TemplateResult =>
      html`<button part="button" type="button" title=${label} aria-label=${label} ?hidden=${count === 0} @click=${() => this.#step(step)}>
        ${icon(path)}
      </button>`;
    return html`<div part="search" class=${this.owner ? '' : 'card'}>
      ${icon('M11.5 11.5a5 5 0 1 0-.1.1l4 3.9')}
      <input
        part="input"
        type="search"
        autocomplete="off"
        aria-label=${name}
        placeholder=${name}
        .value=${live(this.#value)}
        @input=${(event: Event) => (this.value = (event.target as HTMLInputElement).value)}
        @keydown=${this.#keyDown}
      />
      <output part="count">${isBlank ? '' : phrase(status, { index, count })}</output>
      ${button(words.previousMatch, 'm5 11 4-4 4 4', -1)} ${button(words.nextMatch, 'm5 7 4 4 4-4', 1)}
    </div>`;
  }

  /** @internal */
  protected override follow(target: GoDiagram): () => void {
    const changed = (): void => {
      this.#searched = null;
      if (this.#value) this.requestUpdate();
    };
    const moved = (): void => queueMicrotask(() => this.#highlights.adorn());
    const stop = target[graph].addHooks({
      ready: changed,
      modelChanged: (event) => event.isTransactionFinished && changed(),
    });
    target.addEventListener('go-viewport-change', moved);
    changed();
    return () => {
      stop();
      target.removeEventListener('go-viewport-change', moved);
      this.#highlights.mark(null, []);
      changed();
    };
  }

  #search(): Part[] {
    const diagram = (this.isConnected && this.target?.diagram) || null;
    const request = `${this.fields}\n${this.#value}`;
    if (request === this.#searched) return this.#matches;
    this.#matches = diagram ? findMatches(diagram, this.#value, this.fields.match(/[^\s,]+/g) ?? []) : [];
    this.#highlights.mark(diagram, this.#matches);
    this.#searched = request;
    return this.#matches;
  }

  #step(step: number): void {
    const matches = this.#search();
    if (matches.length === 0) return;
    const { diagram } = this.target!;
    const index = matches.indexOf(this.#current!);
    const part = (this.#current = matches.at((index < 0 && step < 0 ? -1 : index + step) % matches.length)!);
    // The view holds still for a match that is well within it, and so clear of any controls at its edges.
    const clear = diagram.viewportBounds.copy().inflate(-EDGE / diagram.scale, -EDGE / diagram.scale);
    if (!part.isVisible() || !clear.containsRect(part.actualBounds)) diagram.commandHandler.scrollToPart(part);
    if (part.canSelect()) diagram.select(part);
    this.requestUpdate();
  }

  #keyDown(event: KeyboardEvent): void {
    if (event.isComposing) return;
    if (event.key === 'Enter') this.#step(event.shiftKey ? -1 : 1);
    else if (event.key === 'Escape' && this.#value) this.value = '';
    else return;
    event.preventDefault();
  }
}
