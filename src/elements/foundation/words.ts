import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { didYouMean } from '../../diagnostics/wording.js';

const ENGLISH = {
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
};

/** Every word that the elements show or speak. */
export type Words = typeof ENGLISH;

let current: Readonly<Words> = Object.freeze({ ...ENGLISH });
const hosts = new Set<ReactiveControllerHost>();

/** The words in use. */
export function getWords(): Readonly<Words> {
  return current;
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
