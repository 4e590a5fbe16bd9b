import { GraphLinksModel } from '../../model/graph-links-model.js';
import type { Model } from '../../model/model.js';
import { TreeModel } from '../../model/tree-model.js';

export const graphModel = (model: Model): GraphLinksModel | null => (model instanceof GraphLinksModel ? model : null);
export const treeModel = (model: Model): TreeModel | null => (model instanceof TreeModel ? model : null);
