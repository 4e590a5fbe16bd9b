import { define } from './foundation/define.js';
import { GoField } from './inspector/go-field.js';

define('go-field', GoField);

export { GoField };

declare global {
  interface HTMLElementTagNameMap {
    'go-field': GoField;
  }
}
