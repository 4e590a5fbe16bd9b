import { GraphLinksModel } from '../../model/graph-links-model.js';
import type { Model } from '../../model/model.js';
import { TreeModel } from '../../model/tree-model.js';

export function asGraph(model: Model): GraphLinksModel | null {
  return model instanceof GraphLinksModel ? model : null;
}

export function asTree(model: Model): TreeModel | null {
  return model instanceof TreeModel ? model : null;
}
