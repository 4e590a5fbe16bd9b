/** The places where data names a node by its key. */
import { describeValue } from '../diagnostics/wording.js';
import type { DataCollection } from './data-collection.js';
import { Findings } from './findings.js';
import { references } from './internals.js';
import type { Model } from './model.js';
import type { DataValue, Key, ObjectData } from './types.js';

/** One kind of reference, such as the "to" end of links. */
export interface Reference {
  /** What the named node is to the data, for messages. */
  readonly role: string;
  readonly holders: DataCollection;
  read(data: ObjectData): Key | Key[];
  write(data: ObjectData, value: DataValue): void;
}

/** Makes all that named one key name another. */
export function redirect({ holders, read, write }: Reference, oldKey: Key, newKey: Key): void {
  for (const data of [...holders.settle()]) {
    const named = read(data);
    if (named === oldKey) write(data, newKey);
    else if (Array.isArray(named) && named.includes(oldKey))
      write(
        data,
        named.map((key) => (key === oldKey ? newKey : key)),
      );
  }
}

function findMissing(model: Model, { role, holders, read }: Reference, findings: Findings): void {
  const check = (key: Key, index: number): void => {
    if (key === undefined || key === '' || model.findNodeDataForKey(key)) return;
    findings.add(() => {
      const twin = typeof key === 'string' ? Number(key) : String(key);
      const hint = model.findNodeDataForKey(twin)
        ? ` There is one with the ${typeof twin} ${describeValue(twin)}.`
        : '';
      return `${holders.name}[${index}] has ${describeValue(key)} as its ${role}, but that node is missing.${hint}`;
    });
  };
  holders.settle().forEach((data, index) => {
    const named = read(data);
    if (Array.isArray(named)) for (const key of named) check(key, index);
    else check(named, index);
  });
}

function findCycles(model: Model, { role, holders, read }: Reference, findings: Findings): void {
  const walkOf = new Map<ObjectData, number>();
  holders.settle().forEach((start, walk) => {
    let data: ObjectData | null = read(start) === undefined ? null : start;
    for (; data && !walkOf.has(data); data = holders.find(read(data) as Key)) walkOf.set(data, walk);
    if (!data || walkOf.get(data) !== walk) return;
    const key = describeValue(model.getKeyForNodeData(data));
    findings.add(() => `The node ${key} is in a cycle: it is its own ${role}, directly or through others.`);
  });
}

/** Warns of references to missing nodes, and of cycles of parents or groups. The data stays as it is. */
export function checkReferences(model: Model): void {
  const missing = new Findings();
  const cycles = new Findings();
  for (const reference of model[references]) {
    findMissing(model, reference, missing);
    if (reference.holders.kind === 'node') findCycles(model, reference, cycles);
  }
  missing.report(model);
  cycles.report(model);
}
