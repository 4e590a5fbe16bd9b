import { define } from './foundation/define.js';
import { GoDiagram } from './diagram/go-diagram.js';

define('go-diagram', GoDiagram);

export { GoDiagram };

declare global {
  interface HTMLElementTagNameMap {
    'go-diagram': GoDiagram;
  }
}
