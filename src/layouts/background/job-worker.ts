import type { Report } from '../../algorithms/graph/graph.js';
import type { Job, Kit } from './steps.js';

interface Scope {
  onmessage: (event: { data: Pick<Job, 'name' | 'input'> }) => void;
  postMessage(message: { progress: number } | { result: unknown }): void;
}

interface ScriptPolicy {
  createScriptURL(url: string): string;
}

/** The worker's main function. Like those of a kit, it is sent as text. */
function serve(scope: Scope, kit: Record<string, (kit: unknown, input: unknown, report: Report) => unknown>): void {
  scope.onmessage = ({ data }) => {
    let told = 0;
    const result = kit[data.name](kit, data.input, (progress) => {
      if (progress >= told + 0.02) scope.postMessage({ progress: (told = progress) });
    });
    scope.postMessage({ result });
  };
}

/** The script of a worker that does a kit's jobs. It is made of the functions as they were loaded, so any bundler will do. */
function workerSource(kit: Kit): string {
  const members = Object.entries(kit).map(([name, member]) => `${JSON.stringify(name)}:${String(member)}`);
  return `"use strict";(${String(serve)})(self,{${members.join()}})`;
}

const urls = new Map<Kit, string>();
let policy: ScriptPolicy | undefined;

function scriptOf(kit: Kit): string {
  const url = urls.get(kit) ?? URL.createObjectURL(new Blob([workerSource(kit)], { type: 'text/javascript' }));
  urls.set(kit, url);
  const { trustedTypes } = globalThis as {
    trustedTypes?: { createPolicy(name: string, rules: ScriptPolicy): ScriptPolicy };
  };
  try {
    // The policy stays in this module, which gives it only the addresses made above.
    policy ??= trustedTypes?.createPolicy('graph-objects-layout', { createScriptURL: (own) => own });
  } catch {
    // A page may limit the names of policies, and yet take a plain address.
  }
  return policy?.createScriptURL(url) ?? url;
}

/** Does jobs of one kit in a worker, one at a time. */
export class JobWorker {
  #worker: Worker | null = null;

  /** Rejects if the page forbids the worker, or the job fails there. After {@link stop} it never settles. */
  run({ kit, name, input }: Job, report: Report): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const worker = (this.#worker ??= new Worker(scriptOf(kit), { name: 'graph-objects layout' }));
      worker.onmessage = ({ data }: MessageEvent<Parameters<Scope['postMessage']>[0]>) =>
        'result' in data ? resolve(data.result) : report(data.progress);
      worker.onerror = (event) => {
        event.preventDefault();
        reject(new Error(event.message));
      };
      worker.postMessage({ name, input });
    });
  }

  stop(): void {
    if (this.#worker) this.#worker.onmessage = null;
    this.#worker?.terminate();
    this.#worker = null;
  }
}
