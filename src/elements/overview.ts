import { define } from './foundation/define.js';
import { GoOverview } from './overview/go-overview.js';

define('go-overview', GoOverview);

export { GoOverview };

declare global {
  interface HTMLElementTagNameMap {
    'go-overview': GoOverview;
  }
}
