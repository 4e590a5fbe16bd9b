/** An object of the program's own: the data of a node, a link or an item. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- this is where users' data enters
export type ObjectData = Record<string, any>;

/** Any value of the program's own. */
export type DataValue = ObjectData[string];

/** Identifies a node or a link within its model. The number 1 and the string "1" are different keys. */
export type Key = string | number | undefined;

/** The name of a field of the data, or a function that reads it when given one argument and writes it when given two. */
export type DataProperty<T> = string | ((data: ObjectData, value?: T) => T);

/** What one transaction, undo or redo did to a model. A member is absent when it would be empty. */
export interface IncrementalData {
  modelData?: ObjectData;
  insertedNodeKeys?: Key[];
  /** Deep copies of the inserted and the changed node data. */
  modifiedNodeData?: ObjectData[];
  removedNodeKeys?: Key[];
  insertedLinkKeys?: Key[];
  /** Deep copies of the inserted and the changed link data. */
  modifiedLinkData?: ObjectData[];
  removedLinkKeys?: Key[];
}
