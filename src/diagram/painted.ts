import type { Diagram } from './diagram.js';
import { engine } from './internals.js';

/** Settles once all that has changed in a diagram so far is laid out and painted. */
export function whenPainted(diagram: Diagram): Promise<void> {
  return diagram[engine].cycle.whenPainted();
}
