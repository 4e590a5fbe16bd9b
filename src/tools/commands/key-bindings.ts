import type { InputEvent } from '../input-event.js';
import type { CommandHandler } from './command-handler.js';

type Capable<Name> = Name extends `can${infer Command}` ? Uncapitalize<Command> : never;
/** A command that has a predicate. */
export type Command = Capable<keyof CommandHandler>;

/** "Mod" is Control or Command. */
const BINDINGS: Record<string, Command> = {
  Delete: 'deleteSelection',
  Backspace: 'deleteSelection',
  'Mod+x': 'cutSelection',
  'Shift+Delete': 'cutSelection',
  'Mod+c': 'copySelection',
  'Mod+Insert': 'copySelection',
  'Mod+v': 'pasteSelection',
  'Shift+Insert': 'pasteSelection',
  'Mod+a': 'selectAll',
  'Mod+z': 'undo',
  'Alt+Backspace': 'undo',
  'Mod+y': 'redo',
  'Mod+Shift+z': 'redo',
  'Alt+Shift+Backspace': 'redo',
  Space: 'scrollToPart',
  'Mod+Minus': 'decreaseZoom',
  NumpadSubtract: 'decreaseZoom',
  'Mod+Equal': 'increaseZoom',
  'Mod+Shift+Equal': 'increaseZoom',
  NumpadAdd: 'increaseZoom',
  'Mod+Digit0': 'resetZoom',
  'Mod+Numpad0': 'resetZoom',
  'Shift+z': 'zoomToFit',
  'Mod+g': 'groupSelection',
  'Mod+Shift+g': 'ungroupSelection',
  F2: 'editTextBlock',
  ContextMenu: 'showContextMenu',
  'Shift+F10': 'showContextMenu',
  'Mod+Shift+Backslash': 'showContextMenu',
  Escape: 'stopCommand',
};

/** The command that a key asks for. */
export function commandFor({ control, meta, alt, shift, key, commandKey }: InputEvent): Command | undefined {
  const isModified = control || meta;
  // Plus and minus are in other places on other layouts.
  const name = isModified && key === '+' ? 'Equal' : isModified && key === '-' ? 'Minus' : commandKey;
  const chord = `${isModified ? 'Mod+' : ''}${alt ? 'Alt+' : ''}${shift ? 'Shift+' : ''}${name}`;
  return Object.hasOwn(BINDINGS, chord) ? BINDINGS[chord] : undefined;
}

/** What the predicate of a command says. */
export function canRun(commands: CommandHandler, command: Command): boolean {
  return commands[`can${command[0].toUpperCase()}${command.slice(1)}` as `can${Capitalize<Command>}`]();
}

/** Scrolls for an arrow, Page Up, Page Down, Home or End. It answers whether the key was for the diagram. */
export function scrollByKey({ diagram, commandKey, shift, control, meta, alt }: InputEvent): boolean {
  const isModified = control || meta;
  const arrow = /^Arrow(.+)/.exec(commandKey)?.[1].toLowerCase() as 'up' | 'down' | 'left' | 'right' | undefined;
  const isPage = commandKey === 'PageUp' || commandKey === 'PageDown';
  if (alt || !(arrow || (isPage && !isModified) || commandKey === 'Home' || commandKey === 'End')) return false;
  const isAcross = arrow ? arrow === 'left' || arrow === 'right' : isPage ? shift : !isModified;
  const isBack = commandKey === 'PageUp' || commandKey === 'Home';
  if (!(isAcross ? diagram.allowHorizontalScroll : diagram.allowVerticalScroll)) return false;
  const direction = arrow ?? (isAcross ? (isBack ? 'left' : 'right') : isBack ? 'up' : 'down');
  diagram.scroll(arrow ? (isModified ? 'pixel' : 'line') : isPage ? 'page' : 'document', direction);
  return true;
}
