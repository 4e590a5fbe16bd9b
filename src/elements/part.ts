import { define } from './foundation/define.js';
import { GoPart } from './template-tags/template-tags.js';

define('go-part', GoPart);

export { GoPart };

declare global {
  interface HTMLElementTagNameMap {
    'go-part': GoPart;
  }
}
