import { guarded } from '../../diagnostics/problems.js';
import type { GraphObject } from '../../objects/graph-object.js';
import { elements } from '../../objects/internals.js';
import { imageLoading, Picture } from '../../objects/picture/picture.js';
import { isPanel } from '../../objects/roles.js';
import type { Diagram } from '../diagram.js';
import { engine } from '../internals.js';
import type { DiagramRendererOptions } from './options.js';

const USUAL_TIMEOUT = 300;

/** The pictures in some parts. */
export function picturesIn(parts: readonly GraphObject[]): Picture[] {
  const objects = [...parts];
  for (const object of objects) if (isPanel(object)) for (const element of object[elements]) objects.push(element);
  return objects.filter((object) => object instanceof Picture);
}

/** Gives the `callback` what `make` makes, once the diagram's pictures have loaded or the time for that is up. */
export function deliverLater(diagram: Diagram, options: DiagramRendererOptions, make: () => unknown): null {
  const { callback, callbackTimeout = USUAL_TIMEOUT } = options;
  const loading = picturesIn(diagram[engine].layers.parts()).flatMap((picture) => picture[imageLoading]() ?? []);
  let timer: ReturnType<typeof setTimeout>;
  const timeout = new Promise((resolve) => (timer = setTimeout(resolve, Math.min(callbackTimeout, 2 ** 31 - 1))));
  void Promise.race([Promise.all(loading), timeout]).then(async () => {
    clearTimeout(timer);
    const result = await guarded(diagram, 'The export', make);
    guarded(diagram, 'The callback of an export', () => callback!(result ?? null));
  });
  return null;
}
