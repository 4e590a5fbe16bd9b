/** What a menu and a submenu share: the box, and the keys that move in it. */
import { css } from 'lit';
import { rove } from '../controls/roving.js';
import type { GoMenuItem } from './go-menu-item.js';

export const menuStyles = css`
  .box {
    inset: 0 auto auto 0;
    min-inline-size: 176px;
    max-block-size: calc(100dvh - 12px);
    margin: 0;
    outline: 0;
    box-shadow: var(--_shadow);
    user-select: none;
  }
  hr,
  ::slotted(hr) {
    margin: 4px -4px;
    border: 0;
    border-block-start: 1px solid var(--_border);
  }
`;

/** The items that show in a menu or an item, without those of their submenus. */
export function itemsIn(root: ParentNode): GoMenuItem[] {
  const all = [...root.querySelectorAll('go-menu-item')];
  return all.filter((item) => item.offsetHeight > 0 && !all.some((other) => other !== item && other.contains(item)));
}

/** Moves the focus for an arrow key, Home, End or the first letter of an item. */
export function moveAmong(items: GoMenuItem[], event: KeyboardEvent): void {
  if (!/^\S$/.test(event.key)) return rove(event, items, ['ArrowUp', 'ArrowDown']);
  const after = items.findIndex((item) => item.matches(':focus-within')) + 1;
  const textOf = (item: GoMenuItem): string => (item.renderRoot.textContent!.trim() || item.textContent).trim();
  [...items.slice(after), ...items]
    .find((item) => textOf(item).toLowerCase().startsWith(event.key.toLowerCase()))
    ?.focus();
}
