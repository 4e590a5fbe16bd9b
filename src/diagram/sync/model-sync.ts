import { type ChangedEvent, ChangeType } from '../../model/changed-event.js';
import { addFollower, removeFollower } from '../../model/followers.js';
import { GraphLinksModel } from '../../model/graph-links-model.js';
import { asGraph, asTree } from '../../model/model-kinds.js';
import type { Model } from '../../model/model.js';
import type { ObjectData } from '../../model/types.js';
import { type Selection, updateTargets } from '../../objects/binding/evaluate.js';
import { isLink } from '../../objects/roles.js';
import type { Part } from '../../parts/part.js';
import type { Relationship } from '../../parts/part-host.js';
import { state } from '../../parts/part-state.js';
import type { ChangeListener } from '../change-log.js';
import type { Needs } from '../engine.js';
import { DataParts } from './data-parts.js';
import { NestedData } from './nested-data.js';
import { Relationships } from './relationships.js';

type Collaborators = Needs<'stage' | 'layers' | 'index' | 'cycle' | 'changes' | 'markings' | 'layouts'>;

const RELATIONSHIP_CHANGES = /^(link(From|To)(Key|PortId)|linkLabelKeys|node(Group|Parent)Key)$/;

function updateBindings(part: Part | undefined, selection: Selection): void {
  if (!part) return;
  updateTargets(part, selection);
  part[state].adornments?.forEach((adornment) => updateTargets(adornment, selection));
}

/**
 * Makes the diagram follow its model, in an undo too. An event only says where to look: what is read is the model's
 * present state, so the direction of a change does not matter.
 */
export class ModelSync {
  model: Model = new GraphLinksModel();
  readonly parts: DataParts;
  readonly nested = new NestedData();
  /** The app's listeners, which move with the diagram from one model to the next. */
  readonly #listeners = new Set<ChangeListener>();
  readonly #engine: Collaborators;
  readonly #relationships: Relationships;

  constructor(engine: Collaborators) {
    this.#engine = engine;
    this.parts = new DataParts(engine);
    this.#relationships = new Relationships(engine, this.parts);
    addFollower(this.model, this);
  }

  setModel(model: Model): void {
    const old = this.model;
    if (old.undoManager.isInTransaction && model.undoManager !== old.undoManager) {
      throw new Error('The model of a diagram cannot be replaced while a transaction is open.');
    }
    this.#engine.markings.select([]);
    this.#removeAll();
    removeFollower(old, this);
    if (model.undoManager !== old.undoManager) model.undoManager.copyProperties(old.undoManager);
    for (const listener of this.#listeners) {
      old.removeChangedListener(listener);
      model.addChangedListener(listener);
    }
    this.model = model;
    addFollower(model, this);
    this.#engine.cycle.isInitial = true;
    this.addMissing();
    this.#engine.cycle.requestUpdate();
    this.#engine.changes.isModified = false;
  }

  addListener(listener: ChangeListener): void {
    if (!this.#listeners.has(listener)) this.model.addChangedListener(listener);
    this.#listeners.add(listener);
  }

  removeListener(listener: ChangeListener): void {
    if (this.#listeners.delete(listener)) this.model.removeChangedListener(listener);
  }

  /** Makes all the parts afresh, and selects those whose data was selected. */
  rebuild(): void {
    if (this.parts.nodes.size + this.parts.links.size === 0) return;
    const selected = this.#engine.markings.selection
      .toArray()
      .map((part) => [isLink(part), part[state].source] as const);
    this.#removeAll();
    this.addMissing();
    for (const [wasLink, data] of selected) {
      const part = data && (wasLink ? this.parts.links : this.parts.nodes).get(data);
      if (part) part.isSelected = true;
    }
  }

  /** Adds, removes and reconnects parts until they agree with the model's arrays. */
  reconcile(): void {
    const nodeData = new Set(this.model.nodeDataArray);
    const linkData = new Set(asGraph(this.model)?.linkDataArray ?? nodeData);
    for (const [data, link] of this.parts.links) if (!linkData.has(data)) this.#relationships.removePart(link);
    for (const [data, part] of this.parts.nodes) if (!nodeData.has(data)) this.#relationships.removePart(part);
    this.addMissing();
    for (const link of this.parts.links.values()) this.#relationships.read(link);
  }

  /** Has the model read its arrays and keys again, after they were changed behind its back. The parts then follow. */
  reread(): void {
    const { model } = this;
    const { nodeDataArray } = model;
    const graph = asGraph(model);
    if (graph) Object.assign(graph, { linkDataArray: graph.linkDataArray });
    model.nodeDataArray = nodeDataArray;
  }

  /** Adds a part for each object of the model that has none. */
  addMissing(): void {
    const { parts, model } = this;
    model.nodeDataArray.forEach((data) => parts.nodes.has(data) || parts.bind(parts.make(data, false)));
    parts.nodes.forEach((part) => this.#relationships.read(part));
    asGraph(model)?.linkDataArray.forEach((data) => parts.links.has(data) || this.#relationships.addLink(data));
  }

  readRelationships(part: Part): void {
    this.#relationships.read(part);
  }

  writeRelationship(part: Part, name: Relationship, oldValue: unknown): boolean {
    return this.#relationships.write(part, name, oldValue);
  }

  writeCategory(part: Part): void {
    const data = part[state].source;
    if (!data || !this.#engine.stage.writesBack) return;
    if (!isLink(part)) return this.model.setCategoryForNodeData(data, part.category);
    asGraph(this.model)?.setCategoryForLinkData(data, part.category);
    asTree(this.model)?.setParentLinkCategoryForNodeData(data, part.category);
  }

  /** Hears every change of the model, before the app's listeners. */
  modelChanged(event: ChangedEvent): void {
    const { change, modelChange } = event;
    if (change === ChangeType.Transaction) return this.#transactionChanged(String(event.propertyName), event.object);
    if (modelChange !== 'SourceChanged') this.#engine.changes.noteChange();
    const object = event.object as ObjectData;
    const property = typeof event.propertyName === 'string' ? event.propertyName : '';
    if (modelChange === 'nodeDataArray' || modelChange === 'linkDataArray') {
      if (change === ChangeType.Property) this.reconcile();
      else this.#dataMoved((event.newValue ?? event.oldValue) as ObjectData, modelChange === 'linkDataArray');
    } else if (object === this.model) this.#modelPropertyChanged(property);
    else if (change !== ChangeType.Property && modelChange === '') this.nested.arrayChanged(object as unknown[]);
    else this.#dataChanged(object, property, modelChange);
  }

  #removeAll(): void {
    const { stage, index } = this.#engine;
    index.clear();
    const all = [...this.parts.links.values(), ...this.parts.nodes.values()];
    // Parts that all go together need not be taken apart one by one, unless parts without data are among them.
    const isMixed = stage.nodes.size + stage.links.size + stage.simpleParts.size > all.length;
    for (const part of all) {
      if (isMixed && part[state].source) this.#relationships.removePart(part);
      part[state].source = null;
      stage.detach(part);
    }
    this.parts.clear();
    this.#relationships.clear();
  }

  #transactionChanged(stage: string, step: object | null): void {
    const { cycle, changes, diagram } = this.#engine;
    if (/^Start(edTransaction|ingUndo|ingRedo)$/.test(stage)) diagram.animationManager.defaultAnimation.stop();
    if (stage === 'CommittingTransaction') return cycle.commit();
    this.#engine.layouts.history.follow(stage, step);
    if (/^(FinishedUndo|FinishedRedo|RolledBackTransaction)$/.test(stage)) {
      cycle.afterReplay();
      this.#engine.markings.reselect();
    } else if (stage !== 'CommittedTransaction') return;
    if (stage !== 'CommittedTransaction') this.#engine.layouts.noteReplay(step);
    changes.announceModified();
  }

  #dataMoved(data: ObjectData, isForLink: boolean): void {
    const { model, parts } = this;
    const isPresent = isForLink ? asGraph(model)!.containsLinkData(data) : model.containsNodeData(data);
    const part = (isForLink ? parts.links : parts.nodes).get(data);
    if (!isPresent) return part && this.#relationships.removePart(part);
    if (isForLink) return part ? undefined : this.#relationships.addLink(data);
    if (!part) parts.bind(parts.make(data, false));
    this.#relationships.read(parts.nodes.get(data)!);
    this.#relationships.keyArrived(model.getKeyForNodeData(data));
  }

  #modelPropertyChanged(property: string): void {
    if (property === 'modelData') this.#updateEverywhere('');
    else if (/^(nodeCategory|linkCategory|parentLinkCategory|nodeIsGroup)Property$/.test(property)) this.rebuild();
    else if (property.endsWith('Property')) this.reconcile();
  }

  #updateEverywhere(property: string): void {
    for (const part of this.#engine.layers.parts())
      updateTargets(part, { source: 'model', property, object: null, restores: true });
  }

  #dataChanged(data: ObjectData, property: string, modelChange: string): void {
    const { nodes, links } = this.parts;
    if (data === this.model.modelData) this.#updateEverywhere(property);
    for (const part of [nodes.get(data), links.get(data)]) {
      if (!part) continue;
      const isOtherKind = !isLink(part) && property === asGraph(this.model)?.nodeIsGroupProperty;
      const isOwnCategory = isLink(part)
        ? /^(parentLink|link)Category$/.test(modelChange)
        : modelChange === 'nodeCategory';
      if ((isOwnCategory || isOtherKind) && !this.parts.retemplate(part)) this.#replace(part, data);
      else if (RELATIONSHIP_CHANGES.test(modelChange)) this.#relationships.read(part);
    }
    if (modelChange === 'nodeKey') this.#relationships.keyArrived(this.model.getKeyForNodeData(data));
    const selection: Selection = { source: 'data', property, object: null, restores: true };
    updateBindings(nodes.get(data), selection);
    updateBindings(links.get(data), selection);
    this.nested.propertyChanged(data, property);
  }

  /** Puts a part of another class in the place of one. */
  #replace(old: Part, data: ObjectData): void {
    const { location, isSelected } = old;
    const isForLink = isLink(old);
    this.#relationships.removePart(old);
    this.parts.forgetRetired(data);
    if (isForLink) this.#relationships.addLink(data);
    else this.#dataMoved(data, false);
    const part = (isForLink ? this.parts.links : this.parts.nodes).get(data)!;
    if (!isForLink && !part.location.isReal()) part.location = location;
    part.isSelected = isSelected;
  }
}
