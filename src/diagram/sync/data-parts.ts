import { reportProblem } from '../../diagnostics/problems.js';
import { asGraph, asTree } from '../../model/model-kinds.js';
import type { Key, ObjectData } from '../../model/types.js';
import { isUndoing } from '../../model/undo-manager.js';
import { watchDataBelow } from '../../objects/data-watching.js';
import { isGroup, isLink, isNode, isPart } from '../../objects/roles.js';
import { LayoutConditions } from '../../parts/enumerations.js';
import type { Link } from '../../parts/link/link.js';
import type { Part } from '../../parts/part.js';
import { Stale } from '../../parts/part-host.js';
import { state, takeTemplate } from '../../parts/part-state.js';
import { unrecorded } from '../../tools/editing/transactions.js';
import { DEFAULT_TEMPLATES } from '../default-templates.js';
import type { Needs } from '../engine.js';
import { MOST_KEPT, RetiredParts } from './retired-parts.js';

type Spots = Pick<Link, 'fromSpot' | 'toSpot'>;

function showSource(part: Part): void {
  if (part.data === part[state].source) part.updateTargetBindings();
  else part.data = part[state].source;
}

/** Knows the part for each object of the model, and makes those parts from templates. */
export class DataParts {
  readonly nodes = new Map<ObjectData, Part>();
  /** In a TreeModel, a link's data is that of its child node. */
  readonly links = new Map<ObjectData, Link>();
  readonly #engine: Needs<'stage'>;
  readonly #earlierSpots = new WeakMap<Part, Spots[]>();
  #retiredNodes = new RetiredParts();
  #retiredLinks = new RetiredParts();

  constructor(engine: Needs<'stage'>) {
    this.#engine = engine;
  }

  forKey(key: Key): Part | null {
    const data = key === undefined ? null : this.#engine.diagram.model.findNodeDataForKey(key);
    return (data && this.nodes.get(data)) ?? null;
  }

  register(part: Part, data: ObjectData): void {
    part[state].source = data;
    if (isLink(part)) this.links.set(data, part);
    else this.nodes.set(data, part);
  }

  /** Adds a part for the data to the diagram. It is yet to be bound. */
  make(data: ObjectData, isForLink: boolean): Part {
    const { stage, diagram } = this.#engine;
    const kept = isForLink ? this.#retiredLinks : this.#retiredNodes;
    const retired = stage.isReplaying ? kept.take(data, diagram.undoManager) : undefined;
    const category = this.categoryOf(data, isForLink);
    const isRevived = retired !== undefined && retired.diagram === null && retired.category === category;
    const part = isRevived ? retired : this.#templateFor(data, isForLink, category).copy();
    part[state].category = category;
    this.register(part, data);
    stage.attach(part);
    return part;
  }

  bind(part: Part): void {
    unrecorded(this.#engine.diagram, showSource, part);
  }

  /** Forgets the part of data that has left the model. Call it before the part loses its relationships. */
  retire(part: Part): void {
    const data = part[state].source!;
    part[state].source = null;
    const kept = isLink(part) ? this.#retiredLinks : this.#retiredNodes;
    (isLink(part) ? this.links : this.nodes).delete(data);
    kept.put(data, part, this.#engine.diagram.undoManager);
  }

  /** Makes sure that the next part for this data is a new one. */
  forgetRetired(data: ObjectData): void {
    this.#retiredNodes.forget(data);
    this.#retiredLinks.forget(data);
  }

  clear(): void {
    this.nodes.clear();
    this.links.clear();
    this.#retiredNodes = new RetiredParts();
    this.#retiredLinks = new RetiredParts();
  }

  categoryOf(data: ObjectData, isForLink: boolean): string {
    const { model } = this.#engine.diagram;
    if (!isForLink) return model.getCategoryForNodeData(data);
    return asGraph(model)?.getCategoryForLinkData(data) ?? asTree(model)?.getParentLinkCategoryForNodeData(data) ?? '';
  }

  /** Gives a part the template that its data now asks for. It answers false if that needs a part of another class. */
  retemplate(part: Part): boolean {
    const { stage } = this.#engine;
    const data = part[state].source!;
    const category = this.categoryOf(data, isLink(part));
    const template = this.#templateFor(data, isLink(part), category);
    if (template.constructor !== part.constructor) return false;
    // The history must hear that hidden routes go out of date, and it hears nothing of the exchange itself.
    if (isLink(part)) part.invalidateRoute();
    else if (isNode(part)) part.invalidateConnectedLinks();
    const spots = this.#spotsToRestore(part);
    part[state].category = category;
    stage.withoutRecording(() => {
      watchDataBelow(stage, part, false);
      part[takeTemplate](template);
      watchDataBelow(stage, part, true);
      part.data = data;
      if (spots) part.set(spots);
    });
    stage.restack(part);
    stage.mark(part, Stale.Visibility | Stale.Adornments);
    part.invalidateLayout(LayoutConditions.NodeReplaced);
    return true;
  }

  /** A new template takes away the spots that a layout gave a link. An undo runs no layout, so it gets them from here. */
  #spotsToRestore(part: Part): Spots | undefined {
    if (!isLink(part)) return undefined;
    const earlier = this.#earlierSpots.get(part) ?? [];
    if (this.#engine.diagram.undoManager[isUndoing]) return earlier.pop();
    const { fromSpot, toSpot } = part;
    this.#earlierSpots.set(part, [...earlier.slice(1 - MOST_KEPT), { fromSpot, toSpot }]);
    return undefined;
  }

  #templateFor(data: ObjectData, isForLink: boolean, category: string): Part {
    const { diagram } = this.#engine;
    const isForGroup = !isForLink && (asGraph(diagram.model)?.isGroupForNodeData(data) ?? false);
    const kind = isForLink ? 'link' : isForGroup ? 'group' : 'node';
    const templates = isForLink
      ? diagram.linkTemplateMap
      : isForGroup
        ? diagram.groupTemplateMap
        : diagram.nodeTemplateMap;
    const template: Part | null = templates.get(category) ?? templates.get('');
    const fits = isForLink ? isLink(template) : isForGroup ? isGroup(template) : isPart(template) && !isLink(template);
    if (fits) return template!;
    const message = `The ${kind}TemplateMap has no ${kind} template for the category "${category}", nor a default one.`;
    reportProblem(diagram, { message, severity: 'warning' });
    return DEFAULT_TEMPLATES[kind]().get('')!;
  }
}
