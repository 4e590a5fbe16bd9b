import './command.js';
import { define } from './foundation/define.js';
import { GoZoom } from './toolbar/go-zoom.js';

define('go-zoom', GoZoom);

export { GoZoom };

declare global {
  interface HTMLElementTagNameMap {
    'go-zoom': GoZoom;
  }
}
