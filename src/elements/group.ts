import { define } from './foundation/define.js';
import { GoGroup } from './template-tags/template-tags.js';

define('go-group', GoGroup);

export { GoGroup };

declare global {
  interface HTMLElementTagNameMap {
    'go-group': GoGroup;
  }
}
