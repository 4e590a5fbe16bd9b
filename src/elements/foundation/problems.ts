import { type Problem, reportProblem } from '../../diagnostics/problems.js';
import { GoErrorEvent } from '../events/diagram-events.js';

/** Fires `go-error`. As with the window's own `error`, the console hears of it unless a listener prevents that. */
export function announceProblem(element: Element, { message, cause, severity }: Problem): void {
  if (element.dispatchEvent(new GoErrorEvent({ message, cause, severity }))) {
    reportProblem(null, { message, cause, severity });
  }
}
