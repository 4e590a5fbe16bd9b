import { reportProblem } from '../diagnostics/problems.js';
import type { Model } from './model.js';

const MOST_SHOWN = 5;

/** Gathers flaws of one kind into one warning, so that a large file cannot flood the console. */
export class Findings {
  readonly #shown: string[] = [];
  #count = 0;

  add(describe: () => string): void {
    if (this.#count++ < MOST_SHOWN) this.#shown.push(describe());
  }

  report(model: Model): void {
    if (this.#count === 0) return;
    const rest = this.#count > MOST_SHOWN ? ` The same goes for ${this.#count - MOST_SHOWN} more.` : '';
    reportProblem(model, { message: this.#shown.join(' ') + rest, severity: 'warning' });
  }
}
