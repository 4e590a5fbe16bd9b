import { changeField, changeName, changeReference, raiseItem } from './changing.js';
import { copyData } from './copying.js';
import { DataCollection, type DataObjects } from './data-collection.js';
import {
  emptyField,
  readField,
  readKey,
  readName,
  requireArray,
  requireData,
  requireKey,
  writeField,
} from './fields.js';
import { collections, references } from './internals.js';
import { mergeArray } from './merging.js';
import { initialize, Model } from './model.js';
import { registerClasses } from './reading/load-model.js';
import { CALLBACK, OPTIONAL_DATA, OPTIONAL_FIELD, setting } from './settings.js';
import type { DataProperty, DataValue, Key, ObjectData } from './types.js';

/** Each setting that names a field of link data, with the method that changes that field. */
const LINK_SETTERS = [
  ['linkFromKeyProperty', 'setFromKeyForLinkData'],
  ['linkToKeyProperty', 'setToKeyForLinkData'],
  ['linkFromPortIdProperty', 'setFromPortIdForLinkData'],
  ['linkToPortIdProperty', 'setToPortIdForLinkData'],
  ['linkLabelKeysProperty', 'setLabelKeysForLinkData'],
  ['linkCategoryProperty', 'setCategoryForLinkData'],
  ['linkKeyProperty', 'setKeyForLinkData'],
] as const;

/** A model with data for links as well as for nodes, and with groups. */
export class GraphLinksModel<
  NodeData extends ObjectData = ObjectData,
  LinkData extends ObjectData = ObjectData,
> extends Model<NodeData> {
  static {
    registerClasses(this);
  }

  /** Where node data says that it is a group. */
  @setting(OPTIONAL_FIELD, 'isGroup') nodeIsGroupProperty!: DataProperty<boolean>;
  /** Where node data holds the key of its group. */
  @setting(OPTIONAL_FIELD, 'group') nodeGroupKeyProperty!: DataProperty<Key>;
  /** Where link data holds its own key. It is empty at first, and links then have no keys. */
  @setting(OPTIONAL_FIELD, '') linkKeyProperty!: DataProperty<Key>;
  /** Where link data holds the name of its template. */
  @setting(OPTIONAL_FIELD, 'category') linkCategoryProperty!: DataProperty<string>;
  /** Where link data holds the key of the node at which it starts. */
  @setting(OPTIONAL_FIELD, 'from') linkFromKeyProperty!: DataProperty<Key>;
  /** Where link data holds the key of the node at which it ends. */
  @setting(OPTIONAL_FIELD, 'to') linkToKeyProperty!: DataProperty<Key>;
  /** Where link data holds the id of the port at which it starts. It is empty at first, and ports are then not kept. */
  @setting(OPTIONAL_FIELD, '') linkFromPortIdProperty!: DataProperty<string>;
  /** Where link data holds the id of the port at which it ends. */
  @setting(OPTIONAL_FIELD, '') linkToPortIdProperty!: DataProperty<string>;
  /** Where link data holds the keys of the nodes that are its labels. It is empty at first. */
  @setting(OPTIONAL_FIELD, '') linkLabelKeysProperty!: DataProperty<Key[]>;
  /** If there is one, a copy of it is added for each node that a link names and the model lacks. */
  @setting(OPTIONAL_DATA, null) archetypeNodeData!: ObjectData | null;
  /** Proposes a key for link data that lacks a unique one. */
  @setting(CALLBACK, null) makeUniqueLinkKeyFunction!: ((model: GraphLinksModel, data: ObjectData) => Key) | null;
  /** Replaces the way in which {@link copyLinkData} copies. */
  @setting(CALLBACK, null) copyLinkDataFunction!: ((data: ObjectData, model: GraphLinksModel) => ObjectData) | null;

  readonly #links = new DataCollection(this, 'link', {
    keyProperty: () => this.linkKeyProperty,
    makeKeyUnique: (data) => this.makeLinkDataKeyUnique(data),
    proposeKey: (data) => this.makeUniqueLinkKeyFunction?.(this, data),
    add: (data) => this.addLinkData(data as LinkData),
    remove: (data) => this.removeLinkData(data),
  });

  constructor(init?: Partial<GraphLinksModel>);
  constructor(
    nodeDataArray?: NoInfer<NodeData>[],
    linkDataArray?: NoInfer<LinkData>[],
    init?: Partial<GraphLinksModel>,
  );
  constructor(first?: ObjectData[] | Partial<GraphLinksModel>, links?: ObjectData[], init?: Partial<GraphLinksModel>) {
    super();
    this[collections].push(this.#links);
    for (const [role, holders, property, setter] of [
      ['group', this[collections][0], 'nodeGroupKeyProperty', 'setGroupKeyForNodeData'],
      ['"from" end', this.#links, 'linkFromKeyProperty', 'setFromKeyForLinkData'],
      ['"to" end', this.#links, 'linkToKeyProperty', 'setToKeyForLinkData'],
      ['label', this.#links, 'linkLabelKeysProperty', 'setLabelKeysForLinkData'],
    ] as const) {
      this[references].push({
        role,
        holders,
        property: () => this[property],
        write: (data, value) => this[setter](data, value),
      });
    }
    if (Array.isArray(first)) initialize(this, init, first, links);
    else initialize(this, first ?? init, null, links);
  }

  override get [Symbol.toStringTag](): string {
    return 'GraphLinksModel';
  }

  /** The data of the links. The model uses the given array itself. */
  get linkDataArray(): LinkData[] {
    return this.#links.settle() as LinkData[];
  }
  set linkDataArray(array: LinkData[]) {
    this.#links.replace(array);
    if (this.archetypeNodeData) for (const data of array) this.#supplyEnds(data);
  }

  /** Whether the data is that of a group. Text counts as true unless it is empty, "false" or "0". */
  isGroupForNodeData(data: ObjectData | null): boolean {
    const value: unknown = data && readField(data, this.nodeIsGroupProperty);
    return typeof value === 'string' ? !/^(false|0|)$/i.test(value) : Boolean(value);
  }

  getGroupKeyForNodeData(data: ObjectData | null): Key {
    return readKey(data, this.nodeGroupKeyProperty);
  }

  /** Moves a node into a group, or out of any with undefined. */
  setGroupKeyForNodeData(data: ObjectData, key: Key): void {
    changeReference(this, 'nodeGroupKey', data, this.nodeGroupKeyProperty, key);
  }

  getFromKeyForLinkData(data: ObjectData | null): Key {
    return readKey(data, this.linkFromKeyProperty);
  }

  setFromKeyForLinkData(data: ObjectData, key: Key): void {
    changeReference(this, 'linkFromKey', data, this.linkFromKeyProperty, key);
    this.#supplyEnds(data);
  }

  getToKeyForLinkData(data: ObjectData | null): Key {
    return readKey(data, this.linkToKeyProperty);
  }

  setToKeyForLinkData(data: ObjectData, key: Key): void {
    changeReference(this, 'linkToKey', data, this.linkToKeyProperty, key);
    this.#supplyEnds(data);
  }

  getFromPortIdForLinkData(data: ObjectData | null): string {
    return readName(data, this.linkFromPortIdProperty);
  }

  setFromPortIdForLinkData(data: ObjectData, portId: string): void {
    changeName(this, 'linkFromPortId', data, this.linkFromPortIdProperty, portId);
  }

  getToPortIdForLinkData(data: ObjectData | null): string {
    return readName(data, this.linkToPortIdProperty);
  }

  setToPortIdForLinkData(data: ObjectData, portId: string): void {
    changeName(this, 'linkToPortId', data, this.linkToPortIdProperty, portId);
  }

  getCategoryForLinkData(data: ObjectData | null): string {
    return readName(data, this.linkCategoryProperty);
  }

  /** Changes the template with which a link is shown. */
  setCategoryForLinkData(data: ObjectData, category: string): void {
    changeName(this, 'linkCategory', data, this.linkCategoryProperty, category);
  }

  /** The keys of the nodes that are labels on a link. Do not modify the array. */
  getLabelKeysForLinkData(data: ObjectData | null): Key[] {
    const keys: unknown = data && readField(data, this.linkLabelKeysProperty);
    return Array.isArray(keys) ? keys : [];
  }

  setLabelKeysForLinkData(data: ObjectData, keys: Key[]): void {
    requireArray(keys ?? [], 'The label keys');
    changeField(this, 'linkLabelKeys', data, this.linkLabelKeysProperty, keys);
  }

  /** Makes a node a label on a link. It needs {@link linkLabelKeysProperty}. */
  addLabelKeyForLinkData(data: ObjectData, key: Key): void {
    requireKey(key);
    const keys = this.getLabelKeysForLinkData(data);
    if (key === undefined || keys.includes(key)) return;
    if (keys.length === 0 && !readField(data, this.linkLabelKeysProperty)) this.setLabelKeysForLinkData(data, [key]);
    else raiseItem(this, true, 'linkLabelKeys', this.linkLabelKeysProperty, data, key, keys.push(key) - 1);
  }

  removeLabelKeyForLinkData(data: ObjectData, key: Key): void {
    const keys = this.getLabelKeysForLinkData(data);
    const index = keys.indexOf(key);
    if (index < 0) return;
    keys.splice(index, 1);
    raiseItem(this, false, 'linkLabelKeys', this.linkLabelKeysProperty, data, key, index);
  }

  /** The key of a link, which is undefined without a {@link linkKeyProperty}. */
  getKeyForLinkData(data: ObjectData | null): Key {
    return this.#links.keyOf(data);
  }

  /** Gives a link another key. A key that is in use is refused with a warning. */
  setKeyForLinkData(data: ObjectData, key: Key): void {
    this.#links.setKey(data, key);
  }

  findLinkDataForKey(key: Key | null): LinkData | null {
    return this.#links.find(key) as LinkData | null;
  }

  /** Whether this very object is in {@link linkDataArray}. */
  containsLinkData(data: ObjectData | null): boolean {
    return this.#links.has(data);
  }

  /** Gives link data an unused key, if links have keys and its own is missing or in use. Adding data calls this. */
  makeLinkDataKeyUnique(data: ObjectData): void {
    this.#links.makeKeyUnique(data);
  }

  addLinkData(data: LinkData): void {
    this.#links.add(data);
    this.#supplyEnds(data);
  }

  addLinkDataCollection(collection: DataObjects): void {
    this.#links.changeAll('add', collection);
  }

  removeLinkData(data: ObjectData): void {
    this.#links.remove(data);
  }

  removeLinkDataCollection(collection: DataObjects): void {
    this.#links.changeAll('remove', collection);
  }

  /** Like Model.mergeNodeDataArray, for links. It needs a {@link linkKeyProperty}. */
  mergeLinkDataArray(array: readonly ObjectData[]): void {
    mergeArray(this, this.#links, array);
  }

  /** Copies link data, without adding the copy. The copy names no nodes. */
  copyLinkData(data: ObjectData): ObjectData {
    requireData(data, 'The link data to copy');
    const copy = this.copyLinkDataFunction ? this.copyLinkDataFunction(data, this) : copyData(data, this);
    if (!copy) return copy;
    if (!this.copiesKey && !this.copyLinkDataFunction) emptyField(copy, this.linkKeyProperty);
    emptyField(copy, this.linkFromKeyProperty);
    emptyField(copy, this.linkToKeyProperty);
    if (readField(copy, this.linkLabelKeysProperty)) writeField(copy, this.linkLabelKeysProperty, []);
    return copy;
  }

  /** The copy is in no group. */
  override copyNodeData(data: ObjectData): ObjectData {
    const copy = super.copyNodeData(data);
    if (copy) emptyField(copy, this.nodeGroupKeyProperty);
    return copy;
  }

  override setDataProperty(data: ObjectData, name: string, value: DataValue): void {
    if (name !== '' && name === this.nodeGroupKeyProperty && this.containsNodeData(data)) {
      return this.setGroupKeyForNodeData(data, value);
    }
    const setter = name !== '' && LINK_SETTERS.find(([property]) => this[property] === name)?.[1];
    if (setter && this.containsLinkData(data)) this[setter](data, value);
    else super.setDataProperty(data, name, value);
  }

  #supplyEnds(link: ObjectData): void {
    const archetype = this.archetypeNodeData;
    if (!archetype || this.undoManager.isUndoingRedoing || !this.containsLinkData(link)) return;
    for (const key of [this.getFromKeyForLinkData(link), this.getToKeyForLinkData(link)]) {
      if (key === undefined || this.findNodeDataForKey(key)) continue;
      const data = this.copyNodeData(archetype);
      writeField(data, this.nodeKeyProperty, key);
      this.addNodeData(data as NodeData);
    }
  }
}
