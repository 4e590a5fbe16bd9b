import { leftovers } from '../internals.js';
import type { Model } from '../model.js';
import { settingValues } from '../settings.js';

/**
 * Whether a field is saved. A leading underscore marks a field as the running program's own, unless a loaded file had
 * such a field or a setting names it, as with the `_id` of a database.
 */
export function isSaved(model: Model, name: string, value: unknown): boolean {
  if (value === undefined || typeof value === 'function' || typeof value === 'symbol') return false;
  return (
    name[0] !== '_' || model[leftovers].privateNames.has(name) || Object.values(model[settingValues]).includes(name)
  );
}

export function keepNames(model: Model, names: Iterable<string>): void {
  for (const name of names) model[leftovers].privateNames.add(name);
}
