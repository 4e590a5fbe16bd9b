/** Random edits of every kind that a model has. Each picks its subjects by number, so any edit suits any model. */
import fc from 'fast-check';
import { Point } from '../../src/geometry/point.js';
import { GraphLinksModel, type Model, type ObjectData, TreeModel } from '../../src/model/index.js';

type Edit = (model: Model, first: number, second: number) => void;

const FIELDS = ['text', 'size', 'category', 'constructor', '7'];
const values = (): unknown[] => [undefined, null, 0, 'one', '', NaN, { inner: 1 }, new Point(1, 2), true];

function pick<T>(array: readonly T[], number: number): T {
  return array[number % array.length];
}

function onNode(action: (model: Model, data: ObjectData, number: number) => void): Edit {
  return (model, first, second) => {
    if (model.nodeDataArray.length > 0) action(model, pick(model.nodeDataArray, first), second);
  };
}

function onLink(action: (model: GraphLinksModel, data: ObjectData, number: number) => void): Edit {
  return (model, first, second) => {
    if (model instanceof GraphLinksModel && model.linkDataArray.length > 0)
      action(model, pick(model.linkDataArray, first), second);
  };
}

const EDITS: Record<string, Edit> = {
  addNode: (model, key) => model.addNodeData({ key: key % 8, items: [{ done: false }] }),
  addKeyless: (model) => model.addNodeData({ text: 'new' }),
  removeNode: onNode((model, data) => model.removeNodeData(data)),
  setField: onNode((model, data, number) => model.set(data, pick(FIELDS, number), pick(values(), number >> 2))),
  rename: onNode((model, data, key) => void (model.findNodeDataForKey(key % 12) || model.set(data, 'key', key % 12))),
  nest: onNode((model, data, key) =>
    model.set(data, model instanceof TreeModel ? 'parent' : 'group', key % 9 || undefined),
  ),
  comeBack: onNode((model, data) => {
    model.removeNodeData(data);
    model.addNodeData({ key: data.key });
    model.addNodeData(data);
  }),
  insertItem: onNode(
    (model, { items }, number) => items && model.insertArrayItem(items, number % (items.length + 1), { done: true }),
  ),
  removeItem: onNode(
    (model, { items }, number) => items?.length && model.removeArrayItem(items, number % items.length),
  ),
  editItem: onNode((model, { items }, number) => items?.length && model.set(pick(items, number), 'done', number)),
  setModelData: (model, first, second) => model.set(model.modelData, pick(FIELDS, first), second),
  replaceModelData: (model, first) => (model.modelData = { fresh: first }),
  replaceNodes: (model, first) => (model.nodeDataArray = [{ key: first % 8 }, ...model.nodeDataArray.slice(1)]),
  merge: (model, first) =>
    model.mergeNodeDataArray([...model.nodeDataArray.slice(1).map((data) => ({ ...data, size: first })), { key: 3 }]),
  addLink: (model, from, to) => model instanceof GraphLinksModel && model.addLinkData({ from: from % 8, to: to % 8 }),
  removeLink: onLink((model, data) => model.removeLinkData(data)),
  relink: onLink((model, data, key) => model.set(data, key % 2 ? 'from' : 'to', key % 9 || undefined)),
  addLabel: onLink((model, data, key) => model.addLabelKeyForLinkData(data, key % 8)),
  removeLabel: onLink((model, data, key) => model.removeLabelKeyForLinkData(data, pick(data.labels ?? [0], key))),
  abandon: onNode((model, data) => {
    model.startTransaction();
    model.set(data, 'abandoned', true);
    model.removeNodeData(data);
    model.rollbackTransaction();
  }),
};

export type Step = [edit: string, first: number, second: number][];

/** Several transactions of several edits each. */
export const steps: fc.Arbitrary<Step[]> = fc.array(
  fc.array(fc.tuple(fc.constantFrom(...Object.keys(EDITS)), fc.nat(99), fc.nat(99)), { maxLength: 6 }),
  { maxLength: 8 },
);

export function perform(model: Model, step: Step): void {
  for (const [name, first, second] of step) EDITS[name](model, first, second);
}

export function startingModel(isTree: boolean): Model {
  const nodes = [0, 1, 2, 3].map((key) => ({ text: `node ${key}`, key, items: [{ done: false }] }));
  if (isTree) return new TreeModel(nodes);
  const links = [1, 2].map((to) => ({ from: 0, to }));
  return new GraphLinksModel(nodes, links, { linkKeyProperty: 'key', linkLabelKeysProperty: 'labels' });
}
