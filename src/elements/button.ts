import { define } from './foundation/define.js';
import { GoButton } from './template-tags/template-tags.js';

define('go-button', GoButton);

export { GoButton };

declare global {
  interface HTMLElementTagNameMap {
    'go-button': GoButton;
  }
}
