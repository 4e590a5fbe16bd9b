import { canRun, type Command } from '../commands/key-bindings.js';
import { respond } from '../recovery.js';
import type { ContextMenuTool } from './context-menu-tool.js';

const ITEMS: [Command, string][] = [
  ['cutSelection', 'Cut'],
  ['copySelection', 'Copy'],
  ['pasteSelection', 'Paste'],
  ['deleteSelection', 'Delete'],
  ['editTextBlock', 'Edit text'],
  ['groupSelection', 'Group'],
  ['ungroupSelection', 'Ungroup'],
  ['selectAll', 'Select all'],
  ['undo', 'Undo'],
  ['redo', 'Redo'],
  ['zoomToFit', 'Zoom to fit'],
];
/** The pixels that the menu keeps from the finger. */
const GAP = 24;

/** Shows the commands that can be used now, above the finger if there is room. It answers null if there are none. */
export function showTouchMenu(tool: ContextMenuTool): HTMLElement | null {
  const { diagram } = tool;
  const { div, commandHandler: commands } = diagram;
  const items = ITEMS.filter(([command]) => canRun(commands, command));
  if (!div || items.length === 0) return null;
  const menu = Object.assign(div.ownerDocument.createElement('div'), { className: 'goCXforeground', role: 'menu' });
  menu.style.cssText =
    'position:absolute;left:0;z-index:3;display:flex;flex-wrap:wrap;box-sizing:border-box;max-width:min(100%,340px);' +
    'padding:4px;border-radius:10px;background:var(--go-background,Canvas);color:var(--go-text,CanvasText);' +
    'box-shadow:0 0 0 1px #8884,0 6px 20px #0003;font:15px system-ui;user-select:none';
  for (const [command, textContent] of items) {
    const button = Object.assign(div.ownerDocument.createElement('button'), {
      type: 'button',
      className: 'goCXa',
      role: 'menuitem',
      textContent,
    });
    button.style.cssText = 'all:unset;padding:12px 14px;cursor:pointer';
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
