/**
 * A long layout is a generator that yields its heavy, pure jobs. The same code then serves the synchronous path, which
 * does each job on the spot, and the background, which sends it to a worker.
 */
import type { Report } from '../../algorithms/graph/graph.js';
import type { Layout, LayoutSubject } from '../layout.js';

/** Functions that refer to nothing outside themselves, but to each other through the kit. */
export type Kit = Record<string, (...parameters: never[]) => unknown>;

/** A call of `kit[name](kit, input, report)`. */
export interface Job {
  readonly kit: Kit;
  readonly name: string;
  readonly input: unknown;
  /** The part of the whole layout's progress that it spans. */
  readonly span: readonly [number, number];
}

/** Yields jobs, and at last null, just before it changes any part. */
export type Steps<Result = void> = Generator<Job | null, Result, unknown>;

/** The method that gives a layout's {@link Steps}, or null if the program's own code needs it to run at once. */
export const backgroundSteps = Symbol('backgroundSteps');

export interface Deferrable {
  [backgroundSteps]?(subject: LayoutSubject): Steps | null;
}

/** For each layout that is under way in the background, what cancels it. */
export const cancellers = new WeakMap<Layout, () => void>();

type Algorithm = (kit: never, input: never) => unknown;

/** A step that has one job done, and answers its result. */
export function* perform<K extends Kit, Name extends keyof K & string>(
  kit: K,
  name: Name,
  input: K[Name] extends Algorithm ? Parameters<K[Name]>[1] : never,
  span: readonly [number, number],
): Steps<ReturnType<K[Name]>> {
  return (yield { kit, name, input, span }) as ReturnType<K[Name]>;
}

export function doJob({ kit, name, input }: Job): unknown {
  return (kit[name] as (kit: Kit, input: unknown, report?: Report) => unknown)(kit, input);
}

/** Runs steps to their end on this thread, starting with the result of the job that they wait for. */
export function runNow(steps: Steps, result?: unknown): void {
  try {
    for (let step = steps.next(result); !step.done;) step = steps.next(step.value && doJob(step.value));
  } finally {
    steps.return();
  }
}

/** Whether a layout has the given class's own version of each of these methods. */
export function inherits(layout: object, base: object, ...names: string[]): boolean {
  return names.every((name) => Reflect.get(layout, name) === Reflect.get(base, name));
}
