import './command.js';
import { define } from './foundation/define.js';
import { GoToolbar } from './toolbar/go-toolbar.js';

define('go-toolbar', GoToolbar);

export { GoToolbar };

declare global {
  interface HTMLElementTagNameMap {
    'go-toolbar': GoToolbar;
  }
}
