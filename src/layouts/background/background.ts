import type { Diagram } from '../../diagram/diagram.js';
import type { Layout } from '../layout.js';
import { JobWorker } from './job-worker.js';
import { backgroundSteps, cancellers, type Deferrable, doJob, type Job, runNow, type Steps } from './steps.js';

/** A smaller graph is laid out sooner than a worker would be worth it. */
const LEAST_PARTS = 1000;

/** Hears a layout's progress from 0 to 1, and null when it has ended or was cancelled. */
export type ProgressListener = (progress: number | null) => void;

interface Run {
  readonly layout: Layout;
  readonly steps: Steps;
  readonly worker: JobWorker;
  /** Set once the rest belongs in an update: it commits the result, or does the jobs that the worker could not. */
  finish: (() => void) | null;
}

const backgrounds = new WeakMap<Diagram, Background>();

/** Runs a diagram's layout in a worker. The diagram's layout phase starts, cancels and finishes the runs. */
export class Background {
  readonly #listener: ProgressListener;
  #run: Run | null = null;
  /** Once a worker has failed, the page evidently forbids them. */
  #isForbidden = false;

  constructor(listener: ProgressListener) {
    this.#listener = listener;
  }

  /** Whether a layout has been started, and has neither finished nor been cancelled. */
  get isBusy(): boolean {
    return this.#run !== null;
  }

  /** Whether {@link finish} has something to do. */
  get isReady(): boolean {
    return Boolean(this.#run?.finish);
  }

  /** Answers false if the layout had better run at once. `wake` is called when it {@link isReady}, or was cancelled. */
  start(layout: Layout & Deferrable, diagram: Diagram, wake: () => void): boolean {
    this.cancel();
    if (this.#isForbidden || diagram.nodes.count + diagram.links.count < LEAST_PARTS) return false;
    const steps = layout[backgroundSteps]?.(diagram);
    if (!steps) return false;
    const run: Run = { layout, steps, worker: new JobWorker(), finish: null };
    const handOver = (finish: () => void): void => {
      run.worker.stop();
      run.finish = finish;
      wake();
    };
    const send = (job: Job | null | void): void => {
      if (!job) return handOver(() => runNow(steps));
      const [start, end] = job.span;
      this.#listener(start);
      if (this.#run !== run) return;
      run.worker
        .run(job, (done) => this.#listener(start + done * (end - start)))
        .then(receive, () => {
          if (this.#run !== run) return;
          this.#isForbidden = true;
          handOver(() => runNow(steps, doJob(job)));
        });
    };
    const receive = (result: unknown): void => {
      if (this.#run !== run) return;
      try {
        send(steps.next(result).value);
      } catch (cause) {
        handOver(() => {
          throw cause;
        });
      }
    };
    const first = steps.next().value;
    if (!first) {
      runNow(steps);
      return true;
    }
    this.#run = run;
    cancellers.set(layout, () => {
      this.cancel();
      wake();
    });
    send(first);
    return true;
  }

  /** Commits the result. It throws what the layout has thrown. */
  finish(): void {
    const run = this.#end();
    try {
      run?.finish?.();
    } finally {
      this.#listener(null);
    }
  }

  cancel(): void {
    const run = this.#end();
    if (!run) return;
    run.steps.return();
    this.#listener(null);
  }

  #end(): Run | null {
    const run = this.#run;
    this.#run = null;
    run?.worker.stop();
    if (run) cancellers.delete(run.layout);
    return run;
  }
}

/** What runs a diagram's layout in the background, if {@link layOutInBackground} was called for it. */
export function backgroundOf(diagram: Diagram): Background | undefined {
  return backgrounds.get(diagram);
}

/** Has a diagram's large layouts run in a worker, until the returned function is called. */
export function layOutInBackground(diagram: Diagram, listener: ProgressListener): () => void {
  const background = new Background(listener);
  backgrounds.set(diagram, background);
  return () => {
    if (backgrounds.get(diagram) !== background) return;
    backgrounds.delete(diagram);
    if (!background.isBusy) return;
    diagram.layout.isValidLayout = false;
    cancellers.get(diagram.layout)?.();
  };
}
