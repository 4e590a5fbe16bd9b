import { define } from './foundation/define.js';
import { GoPalette } from './palette/go-palette.js';

define('go-palette', GoPalette);

export { GoPalette };

declare global {
  interface HTMLElementTagNameMap {
    'go-palette': GoPalette;
  }
}
