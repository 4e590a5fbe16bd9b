import { define } from './foundation/define.js';
import { GoColumn } from './template-tags/template-tags.js';

define('go-column', GoColumn);

export { GoColumn };

declare global {
  interface HTMLElementTagNameMap {
    'go-column': GoColumn;
  }
}
