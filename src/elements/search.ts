import { define } from './foundation/define.js';
import { GoSearch } from './search/go-search.js';

define('go-search', GoSearch);

export { GoSearch };

declare global {
  interface HTMLElementTagNameMap {
    'go-search': GoSearch;
  }
}
