/** Declares the properties that configure a model: each is checked, raises an event, and is copied and saved. */
import { classNameOf, describeValue } from '../diagnostics/wording.js';
import { ChangeType } from './changed-event.js';
import { isObject } from './fields.js';
import { collections } from './internals.js';
import type { Model } from './model.js';

/** The settings of one model that have been given a value. */
export const settingValues = Symbol('settingValues');
const declared = Symbol('declared');

/** The values that a setting takes, in words and as a test. */
export type Allowed = readonly [description: string, test: (value: unknown) => boolean];

export interface Setting {
  readonly name: string;
  readonly initial: unknown;
  readonly allowed: Allowed;
}

export const TEXT: Allowed = ['a string', (value: unknown): boolean => typeof value === 'string'];
export const FLAG: Allowed = ['true or false', (value: unknown): boolean => typeof value === 'boolean'];
export const DIGITS: Allowed = [
  'a whole number from 0 to 100',
  (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 0 && (value as number) <= 100,
];
export const CALLBACK: Allowed = [
  'a function or null',
  (value: unknown): boolean => value === null || typeof value === 'function',
];
export const OPTIONAL_DATA: Allowed = [
  'an object or null',
  (value: unknown): boolean => value === null || isObject(value),
];
export const OPTIONAL_FIELD: Allowed = [
  'the name of a field or a function',
  (value: unknown): boolean => typeof value === 'string' || typeof value === 'function',
];
export const FIELD: Allowed = [
  OPTIONAL_FIELD[0],
  (value: unknown): boolean => value !== '' && OPTIONAL_FIELD[1](value),
];

/** The settings of a model's class, those of its base class first. */
export function settingsOf(model: Model): readonly Setting[] {
  return (model as { [declared]?: Setting[] })[declared] ?? [];
}

export function checkSetting(model: Model, { name, allowed: [description, test] }: Setting, value: unknown): void {
  if (!test(value))
    throw new TypeError(`${classNameOf(model)}.${name} must be ${description}, not ${describeValue(value)}.`);
}

/** Turns a field of a model class into a setting. */
export function setting(allowed: Allowed, initial: unknown) {
  return (prototype: Model, name: string): void => {
    const own: Setting = { name, initial, allowed };
    Object.defineProperty(prototype, declared, { value: [...settingsOf(prototype), own], configurable: true });
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: Model): unknown {
        return this[settingValues][name] ?? initial;
      },
      set(this: Model, value: unknown) {
        const old = this[settingValues][name] ?? initial;
        if (value === old) return;
        checkSetting(this, own, value);
        this[settingValues][name] = value;
        for (const each of this[collections]) if (name === `${each.kind}KeyProperty`) each.reindex();
        this.raiseChangedEvent(ChangeType.Property, name, this, old, value);
      },
    });
  };
}
