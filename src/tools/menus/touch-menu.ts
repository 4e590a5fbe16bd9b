import type { Diagram } from '../../diagram/diagram.js';
import { canRun } from '../commands/key-bindings.js';
import { respond } from '../recovery.js';
import type { ContextMenuTool } from './context-menu-tool.js';

const ITEMS = [
  ['cutSelection', 'cut', 'Cut'],
  ['copySelection', 'copy', 'Copy'],
  ['pasteSelection', 'paste', 'Paste'],
  ['deleteSelection', 'delete', 'Delete'],
  ['editTextBlock', 'rename', 'Edit text'],
  ['groupSelection', 'group', 'Group'],
  ['ungroupSelection', 'ungroup', 'Ungroup'],
  ['selectAll', 'selectAll', 'Select all'],
  ['undo', 'undo', 'Undo'],
  ['redo', 'redo', 'Redo'],
  ['zoomToFit', 'zoomToFit', 'Zoom to fit'],
] as const;

/** For a diagram that has a table of words, what gives the present one. */
export const touchMenuWords = new WeakMap<Diagram, () => Record<(typeof ITEMS)[number][1] | 'menu', string>>();

/** The pixels that the menu keeps from the finger. */
const GAP = 24;

/** Shows the commands that can be used now, above the finger if there is room. It answers null if there are none. */
export function showTouchMenu(tool: ContextMenuTool): HTMLElement | null {
  const { diagram } = tool;
  const { div, commandHandler: commands } = diagram;
  const items = ITEMS.filter(([command]) => canRun(commands, command));
  if (!div || items.length === 0) return null;
  const menu = Object.assign(div.ownerDocument.createElement('div'), { className: 'goCXforeground', role: 'menu' });
  const words = touchMenuWords.get(diagram)?.();
  menu.ariaLabel = words?.menu ?? 'Actions';
  menu.style.cssText =
    'position:absolute;left:0;z-index:3;display:flex;flex-wrap:wrap;box-sizing:border-box;max-width:min(100%,340px);' +
    'padding:4px;border-radius:10px;background:var(--go-surface,Canvas);color:var(--go-text,CanvasText);' +
    'box-shadow:0 0 0 1px #8884,0 6px 20px #0003;font:var(--go-font,15px system-ui);user-select:none';
  for (const [command, word, english] of items) {
    const button = Object.assign(div.ownerDocument.createElement('button'), {
      type: 'button',
      className: 'goCXa',
      role: 'menuitem',
      textContent: words?.[word] ?? english,
    });
    button.style.cssText = 'all:unset;flex:auto;text-align:center;padding:14px;cursor:pointer';
    button.onclick = () =>
      respond(diagram, () => {
        tool.stopTool();
        diagram.doFocus();
        if (command === 'pasteSelection') commands.pasteSelection(tool.mouseDownPoint);
        else commands[command]();
      });
    menu.append(button);
  }
  div.append(menu);
  const { x, y } = diagram.lastInput.viewPoint;
  const { offsetWidth: width, offsetHeight: height } = menu;
  menu.style.left = `${Math.max(0, Math.min(x - width / 2, div.clientWidth - width - 1))}px`;
  menu.style.top = `${y - height - GAP >= 0 ? y - height - GAP : y + GAP}px`;
  return menu;
}
