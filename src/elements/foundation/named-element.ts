import { LitElement } from 'lit';
import { textAttribute } from './attributes.js';
import { WordsController } from './words.js';

/** What every element that is seen has: a name and a colour scheme. It is rendered again for new attributes or words. */
export abstract class NamedElement extends LitElement {
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'label', 'theme'];
  }

  /**
   * The accessible name.
   * @attribute
   */
  @textAttribute() declare label: string;
  /**
   * The colour scheme. `auto` follows the page's `color-scheme`.
   * @attribute
   */
  @textAttribute('auto') declare theme: 'light' | 'dark' | 'auto';

  protected constructor() {
    super();
    new WordsController(this);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    this.requestUpdate();
  }
}
