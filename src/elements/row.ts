import { define } from './foundation/define.js';
import { GoRow } from './template-tags/template-tags.js';

define('go-row', GoRow);

export { GoRow };

declare global {
  interface HTMLElementTagNameMap {
    'go-row': GoRow;
  }
}
