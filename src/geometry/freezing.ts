import { DEVELOPMENT } from '../diagnostics/development.js';
import { classNameOf } from '../diagnostics/wording.js';

/**
 * Freezes a Point or the like. Code that is not in strict mode loses a write to a frozen object without a word, so in
 * development each field gets a setter that says what is wrong.
 */
export function freezeValue<T extends object>(value: T): T {
  if (DEVELOPMENT && !Object.isFrozen(value)) {
    for (const [name, field] of Object.entries(value)) {
      Object.defineProperty(value, name, {
        get: (): unknown => field,
        set: () => {
          const advice = 'Change a copy(), and assign that to the property that it came from.';
          throw new TypeError(`This ${classNameOf(value)} is frozen, so its ${name} cannot be set. ${advice}`);
        },
      });
    }
  }
  return Object.freeze(value);
}
