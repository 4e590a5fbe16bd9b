import { listenForProblems, reportProblem } from '../../diagnostics/problems.js';
import { describeValue } from '../../diagnostics/wording.js';
import type { Diagram } from '../../diagram/diagram.js';
import { type ChangedEvent, ChangeType } from '../../model/changed-event.js';
import { addFollower, removeFollower } from '../../model/followers.js';
import { GraphLinksModel } from '../../model/graph-links-model.js';
import { asGraph, asTree } from '../../model/model-kinds.js';
import type { Model } from '../../model/model.js';
import { checkReferences } from '../../model/references.js';
import { TreeModel } from '../../model/tree-model.js';
import type { ObjectData } from '../../model/types.js';
import { type ItemList, linkList, nodeList } from './item-lists.js';
import { applyPlan, differingFields, duplicateWarning, isEmptyPlan, planMerge } from './merge.js';
import { copyItem } from './plain-data.js';
import { Snapshots } from './snapshots.js';
import type { UserEdits } from './user-edits.js';

/** The data as the app sees it. */
export interface PlainGraph {
  nodes: ObjectData[];
  links: ObjectData[];
  modelData: ObjectData;
}

/** What the app has set. What it leaves out stays as it is. */
export interface GivenGraph {
  nodes?: readonly ObjectData[];
  links?: readonly ObjectData[];
  modelData?: ObjectData;
}

/** The name of the transaction that takes in what the app has set. */
const MERGE = 'Set data';

const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null && !Array.isArray(value);

function checkGiven({ nodes, links, modelData }: GivenGraph): void {
  for (const [name, items] of Object.entries({ nodes, links }) as [string, unknown][]) {
    if (items === undefined) continue;
    if (!Array.isArray(items)) throw new TypeError(`"${name}" must be an array, not ${describeValue(items)}.`);
    const index = items.findIndex((item) => !isObject(item));
    if (index >= 0) throw new TypeError(`${name}[${index}] must be an object, not ${describeValue(items[index])}.`);
  }
  if (modelData !== undefined && !isObject(modelData)) {
    throw new TypeError(`"modelData" must be an object, not ${describeValue(modelData)}.`);
  }
}

function emptyGraph(): GraphLinksModel {
  return new GraphLinksModel({
    linkKeyProperty: 'key',
    linkFromPortIdProperty: 'fromPort',
    linkToPortIdProperty: 'toPort',
  });
}

/** The diagram has looked up every key already, so a graph that it found whole needs no second search. */
function mayHaveBadReferences({ nodes, links }: Diagram): boolean {
  return links.any((link) => !link.fromNode || !link.toNode) || nodes.any((node) => node.data?.group !== undefined);
}

/** Stands between the app's plain data and a diagram's model: it merges what is set, and takes snapshots. */
export class GraphData {
  /** True while the app's own data is going in. */
  isMerging = false;
  readonly #diagram: Diagram;
  readonly #listener: (event: ChangedEvent) => void;
  readonly #snapshots = { node: new Snapshots(), link: new Snapshots(), model: new Snapshots() };
  readonly #madeFrom = new WeakMap<ObjectData, ObjectData>();
  /** The model that the element started with, until it is given data. */
  #blank: Model | null;
  #model: Model;
  /** Whether the model was made here. One that the app gave is never replaced by a copy. */
  #isOwn = true;

  /** `listener` hears each change of whichever model the diagram has, and does not keep the element alive. */
  constructor(diagram: Diagram, listener: (event: ChangedEvent) => void) {
    this.#diagram = diagram;
    this.#listener = listener;
    this.#model = this.#blank = diagram.model = emptyGraph();
    addFollower(this.#model, this);
  }

  /** Whether the element has had no data yet. */
  get isBlank(): boolean {
    return this.#diagram.model === this.#blank;
  }

  /** Turns to the diagram's model if that is a new one, as it is after a script has set it. */
  follow(): void {
    const { model } = this.#diagram;
    if (model === this.#model) return;
    removeFollower(this.#model, this);
    addFollower(model, this);
    this.#model = model;
    this.#isOwn = false;
    for (const snapshots of Object.values(this.#snapshots)) snapshots.reset();
    // Selections and increments name links by their keys.
    const graph = asGraph(model);
    if (graph?.linkKeyProperty === '') graph.linkKeyProperty = 'key';
  }

  snapshot<Name extends keyof PlainGraph>(name: Name): PlainGraph[Name] {
    this.follow();
    const model = this.#model;
    if (name === 'modelData') return this.#snapshots.model.read([model.modelData], model)[0] as PlainGraph[Name];
    if (name === 'nodes') return this.#snapshots.node.read(model.nodeDataArray, model);
    return this.#snapshots.link.read(asGraph(model)?.linkDataArray ?? [], model);
  }

  modelChanged(event: ChangedEvent): void {
    if (event.change !== ChangeType.Transaction) this.#noteChange(event);
    this.#listener(event);
  }

  /** Takes in what the app has set. It throws, and changes nothing, if that is not data. */
  set(given: GivenGraph, edits: UserEdits, isUndoable: boolean): void {
    checkGiven(given);
    this.follow();
    const model = this.#model;
    const { nodes = [], links = [] } = given;
    const isFresh =
      model.nodeDataArray.length + (asGraph(model)?.linkDataArray.length ?? 0) === 0 &&
      model.undoManager.history.count === 0;
    const isFirst = isFresh && (this.isBlank || nodes.length + links.length > 0);
    if (this.#isOwn && isFirst) return this.#load(given);
    if (!asGraph(model) && links.length > 0) {
      if (!this.#isOwn) throw new TypeError('"links" cannot be set, because the model is not a GraphLinksModel.');
      return this.#load({ nodes: this.snapshot('nodes'), ...given });
    }
    if (isFirst) this.#diagram.delayInitialization();
    this.#merge(given, edits, isUndoable && !isFirst);
  }

  #noteChange({ modelChange, object, oldValue, newValue, change }: ChangedEvent): void {
    const model = this.#model;
    const { node, link, model: own } = this.#snapshots;
    const data = object as ObjectData;
    const array = modelChange === 'nodeDataArray' ? node : modelChange === 'linkDataArray' ? link : null;
    if (array && change !== ChangeType.Property) array.noteChange((newValue ?? oldValue) as ObjectData);
    else if (data === model.modelData) own.noteChange(data);
    else if (model.containsNodeData(data)) node.noteChange(data);
    else if (asGraph(model)?.containsLinkData(data)) link.noteChange(data);
    else for (const snapshots of [node, link, own]) snapshots.doubtAll();
  }

  /** Makes a new model, which is far quicker than adding its items one by one. */
  #load({ nodes = [], links = [], modelData }: GivenGraph): void {
    const old = this.#model;
    const isTree = links.length === 0 && nodes.some((node) => node.parent !== undefined);
    // A copy has the settings of the old model, and none of its data.
    const model = isTree === (asTree(old) !== null) ? old.copy() : isTree ? new TreeModel() : emptyGraph();
    const graph = asGraph(model);
    const copies = (items: readonly ObjectData[]): ObjectData[] => items.map((item) => copyItem(item, model));
    const stopListening = listenForProblems(model, (problem) => reportProblem(this.#diagram, problem));
    model.nodeDataArray = copies(nodes);
    if (graph) graph.linkDataArray = copies(links);
    model.modelData = copyItem(modelData ?? old.modelData, model);
    this.#diagram.model = model;
    if (nodes.length > 0 && (isTree || mayHaveBadReferences(this.#diagram))) checkReferences(model);
    stopListening();
    this.follow();
    this.#isOwn = true;
    this.#blank = null;
    this.#adopt(nodeList(this.#diagram), nodes);
    if (graph) this.#adopt(linkList(this.#diagram)!, links);
    if (modelData) this.#snapshots.model.reset([model.modelData], [modelData]);
  }

  #adopt(list: ItemList, items: readonly ObjectData[]): void {
    this.#snapshots[list.noun].reset(list.all, items);
    if (list.likenessOf) return;
    list.all.forEach((data, index) => {
      if (list.keyOf(data) !== list.keyOf(items[index])) this.#madeFrom.set(data, items[index]);
    });
  }

  #merge({ nodes, links, modelData }: GivenGraph, edits: UserEdits, isUndoable: boolean): void {
    const model = this.#model;
    const lists = [[nodeList(this.#diagram), nodes] as const, [linkList(this.#diagram), links] as const];
    const work = lists.flatMap(([list, items]) =>
      list && items ? [{ list, plan: planMerge(list, items, this.#madeFrom, edits) }] : [],
    );
    const fields =
      modelData && differingFields(model.modelData, modelData, (name) => edits.hasChanged(model.modelData, name));
    if (!fields && work.every(({ plan }) => isEmptyPlan(plan))) return;
    this.isMerging = true;
    try {
      const change = (): void => {
        for (const { list, plan } of work.toReversed()) if (plan.removed.length > 0) list.remove(plan.removed);
        for (const { list, plan } of work) {
          applyPlan(plan, list, model, (data, item) => {
            this.#snapshots[list.noun].noteChange(data, item);
            if (list.keyOf(item) !== list.keyOf(data)) this.#madeFrom.set(data, item);
          });
        }
        for (const [name, value] of Object.entries(copyItem(fields ?? {}, model)))
          model.setDataProperty(model.modelData, name, value);
      };
      model.commit(change, isUndoable ? MERGE : null);
    } finally {
      this.isMerging = false;
    }
    for (const { list, plan } of work)
      if (plan.duplicateKeys.length > 0) this.#warn(duplicateWarning(list.noun, plan.duplicateKeys));
  }

  #warn(message: string): void {
    reportProblem(this.#diagram, { message, severity: 'warning' });
  }
}
