/** Works out which fields an inspector shows for some parts. */
import type { Part } from '../../parts/part.js';
import { contentTest } from '../controls/fields.js';
import { kindOf } from '../data/selection-keys.js';
import { kebabCase } from '../foundation/attributes.js';
import type { GoField } from './go-field.js';

export const FIELD_TYPES = ['text', 'number', 'boolean', 'color', 'choice'];

export interface Field extends Partial<Pick<GoField, 'min' | 'max' | 'step' | 'readonly' | 'options'>> {
  name: string;
  label: string;
  type: string;
  /** The value of the first part that has one. */
  value: unknown;
  isMixed: boolean;
}

const isSimple = (value: unknown): boolean => value == null || /^(?:string|number|boolean)$/.test(typeof value);

function typeOf(name: string, value: unknown): string {
  if (typeof value === 'number' || typeof value === 'boolean') return typeof value;
  // A caption such as "Red" or "#123" is a valid colour too, so the name has the first word.
  const isColor =
    /(?:colou?r|fill|stroke|background)$/i.test(name) || /^(?:#[\da-f]{6}$|rgba?\(|hsla?\()/i.test(`${value}`);
  return isColor ? 'color' : 'text';
}

/** The simple fields of any of the parts. A part that has none can at least be given a text. */
function inferNames(parts: Part[]): string[] {
  const isContent = contentTest(parts[0].diagram!.model);
  const names = new Set<string>();
  for (const { data } of parts) for (const name of Object.keys(data)) names.add(name);
  const simple = [...names].filter((name) => isContent(name) && parts.every(({ data }) => isSimple(data[name])));
  return simple.length > 0 ? simple : ['text'];
}

/** The declared fields that suit all of the parts, or if none is declared those that their data has. */
export function describeFields(parts: Part[], declared: GoField[]): Field[] {
  if (parts.length === 0) return [];
  const kinds = [...new Set(parts.map(kindOf))];
  const suits = (field: GoField): boolean =>
    !field.kinds || kinds.every((kind) => field.kinds.split(/[\s,]+/).includes(kind));
  const fields: (Partial<GoField> & { name: string })[] =
    declared.length > 0 ? declared.filter(suits) : inferNames(parts).map((name) => ({ name }));
  const isContent = contentTest(parts[0].diagram!.model, false);
  return fields.map(({ name, label, type, options, min, max, step, readonly }) => {
    const value: unknown = parts.find(({ data }) => data[name] != null)?.data[name];
    return {
      name,
      label:
        label ||
        kebabCase(name)
          .replace(/[-_]+/g, ' ')
          .trim()
          .replace(/^./, (letter) => letter.toUpperCase()),
      type: type || (options ? 'choice' : typeOf(name, value)),
      value,
      isMixed: parts.some(({ data }) => (data[name] ?? undefined) !== value),
      // Writing a key, an end or a category as plain data would leave the graph at odds with it.
      readonly: readonly || !isSimple(value) || !isContent(name),
      options,
      min,
      max,
      step,
    };
  });
}
