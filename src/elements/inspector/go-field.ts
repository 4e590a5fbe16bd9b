import { css, LitElement } from 'lit';
import { adoptEarlyProperties, switchAttribute, textAttribute } from '../foundation/attributes.js';

/**
 * Declares a field of a `<go-inspector>`. It shows nothing itself.
 *
 * @tag go-field
 */
export class GoField extends LitElement {
  static override styles = css`
    :host {
      display: none;
    }
  `;

  /**
   * The name of the field in the data.
   * @attribute
   */
  @textAttribute() declare name: string;
  /**
   * What the user reads. By default it is made from the name.
   * @attribute
   */
  @textAttribute() declare label: string;
  /**
   * The sort of control. By default it follows `options`, and then the value.
   * @attribute
   */
  @textAttribute() declare type: '' | 'text' | 'number' | 'boolean' | 'color' | 'choice';
  /**
   * The values to choose from, split by commas. Each may be `value: Label`.
   * @attribute
   */
  @textAttribute() declare options: string;
  /**
   * What it is shown for: any of `node`, `link`, `group` and `part`. By default it is all of them.
   * @attribute
   */
  @textAttribute() declare kinds: string;
  /**
   * The least number.
   * @attribute
   */
  @textAttribute() declare min: string;
  /**
   * The greatest number.
   * @attribute
   */
  @textAttribute() declare max: string;
  /**
   * What a number is a multiple of.
   * @attribute
   */
  @textAttribute() declare step: string;
  /**
   * It is shown, and cannot be edited.
   * @attribute
   */
  @switchAttribute() declare readonly: boolean;

  constructor() {
    super();
    adoptEarlyProperties(this);
  }
}
