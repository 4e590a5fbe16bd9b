import { guarded } from '../diagnostics/problems.js';
import { describeValue, didYouMean } from '../diagnostics/wording.js';
import type { Diagram } from './diagram.js';
import { DIAGRAM_EVENT_NAMES, DiagramEvent, type DiagramEventHandler } from './diagram-event.js';

const NAMES = new Map<string, string>(DIAGRAM_EVENT_NAMES.map((name) => [name.toLowerCase(), name]));

/** Whether a word, in any letter case, names a DiagramEvent. */
export function isDiagramEventName(name: string): boolean {
  return NAMES.has(name.toLowerCase());
}

function properName(name: string): string {
  const known = NAMES.get(String(name).toLowerCase());
  if (known) return known;
  throw new RangeError(`There is no DiagramEvent ${describeValue(name)}.${didYouMean(String(name), NAMES.values())}`);
}

/** Those who listen for a diagram's DiagramEvents. One that throws is reported, and the others are still called. */
export class DiagramListeners {
  /** These hear every event, after the listeners of its name. */
  readonly ofAll = new Set<DiagramEventHandler>();
  readonly #byName = new Map<string, DiagramEventHandler[]>();
  readonly #diagram: Diagram;

  constructor(diagram: Diagram) {
    this.#diagram = diagram;
  }

  add(name: string, listener: DiagramEventHandler): void {
    if (typeof listener !== 'function') {
      throw new TypeError(`A listener for ${name} must be a function, not ${describeValue(listener)}.`);
    }
    const key = properName(name);
    this.#byName.set(key, [...(this.#byName.get(key) ?? []), listener]);
  }

  remove(name: string, listener: DiagramEventHandler): void {
    const key = properName(name);
    const all = this.#byName.get(key) ?? [];
    if (all.includes(listener)) this.#byName.set(key, all.toSpliced(all.indexOf(listener), 1));
  }

  raise(name: string, subject: unknown = null, parameter: unknown = null): DiagramEvent {
    const diagram = this.#diagram;
    const event = Object.assign(new DiagramEvent(), { diagram, name: properName(name), subject, parameter });
    for (const listener of [...(this.#byName.get(event.name) ?? []), ...this.ofAll]) {
      guarded(diagram, `A ${event.name} listener`, () => listener(event));
    }
    return event;
  }
}
