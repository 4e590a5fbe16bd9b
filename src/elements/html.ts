import { define } from './foundation/define.js';
import { GoHtml } from './template-tags/template-tags.js';

define('go-html', GoHtml);

export { GoHtml };

declare global {
  interface HTMLElementTagNameMap {
    'go-html': GoHtml;
  }
}
