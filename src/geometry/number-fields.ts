/**
 * V8 learns what a class's fields hold. At the first fraction it converts every instance in existence, and throws away
 * the code that it had optimised for them. From then on each such field is an object of its own on the heap, even if it
 * holds a whole number. It also throws code away when a field is first changed. Showing it one instance with other
 * values in its fields prevents all that.
 */
export function boxNumbersOnce(instance: object): void {
  const fields = instance as Record<string, unknown>;
  for (const name of Object.keys(fields)) fields[name] = null;
}
