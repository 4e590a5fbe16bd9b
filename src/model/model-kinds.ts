import { GraphLinksModel } from './graph-links-model.js';
import type { Model } from './model.js';
import { TreeModel } from './tree-model.js';

export function asGraph(model: Model): GraphLinksModel | null {
  return model instanceof GraphLinksModel ? model : null;
}

export function asTree(model: Model): TreeModel | null {
  return model instanceof TreeModel ? model : null;
}
