/** The keyboard in a context menu that is drawn on the canvas. A menu made of HTML has the focus, and its own keys. */
import type { Diagram } from '../../diagram/diagram.js';
import type { GraphObject } from '../../objects/graph-object.js';
import { isAdornment } from '../../objects/roles.js';
import { objectsIn } from './descriptions.js';
import type { FocusCursor } from './focus-cursor.js';
import { clickOn } from './keyboard-gestures.js';

/** The item after another in a ring, or with -1 before it. */
export function cycle<T>(items: T[], current: T | null, sign: number): T | undefined {
  const index = items.indexOf(current!);
  return items.at(index < 0 ? Math.min(0, sign) : (index + sign) % items.length);
}

export const isButton = (object: GraphObject): boolean => !!object.click && object.isEnabledObject();

/** It answers whether such a menu is open and has used the key. */
export function menuKeyDown(diagram: Diagram, cursor: FocusCursor, key: string): boolean {
  const tool = diagram.toolManager.contextMenuTool;
  const menu = tool?.currentContextMenu;
  if (!isAdornment(menu)) return false;
  diagram.maybeUpdate();
  const { object } = cursor;
  if (key.startsWith('Arrow')) {
    const next = cycle(objectsIn(menu).filter(isButton), object, /Up|Left/.test(key) ? -1 : 1);
    if (next) cursor.moveTo(next);
  } else if ((key === 'Enter' || key === ' ') && object?.part === menu) {
    clickOn(object, 1);
    tool.maybeStopTool(object);
  } else if (key === 'Escape' || key === 'Tab') tool.stopTool();
  else return false;
  return true;
}
