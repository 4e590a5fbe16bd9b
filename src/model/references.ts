/** The places where data names a node by its key. */
import { describeValue } from '../diagnostics/wording.js';
import type { DataCollection } from './data-collection.js';
import { isKey, readField, readKey } from './fields.js';
import { Findings } from './findings.js';
import { collections, references } from './internals.js';
import type { Model } from './model.js';
import type { DataProperty, DataValue, Key, ObjectData } from './types.js';

/** One kind of reference, such as the "to" end of links. */
export interface Reference {
  /** What the named node is to the data, for messages. */
  readonly role: string;
  readonly holders: DataCollection;
  /** Where the data holds the key, or an array of keys. */
  property(): DataProperty<DataValue>;
  write(data: ObjectData, value: DataValue): void;
}

/** Makes all that named one key name another. */
export function redirect({ holders, property, write }: Reference, oldKey: Key, newKey: Key): void {
  for (const data of [...holders.settle()]) {
    const named: unknown = readField(data, property());
    if (named === oldKey) write(data, newKey);
    else if (Array.isArray(named) && named.includes(oldKey))
      write(
        data,
        named.map((key) => (key === oldKey ? newKey : key)),
      );
  }
}

function findMissing(model: Model, { role, holders, property }: Reference, findings: Findings): void {
  const [nodes] = model[collections];
  const field = property();
  const check = (key: unknown, index: number): void => {
    if (!isKey(key) || key === '' || nodes.find(key)) return;
    findings.add(() => {
      const twin = typeof key === 'string' ? Number(key) : String(key);
      const hint = nodes.find(twin) ? ` There is one with the ${typeof twin} ${describeValue(twin)}.` : '';
      return `${holders.name}[${index}] has ${describeValue(key)} as its ${role}, but that node is missing.${hint}`;
    });
  };
  const array = field === '' ? [] : holders.settle();
  for (let index = 0; index < array.length; index++) {
    const named: unknown = readField(array[index], field);
    if (Array.isArray(named)) for (const key of named) check(key, index);
    else if (named !== undefined) check(named, index);
  }
}

function findCycles({ role, holders, property }: Reference, findings: Findings): void {
  const field = property();
  const walkOf = new Map<ObjectData, number>();
  holders.settle().forEach((start, walk) => {
    let data: ObjectData | null = readKey(start, field) === undefined ? null : start;
    for (; data && !walkOf.has(data); data = holders.find(readKey(data, field))) walkOf.set(data, walk);
    if (!data || walkOf.get(data) !== walk) return;
    const key = describeValue(holders.keyOf(data));
    findings.add(() => `The node ${key} is in a cycle: it is its own ${role}, directly or through others.`);
  });
}

/** Warns of references to missing nodes, and of cycles of parents or groups. The data stays as it is. */
export function checkReferences(model: Model): void {
  const missing = new Findings();
  const cycles = new Findings();
  for (const reference of model[references]) {
    findMissing(model, reference, missing);
    if (reference.holders.kind === 'node') findCycles(reference, cycles);
  }
  missing.report(model);
  cycles.report(model);
}
