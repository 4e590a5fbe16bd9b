import { GraphLinksModel } from './graph-links-model.js';
import { Model as BaseModel } from './model.js';
import { registerClasses } from './reading/load-model.js';
import { TreeModel } from './tree-model.js';
import type { ObjectData } from './types.js';

// Model.fromJson makes instances of subclasses that its own module cannot import. Exporting the class through this
// call keeps them in the bundle of a program that imports nothing but Model.

/**
 * The data of a diagram, and the base class of GraphLinksModel and TreeModel.
 * @class
 */
export const Model = registerClasses(BaseModel, GraphLinksModel, TreeModel);
export type Model<NodeData extends ObjectData = ObjectData> = BaseModel<NodeData>;
