import { define } from './foundation/define.js';
import { GoShape } from './template-tags/template-tags.js';

define('go-shape', GoShape);

export { GoShape };

declare global {
  interface HTMLElementTagNameMap {
    'go-shape': GoShape;
  }
}
