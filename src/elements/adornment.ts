import { define } from './foundation/define.js';
import { GoAdornment } from './template-tags/template-tags.js';

define('go-adornment', GoAdornment);

export { GoAdornment };

declare global {
  interface HTMLElementTagNameMap {
    'go-adornment': GoAdornment;
  }
}
