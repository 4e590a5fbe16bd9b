/** The most characters, or bytes, of a saved model. */
const LARGEST_FILE = 250_000_000;
/** How many arrays and objects may lie within each other in data that is saved or loaded. */
export const DEEPEST_DATA = 500;
/** How long a chain of changes may get in which a listener answers each with the next. */
export const MOST_ECHOES = 500;

/** Refuses data beyond {@link DEEPEST_DATA}, which is also where a circular reference ends up. */
export function checkDepth(depth: number): void {
  if (depth > DEEPEST_DATA) {
    throw new RangeError(`The data is nested more than ${DEEPEST_DATA} levels deep, or refers to itself.`);
  }
}

export function checkFileSize(size: number): void {
  if (size > LARGEST_FILE) throw new RangeError(`The file is larger than the limit of ${LARGEST_FILE / 1e6} MB.`);
}
