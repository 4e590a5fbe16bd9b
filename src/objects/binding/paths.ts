/** The source property of a binding is a name or a dotted path. A field whose name has a dot in it comes first. */
import type { ObjectData } from '../../model/types.js';
import { isForbiddenName } from '../../properties/assign-properties.js';

/** A field of the data, but nothing that every object inherits. */
function readField(source: unknown, name: string): unknown {
  if (source === null || source === undefined) return undefined;
  const value: unknown = (source as ObjectData)[name];
  const mayBeInherited = typeof value === 'function' || name === '__proto__';
  return mayBeInherited && name in Object.prototype && !Object.hasOwn(source, name) ? undefined : value;
}

export function readPath(source: unknown, path: string): unknown {
  if (path === '') return source;
  const value = readField(source, path);
  return value !== undefined || !path.includes('.') ? value : path.split('.').reduce(readField, source);
}

/** Whether a path is that name, or begins with it. */
export function startsWithName(path: string, name: string): boolean {
  return path === name || (path[name.length] === '.' && path.startsWith(name));
}

/**
 * The field of `data` to set, and its new value, so that the path leads to `value`. Objects on the way are copied,
 * since they may be frozen or shared, and so that the change is one that the model can record.
 */
export function withPathValue(data: ObjectData, path: string, value: unknown): [string, unknown] {
  if (!path.includes('.') || Object.hasOwn(data, path)) return [path, value];
  const names = path.split('.');
  if (names.some(isForbiddenName)) throw new Error(`"${path}" cannot be written.`);
  if (Object.is(readPath(data, path), value)) return [names[0], data[names[0]]];
  const replaced = (holder: unknown, depth: number): unknown => {
    if (depth === names.length) return value;
    const copy: ObjectData = Array.isArray(holder) ? [...holder] : { ...(holder as object) };
    copy[names[depth]] = replaced(readField(holder, names[depth]), depth + 1);
    return copy;
  };
  return [names[0], replaced(readField(data, names[0]), 1)];
}
