import { define } from './foundation/define.js';
import { GoCommand } from './toolbar/go-command.js';

define('go-command', GoCommand);

export { GoCommand };

declare global {
  interface HTMLElementTagNameMap {
    'go-command': GoCommand;
  }
}
