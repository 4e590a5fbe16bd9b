import { listenForProblems } from '../../diagnostics/problems.js';
import { checkDataArray } from '../data-collection.js';
import { readField, requireData, writeField } from '../fields.js';
import { collections, leftovers } from '../internals.js';
import type { Model } from '../model.js';
import { checkReferences } from '../references.js';
import { CALLBACK, checkSetting, settingsOf } from '../settings.js';
import type { ObjectData } from '../types.js';
import { keepNames } from '../writing/saved-names.js';
import { readDocument, type SavedDocument } from './read-document.js';

type ModelClass = (new () => Model) & { prototype: Model };

const classes = new Map<string, ModelClass>();

/** Makes model classes available to files, and returns the first. No other class can be made by one. */
export function registerClasses<T extends ModelClass>(first: T, ...others: ModelClass[]): T {
  for (const Class of [first, ...others]) classes.set(Class.prototype[Symbol.toStringTag], Class);
  return first;
}

/** A bundler may have renamed the class, and other programs save none, so the contents can decide. */
function chooseClass(fields: ObjectData): string {
  const saved = typeof fields.class === 'string' ? fields.class.slice(0, 100) : '';
  const named = /GraphLinksModel|TreeModel/.exec(saved)?.[0] ?? /^(?:go\.)?(Model)$/.exec(saved)?.[1];
  if (named) return named;
  if (fields.linkDataArray) return 'GraphLinksModel';
  const isTree = fields.nodeParentKeyProperty || fields.nodeDataArray.some((data: ObjectData) => 'parent' in data);
  return isTree ? 'TreeModel' : 'GraphLinksModel';
}

function makeModel(className: string): Model {
  const Class = classes.get(className);
  if (!Class) throw new TypeError(`This is a ${className}, which the bundle lacks. Read it with Model.fromJson.`);
  return new Class();
}

/** Checks all that the document says before any of it is applied. */
function fill(model: Model, { fields, privateNames }: SavedDocument): void {
  const settings = settingsOf(model).filter(({ allowed }) => allowed !== CALLBACK);
  const given = settings.filter(({ name }) => (fields[name] ?? null) !== null);
  for (const each of given) checkSetting(model, each, fields[each.name]);
  for (const { name } of model[collections]) checkDataArray(fields[name] ?? [], name);
  requireData(fields.modelData ?? {}, 'modelData');

  const known = new Set(['class', 'modelData', ...[...settings, ...model[collections]].map(({ name }) => name)]);
  const unknown: ObjectData = {};
  for (const name of Object.keys(fields)) if (!known.has(name)) writeField(unknown, name, readField(fields, name));
  model[leftovers].fields = unknown;
  keepNames(model, privateNames);
  // The old data goes first, or a new key property would write keys into it.
  for (const each of model[collections]) if (each.settle().length > 0) each.replace([]);
  for (const { name } of given) writeField(model, name, fields[name]);
  if (fields.modelData) model.modelData = fields.modelData;
  for (const { name } of model[collections]) writeField(model, name, fields[name] ?? []);
  checkReferences(model);
}

/** See Model.fromJson. Warnings go to the given array, if there is one, instead of being reported. */
export function loadModel(input: unknown, target: Model | null, warnings?: string[]): Model {
  const document = readDocument(input);
  const { fields } = document;
  if (fields.nodeDataArray === undefined) {
    if (fields.incremental)
      throw new TypeError('This is an increment, with no nodeDataArray. Use applyIncrementalJson.');
    const isEmptyModel =
      Array.isArray(fields.linkDataArray) ||
      /^(go\.)?(GraphLinks|Tree)?Model$/.test(typeof fields.class === 'string' ? fields.class : '');
    if (!isEmptyModel) throw new TypeError('This is not a model: nodeDataArray is missing.');
    fields.nodeDataArray = [];
  }
  checkDataArray(fields.nodeDataArray, 'nodeDataArray');
  const model = target ?? makeModel(chooseClass(fields));
  const stopListening = warnings && listenForProblems(model, ({ message }) => warnings.push(message));
  try {
    fill(model, document);
  } finally {
    stopListening?.();
  }
  return model;
}
