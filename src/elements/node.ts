import { define } from './foundation/define.js';
import { GoNode } from './template-tags/template-tags.js';

define('go-node', GoNode);

export { GoNode };

declare global {
  interface HTMLElementTagNameMap {
    'go-node': GoNode;
  }
}
