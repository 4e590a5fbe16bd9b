/** Lays a saved model out with one node or link to a line, which suits version control. */
import { messageOf } from '../../diagnostics/problems.js';
import { classNameOf } from '../../diagnostics/wording.js';
import { collections, leftovers } from '../internals.js';
import type { Model } from '../model.js';
import { settingsOf } from '../settings.js';
import type { IncrementalData, ObjectData } from '../types.js';
import { writeValue } from './write-value.js';

type Field = [name: string, value: unknown];

function changedSettings(model: Model): Field[] {
  return settingsOf(model).flatMap(({ name, initial }): Field[] => {
    const value: unknown = (model as ObjectData)[name];
    return value === initial || typeof value === 'function' ? [] : [[name, value]];
  });
}

function writeDocument(model: Model, fields: Field[]): string {
  const write = (value: unknown, name: string, index?: number): string => {
    try {
      return writeValue(model, value);
    } catch (cause) {
      throw new Error(`${name}${index === undefined ? '' : `[${index}]`} cannot be saved. ${messageOf(cause)}`, {
        cause,
      });
    }
  };
  const lines = fields.map(([name, value]) => {
    const isLong = Array.isArray(value) && value.length > 0 && /Data(Array)?$/.test(name);
    const text = isLong
      ? `[\n${value.map((data, index) => write(data, name, index)).join(',\n')}\n]`
      : write(value, name);
    return `${JSON.stringify(name)}: ${text}`;
  });
  return `{ ${lines.join(',\n  ')}}`;
}

export function writeModel(model: Model, className = classNameOf(model)): string {
  const fields: Field[] = [['class', className], ...changedSettings(model), ...Object.entries(model[leftovers].fields)];
  const hasModelData = Object.keys(model.modelData).length > 0 && writeValue(model, model.modelData) !== '{}';
  if (hasModelData) fields.push(['modelData', model.modelData]);
  for (const each of model[collections]) fields.push([each.name, each.settle()]);
  return writeDocument(model, fields);
}

export function writeIncrement(model: Model, increment: IncrementalData, className = classNameOf(model)): string {
  return writeDocument(model, [
    ['class', className],
    ['incremental', 1],
    ...changedSettings(model),
    ...Object.entries(increment),
  ]);
}
