/** GraphObject.make and the named builders. */
import { Brush } from '../color/brush.js';
import { classNameOf, describeValue, didYouMean } from '../diagnostics/wording.js';
import { Geometry } from '../geometry/geometry.js';
import { PathFigure } from '../geometry/path-figure.js';
import { PathSegment } from '../geometry/path-segment.js';
import type { ObjectData } from '../model/types.js';
import type { Adornment } from '../parts/adornment.js';
import { assignKnownProperties } from '../properties/assign-properties.js';
import { Bindable } from './binding/bindable.js';
import { Binding } from './binding/binding.js';
import { takeArgument } from './internals.js';
import type { Panel } from './panel.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- a builder's arguments are the program's own */
/** Makes a new object. It may take arguments from the front of the array; the rest are applied to its result. */
export type Builder = (parameters: any[]) => object;

/** See GraphObject.takeBuilderArgument. */
export function takeBuilderArgument(parameters: any[], fallback?: any, test?: ((value: any) => boolean) | null): any {
  // The first item is the builder's own name.
  const value: unknown = parameters[1];
  if (test ? test(value) : typeof value === 'string') return parameters.splice(1, 1)[0];
  if (fallback !== undefined) return fallback;
  throw new TypeError(`The builder ${describeValue(parameters[0])} lacks an argument that it needs.`);
}
/* eslint-enable @typescript-eslint/no-explicit-any */

/** Anything that GraphObject.make takes after the class. */
export type MakeArgument = string | number | object | ObjectData | null | undefined;

/** What the builder of a name makes. */
export type Made<Name extends string> = Name extends 'ToolTip' | 'ContextMenu' ? Adornment : Panel;

/** Takes an object that is given to GraphObject.make and is not a plain one. It answers whether it could. */
export const takeObject = Symbol('takeObject');

interface Receiver {
  [takeArgument]?(value: string | number): boolean;
  [takeObject]?(value: object): boolean;
}

export const builders = new Map<string, Builder>();

export function defineBuilder(name: string, builder: Builder): void {
  if (typeof name !== 'string' || name === '' || name.toLowerCase() === 'none') {
    throw new RangeError(`${describeValue(name)} cannot be the name of a builder.`);
  }
  if (typeof builder !== 'function') throw new TypeError(`The builder "${name}" must be a function.`);
  builders.set(name, builder);
}

function runBuilder(name: string, parameters: unknown[]): object {
  const builder = builders.get(name);
  if (!builder) throw new RangeError(`There is no builder called "${name}".${didYouMean(name, builders.keys())}`);
  const rest = [name, ...parameters];
  const object = builder(rest);
  for (const each of rest.slice(1)) applyArgument(object, each);
  return object;
}

function applyProperties(object: object, values: ObjectData): void {
  for (const [name, value] of Object.entries(values)) {
    if (object instanceof Brush && !Number.isNaN(Number(name))) object.addColorStop(Number(name), value as string);
    else assignKnownProperties(object, { [name]: value });
  }
}

function takePrimitive(object: object, value: string | number): boolean {
  if (!(object instanceof Brush || object instanceof Geometry || object instanceof PathSegment)) {
    return (object as Receiver)[takeArgument]?.(value) ?? false;
  }
  const { type } = new (object.constructor as new (type: string | number) => { type: number })(value);
  object.type = type;
  return true;
}

function takeInstance(object: object, value: object): boolean {
  if (value instanceof Binding && object instanceof Bindable) object.bind(value);
  else if (value instanceof PathFigure && object instanceof Geometry) object.add(value);
  else if (value instanceof PathSegment && object instanceof PathFigure) object.add(value);
  else return (object as Receiver)[takeObject]?.(value) ?? false;
  return true;
}

function applyArgument(object: object, value: unknown): void {
  if (value === null || value === undefined) return;
  if (Array.isArray(value)) {
    for (const each of value) applyArgument(object, each);
  } else if (typeof value === 'object' && classNameOf(value) === 'Object') {
    applyProperties(object, value);
  } else if (
    !(typeof value === 'object' ? takeInstance(object, value) : takePrimitive(object, value as string | number))
  ) {
    throw new TypeError(`GraphObject.make cannot apply ${describeValue(value)} to a ${classNameOf(object)}.`);
  }
}

export function make(type: string | (new (...parameters: never[]) => object), initializers: unknown[]): object {
  if (typeof type === 'string') return runBuilder(type, initializers);
  if (typeof type !== 'function') {
    throw new TypeError(`GraphObject.make takes a class or the name of a builder first, not ${describeValue(type)}.`);
  }
  const object = new type();
  for (const each of initializers) applyArgument(object, each);
  return object;
}

export function build(name: string, init: ObjectData | undefined, parameters: unknown[]): object {
  // Programs also put the builder's own argument where the properties belong.
  if (typeof init !== 'object') return runBuilder(name, init === undefined ? parameters : [init, ...parameters]);
  const object = runBuilder(name, parameters);
  return object instanceof Bindable ? object.attach(init) : assignKnownProperties(object, init);
}
