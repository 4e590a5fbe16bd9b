import { listenForProblems } from '../../src/diagnostics/problems.js';

/** The messages that a model or a diagram reports from now on. The array grows as they come. */
export function problemsOf(source: object): string[] {
  const messages: string[] = [];
  listenForProblems(source, ({ message }) => messages.push(message));
  return messages;
}
