import { changeName, changeReference } from './changing.js';
import { emptyField, readKey, readName } from './fields.js';
import { collections, references } from './internals.js';
import { initialize, Model } from './model.js';
import { registerClasses } from './reading/load-model.js';
import { FIELD, OPTIONAL_FIELD, setting } from './settings.js';
import type { DataProperty, DataValue, Key, ObjectData } from './types.js';

/** A model in which each node may name a parent. Links have no data of their own: each shares that of its child. */
export class TreeModel<NodeData extends ObjectData = ObjectData> extends Model<NodeData> {
  static {
    registerClasses(this);
  }

  /** Where node data holds the key of its parent. */
  @setting(FIELD, 'parent') nodeParentKeyProperty!: DataProperty<Key>;
  /** Where node data holds the name of the template for the link from its parent. */
  @setting(OPTIONAL_FIELD, 'parentLinkCategory') parentLinkCategoryProperty!: DataProperty<string>;

  constructor(init?: Partial<TreeModel>);
  constructor(nodeDataArray?: NoInfer<NodeData>[], init?: Partial<TreeModel>);
  constructor(first?: ObjectData[] | Partial<TreeModel>, init?: Partial<TreeModel>) {
    super();
    this[references].push({
      role: 'parent',
      holders: this[collections][0],
      property: () => this.nodeParentKeyProperty,
      write: (data, key) => this.setParentKeyForNodeData(data, key),
    });
    if (Array.isArray(first)) initialize(this, init, first);
    else initialize(this, first ?? init, null);
  }

  override get [Symbol.toStringTag](): string {
    return 'TreeModel';
  }

  getParentKeyForNodeData(data: ObjectData | null): Key {
    return readKey(data, this.nodeParentKeyProperty);
  }

  /** Moves a node under another, or makes it a root with undefined. */
  setParentKeyForNodeData(data: ObjectData, key: Key): void {
    changeReference(this, 'nodeParentKey', data, this.nodeParentKeyProperty, key);
  }

  getParentLinkCategoryForNodeData(data: ObjectData | null): string {
    return readName(data, this.parentLinkCategoryProperty);
  }

  /** Changes the template of the link that leads to a node. */
  setParentLinkCategoryForNodeData(data: ObjectData, category: string): void {
    changeName(this, 'parentLinkCategory', data, this.parentLinkCategoryProperty, category);
  }

  override setDataProperty(data: ObjectData, name: string, value: DataValue): void {
    const field = name !== '' && this.containsNodeData(data) && name;
    if (field === this.nodeParentKeyProperty) this.setParentKeyForNodeData(data, value);
    else if (field === this.parentLinkCategoryProperty) this.setParentLinkCategoryForNodeData(data, value);
    else super.setDataProperty(data, name, value);
  }

  /** The copy has no parent. */
  override copyNodeData(data: ObjectData): ObjectData {
    const copy = super.copyNodeData(data);
    if (copy) emptyField(copy, this.nodeParentKeyProperty);
    return copy;
  }
}
