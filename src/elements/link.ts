import { define } from './foundation/define.js';
import { GoLink } from './template-tags/template-tags.js';

define('go-link', GoLink);

export { GoLink };

declare global {
  interface HTMLElementTagNameMap {
    'go-link': GoLink;
  }
}
