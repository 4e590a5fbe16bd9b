/** Something that went wrong, or was repaired, without stopping the diagram. */
export interface Problem {
  readonly message: string;
  readonly cause?: unknown;
  readonly severity: 'error' | 'warning';
}

type ProblemListener = (problem: Problem) => void;

const listeners = new WeakMap<object, Set<ProblemListener>>();

/** Takes over the problems of a diagram or a model from the console, until the returned function is called. */
export function listenForProblems(source: object, listener: ProblemListener): () => void {
  const own = listeners.get(source) ?? new Set();
  listeners.set(source, own.add(listener));
  return () => void own.delete(listener);
}

/** Tells whoever listens to the diagram or model, and the console if nobody does. */
export function reportProblem(source: object | null, problem: Problem): void {
  const own = source && listeners.get(source);
  if (own?.size) {
    for (const listener of [...own]) listener(problem);
    return;
  }
  const details = problem.cause === undefined ? [] : [problem.cause];
  console[problem.severity === 'error' ? 'error' : 'warn'](problem.message, ...details);
}

/** The message of anything that can be thrown. */
export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

/** Reports what `what`, such as "A ChangedSelection listener", has thrown. */
export function reportFailure(source: object | null, what: string, cause: unknown): void {
  reportProblem(source, { message: `${what} failed: ${messageOf(cause)}`, cause, severity: 'error' });
}

/** A diagram or a model, as far as its transactions go. */
interface Transacting {
  readonly undoManager?: { readonly transactionLevel: number; rollbackTransaction(): boolean };
}

/**
 * Runs the app's own code. If that throws, any transaction that it left open is rolled back, the fault is reported,
 * and the result is undefined.
 */
export function guarded<T>(source: object | null, what: string, action: () => T): T | undefined {
  const history = (source as Transacting | null)?.undoManager;
  const level = history?.transactionLevel ?? 0;
  try {
    return action();
  } catch (cause) {
    for (let open = history?.transactionLevel ?? 0; open > level; open--) history!.rollbackTransaction();
    reportFailure(source, what, cause);
    return undefined;
  }
}
