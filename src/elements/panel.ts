import { define } from './foundation/define.js';
import { GoPanel } from './template-tags/template-tags.js';

define('go-panel', GoPanel);

export { GoPanel };

declare global {
  interface HTMLElementTagNameMap {
    'go-panel': GoPanel;
  }
}
