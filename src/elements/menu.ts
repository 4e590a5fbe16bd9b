import './menu-item.js';
import { define } from './foundation/define.js';
import { GoMenu } from './menu/go-menu.js';

define('go-menu', GoMenu);

export { GoMenu };

declare global {
  interface HTMLElementTagNameMap {
    'go-menu': GoMenu;
  }
}
