import type { Model } from '../../model/model.js';
import type { ObjectData } from '../../model/types.js';

/** Data fields that say where a part is or how it is drawn, by the conventions of the default templates. */
const GEOMETRIC = 'loc size points collapsed fromSpot toSpot'.split(' ');
/** The model's properties that name a field, without their `Property`. */
const STRUCTURAL =
  'nodeKey nodeCategory nodeParentKey parentLinkCategory nodeIsGroup nodeGroupKey linkKey linkCategory linkFromKey linkToKey linkFromPortId linkToPortId linkLabelKeys'.split(
    ' ',
  );

/** Tells the fields that hold what a user has to say from those that hold the graph together, and those that place it. */
export function contentTest(model: Model, excludesGeometry = true): (field: string) => boolean {
  const reserved = new Set([
    ...(excludesGeometry ? GEOMETRIC : []),
    ...STRUCTURAL.map((name) => (model as ObjectData)[`${name}Property`]),
  ]);
  return (field) => !reserved.has(field) && !field.startsWith('_');
}
