import type { Field } from '../properties/property.js';
import type { Frame } from './frame.js';
import type { GraphObject } from './graph-object.js';
import { frame } from './internals.js';

function field<Name extends keyof Frame>(name: Name, get: (this: GraphObject) => Frame[Name]): Field {
  function set(this: GraphObject, value: Frame[Name]): void {
    this[frame][name] = value;
  }
  return { get, set };
}

/** Stores properties in their object's Frame. Each getter is written out, so that V8 optimises it for its one field. */
export const IN_FRAME = {
  angle: field('angle', function () {
    return this[frame].angle;
  }),
  scale: field('scale', function () {
    return this[frame].scale;
  }),
  outline: field('outline', function () {
    return this[frame].outline;
  }),
  visible: field('visible', function () {
    return this[frame].visible;
  }),
  isPanelMain: field('isPanelMain', function () {
    return this[frame].isPanelMain;
  }),
  margin: field('margin', function () {
    return this[frame].margin;
  }),
  desiredSize: field('desiredSize', function () {
    return this[frame].desiredSize;
  }),
  minSize: field('minSize', function () {
    return this[frame].minSize;
  }),
  maxSize: field('maxSize', function () {
    return this[frame].maxSize;
  }),
};
