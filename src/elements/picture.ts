import { define } from './foundation/define.js';
import { GoPicture } from './template-tags/template-tags.js';

define('go-picture', GoPicture);

export { GoPicture };

declare global {
  interface HTMLElementTagNameMap {
    'go-picture': GoPicture;
  }
}
