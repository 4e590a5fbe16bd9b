import './field.js';
import { define } from './foundation/define.js';
import { GoInspector } from './inspector/go-inspector.js';

define('go-inspector', GoInspector);

export { GoInspector };

declare global {
  interface HTMLElementTagNameMap {
    'go-inspector': GoInspector;
  }
}
