import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { didYouMean } from '../../diagnostics/wording.js';
import { SPOKEN_WORDS } from '../access/spoken-words.js';

const ENGLISH = {
  ...SPOKEN_WORDS,
  /** The accessible name of a diagram that has no `label`. */
  diagram: 'Diagram',
  /** The accessible name of a palette that has no `label`. */
  palette: 'Palette',
  /** The accessible name of an overview that has no `label`. */
  overview: 'Overview',
  /** Shown while `src` is being fetched. */
  loading: 'Loading…',
  /** Shown above the reason when `src` could not be opened. */
  loadFailed: 'The diagram could not be opened.',
  /** The button that fetches `src` again. */
  retry: 'Try again',
  /** Shown while a layout runs in the background. */
  arranging: 'Arranging…',
  /** The text of a group that the user has just made. */
  newGroup: 'Group',
  /** The accessible names of the controls that have no `label`. */
  toolbar: 'Diagram tools',
  zoom: 'Zoom',
  menu: 'Actions',
  search: 'Search',
  inspector: 'Properties',
  /** The commands, each under its own name in camel case. */
  undo: 'Undo',
  redo: 'Redo',
  cut: 'Cut',
  copy: 'Copy',
  paste: 'Paste',
  delete: 'Delete',
  rename: 'Rename',
  move: 'Move',
  connect: 'Link to…',
  resize: 'Resize',
  rotate: 'Rotate',
  reshape: 'Reshape',
  reconnect: 'Reconnect',
  selectAll: 'Select all',
  group: 'Group',
  ungroup: 'Ungroup',
  collapse: 'Collapse',
  expand: 'Expand',
  zoomIn: 'Zoom in',
  zoomOut: 'Zoom out',
  zoomReset: 'Reset zoom',
  zoomToFit: 'Zoom to fit',
  exportSvg: 'Download SVG',
  exportPng: 'Download PNG',
  exportJson: 'Download JSON',
  /** What a search has found, before and after the user goes to a match. */
  matches: '{count} found',
  matchPosition: '{index} of {count}',
  noMatches: 'No matches',
  previousMatch: 'Previous match',
  nextMatch: 'Next match',
  /** What an inspector says of the selection. */
  nothingSelected: 'Select something to edit it.',
  noFields: 'There is nothing to edit.',
  selectionSize: '{count} selected',
  /** Stands for a value in which the selected parts differ. */
  mixed: 'Mixed',
  /** The accessible name of the swatch beside a colour field. */
  pickColor: 'Pick {label}',
  /** Said of a text in a colour field that is no colour. */
  notAColor: 'Enter a colour, such as teal or #3563e9.',
};

/** Every word that the elements show or speak. */
export type Words = typeof ENGLISH;

let current: Readonly<Words> = Object.freeze({ ...ENGLISH });
const hosts = new Set<ReactiveControllerHost>();

/** The words in use. */
export function getWords(): Readonly<Words> {
  return current;
}

/** A word of the table, with values in the place of its braces. Numbers are rounded. */
export function phrase(word: keyof Words, values: Record<string, unknown> = {}): string {
  return getWords()[word].replace(/\{(\w+)\}/g, (whole, name: string) => {
    const value = values[name] ?? whole;
    return String(typeof value === 'number' ? Math.round(value) : value);
  });
}

/** Replaces words in every element on the page. Those that are not given return to English. */
export function setWords(words: Partial<Words>): void {
  for (const name of Object.keys(words)) {
    if (Object.hasOwn(ENGLISH, name)) continue;
    throw new RangeError(`There is no word called "${name}".${didYouMean(name, Object.keys(ENGLISH))}`);
  }
  current = Object.freeze({ ...ENGLISH, ...words });
  for (const host of hosts) host.requestUpdate();
}

/** Has an element rendered again when the words are replaced. */
export class WordsController implements ReactiveController {
  readonly #host: ReactiveControllerHost;

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
    host.addController(this);
  }

  hostConnected(): void {
    hosts.add(this.#host);
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    hosts.delete(this.#host);
  }
}
