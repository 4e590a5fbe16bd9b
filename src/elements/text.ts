import { define } from './foundation/define.js';
import { GoText } from './template-tags/template-tags.js';

define('go-text', GoText);

export { GoText };

declare global {
  interface HTMLElementTagNameMap {
    'go-text': GoText;
  }
}
