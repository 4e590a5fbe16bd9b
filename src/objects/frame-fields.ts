import type { Field } from '../properties/property.js';
import type { Traits } from './frame.js';
import type { GraphObject } from './graph-object.js';
import { frame } from './internals.js';

function trait<Name extends keyof Traits>(name: Name, get: (this: GraphObject) => Traits[Name]): Field {
  function set(this: GraphObject, value: Traits[Name]): void {
    this[frame].traits = this[frame].traits.with(name, value);
  }
  return { get, set };
}

/** Stores properties in their object's Frame. Each getter is written out, so that V8 optimises it for its one field. */
export const IN_FRAME = {
  angle: {
    get(this: GraphObject): number {
      return this[frame].angle;
    },
    set(this: GraphObject, angle: number): void {
      this[frame].angle = angle;
    },
  },
  scale: trait('scale', function () {
    return this[frame].traits.scale;
  }),
  outline: trait('outline', function () {
    return this[frame].traits.outline;
  }),
  visible: trait('visible', function () {
    return this[frame].traits.visible;
  }),
  isPanelMain: trait('isPanelMain', function () {
    return this[frame].traits.isPanelMain;
  }),
  margin: trait('margin', function () {
    return this[frame].traits.margin;
  }),
  desiredSize: trait('desiredSize', function () {
    return this[frame].traits.desiredSize;
  }),
  minSize: trait('minSize', function () {
    return this[frame].traits.minSize;
  }),
  maxSize: trait('maxSize', function () {
    return this[frame].traits.maxSize;
  }),
};
