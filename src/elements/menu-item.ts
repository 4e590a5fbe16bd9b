import { define } from './foundation/define.js';
import { GoMenuItem } from './menu/go-menu-item.js';

define('go-menu-item', GoMenuItem);

export { GoMenuItem };

declare global {
  interface HTMLElementTagNameMap {
    'go-menu-item': GoMenuItem;
  }
}
