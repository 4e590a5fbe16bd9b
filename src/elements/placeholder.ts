import { define } from './foundation/define.js';
import { GoPlaceholder } from './template-tags/template-tags.js';

define('go-placeholder', GoPlaceholder);

export { GoPlaceholder };

declare global {
  interface HTMLElementTagNameMap {
    'go-placeholder': GoPlaceholder;
  }
}
