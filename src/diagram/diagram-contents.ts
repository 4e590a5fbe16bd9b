import { type GoIterator, iterate } from '../collections/iterator.js';
import type { List } from '../collections/list.js';
import type { GoMap } from '../collections/map.js';
import { GoSet } from '../collections/set.js';
import type { Point } from '../geometry/point.js';
import type { Rect } from '../geometry/rect.js';
import { asGraph } from '../model/model-kinds.js';
import type { Key, ObjectData } from '../model/types.js';
import type { GraphObject } from '../objects/graph-object.js';
import { isNode } from '../objects/roles.js';
import {
  findAll,
  findFirst,
  type Navigation,
  type Predicate,
  searchAt,
  searchIn,
  searchNear,
} from '../parts/finding.js';
import type { Group } from '../parts/group.js';
import type { Layer } from '../parts/layer.js';
import type { Link } from '../parts/link/link.js';
import { PositionArray } from '../parts/link/routers/position-array.js';
import type { Node } from '../parts/node.js';
import type { Part } from '../parts/part.js';
import { matchesExample } from './by-example.js';
import { DiagramView } from './diagram-view.js';
import { engine } from './internals.js';
import type { Parts } from './markings.js';

const toPart = <T extends Part>(object: GraphObject): T | null => object.part as T | null;

/** The test of the findPart methods, which pass over temporary layers. */
function partTest(mustBeSelectable: boolean): (part: Part) => boolean {
  return (part) => !part.layer!.isTemporary && (!mustBeSelectable || part.canSelect());
}

function byExample<T extends Part>(parts: Set<T>, examples: ObjectData[]): GoIterator<T> {
  return iterate(
    [...parts].filter(({ data }) => data !== null && examples.some((example) => matchesExample(data, example))),
  );
}

/** The part of a Diagram's interface that concerns what is in it: its templates and layers, finding its parts, and marking them. */
export abstract class DiagramContents extends DiagramView {
  /** The template for node data that has no category. */
  get nodeTemplate(): Part {
    return this[engine].templates.node.plain;
  }
  set nodeTemplate(template: Part) {
    this[engine].templates.node.plain = template;
  }

  /** The templates for node data, by category. After changing the map itself, call `rebuildParts`. */
  get nodeTemplateMap(): GoMap<string, Part> {
    return this[engine].templates.node.map;
  }
  set nodeTemplateMap(map: GoMap<string, Part>) {
    this[engine].templates.node.map = map;
  }

  /** The template for group data that has no category. */
  get groupTemplate(): Group {
    return this[engine].templates.group.plain;
  }
  set groupTemplate(template: Group) {
    this[engine].templates.group.plain = template;
  }

  /** The templates for group data, by category. */
  get groupTemplateMap(): GoMap<string, Group> {
    return this[engine].templates.group.map;
  }
  set groupTemplateMap(map: GoMap<string, Group>) {
    this[engine].templates.group.map = map;
  }

  /** The template for link data that has no category. */
  get linkTemplate(): Link {
    return this[engine].templates.link.plain;
  }
  set linkTemplate(template: Link) {
    this[engine].templates.link.plain = template;
  }

  /** The templates for link data, by category. */
  get linkTemplateMap(): GoMap<string, Link> {
    return this[engine].templates.link.map;
  }
  set linkTemplateMap(map: GoMap<string, Link>) {
    this[engine].templates.link.map = map;
  }

  /** Its nodes and groups. */
  get nodes(): GoIterator<Node> {
    return iterate(this[engine].stage.nodes);
  }

  /** Its links. */
  get links(): GoIterator<Link> {
    return iterate(this[engine].stage.links);
  }

  /** Its parts that are not nodes, links or adornments. */
  get parts(): GoIterator<Part> {
    return iterate(this[engine].stage.simpleParts);
  }

  /** Its layers, back to front. */
  get layers(): GoIterator<Layer> {
    return iterate(this[engine].layers.all);
  }

  /** The selected parts. Change it through `isSelected` or the methods, not directly. */
  get selection(): GoSet<Part> {
    return this[engine].markings.selection;
  }

  /** The highlighted parts. Change it through `isHighlighted` or the methods, not directly. */
  get highlighteds(): GoSet<Part> {
    return this[engine].markings.highlighteds;
  }

  /** Makes a part the only selected one. */
  select(part: Part | null): void {
    if (part?.diagram === (this as unknown)) this.selectCollection([part!]);
  }

  /** Makes these parts the selection. */
  selectCollection(parts: Parts): void {
    this[engine].markings.select(parts);
  }

  /** Deselects all. */
  clearSelection(skipsEvents = false): void {
    this[engine].markings.select([], !skipsEvents);
  }

  /** Makes a part the only highlighted one. */
  highlight(part: Part | null): void {
    if (part) this.highlightCollection([part]);
  }

  /** Makes these parts the highlighted ones. */
  highlightCollection(parts: Parts): void {
    this[engine].markings.highlight(parts);
  }

  /** Takes the highlight from all. */
  clearHighlighteds(): void {
    this[engine].markings.highlight([]);
  }

  /** The layer of a name. */
  findLayer(name: string): Layer | null {
    return this[engine].layers.find(name);
  }

  /** Adds a layer in front of the others; unless it is temporary, behind those that are. */
  addLayer(layer: Layer): this {
    this[engine].layers.add(layer);
    return this;
  }

  /** Adds or moves a layer to just behind another. */
  addLayerBefore(layer: Layer, existing: Layer): this {
    this[engine].layers.insert(layer, existing, 0);
    return this;
  }

  /** Adds or moves a layer to just in front of another. */
  addLayerAfter(layer: Layer, existing: Layer): this {
    this[engine].layers.insert(layer, existing, 1);
    return this;
  }

  /** Removes a layer. Its parts go to the default one. */
  removeLayer(layer: Layer): void {
    this[engine].layers.remove(layer);
  }

  /** The part for a key: one for node data, or else a link. */
  findPartForKey(key: Key | null): Part | null {
    return this[engine].sync.parts.forKey(key ?? undefined) ?? this.findLinkForKey(key);
  }

  /** The node or group for a key. */
  findNodeForKey(key: Key | null): Node | null {
    const part = this[engine].sync.parts.forKey(key ?? undefined);
    return isNode(part) ? part : null;
  }

  /** The link for a key, if the model gives links keys. */
  findLinkForKey(key: Key | null): Link | null {
    return key == null ? null : this.findLinkForData(asGraph(this[engine].sync.model)?.findLinkDataForKey(key) ?? null);
  }

  /** The part for an object of the model. */
  findPartForData(data: ObjectData | null): Part | null {
    return this[engine].sync.parts.nodes.get(data!) ?? this.findLinkForData(data);
  }

  /** The node or group for an object of the model. */
  findNodeForData(data: ObjectData | null): Node | null {
    const part = this[engine].sync.parts.nodes.get(data!);
    return isNode(part) ? part : null;
  }

  /** The link for link data. In a TreeModel, the link from the parent to the node of that data. */
  findLinkForData(data: ObjectData | null): Link | null {
    return this[engine].sync.parts.links.get(data!) ?? null;
  }

  /**
   * The nodes whose data fits any of the examples. A field of an example is a value to equal, a regular expression,
   * a predicate, or an object or array that is matched in the same way.
   */
  findNodesByExample(...examples: ObjectData[]): GoIterator<Node> {
    return byExample(this[engine].stage.nodes, examples);
  }

  /** Like {@link findNodesByExample}, for links. */
  findLinksByExample(...examples: ObjectData[]): GoIterator<Link> {
    return byExample(this[engine].stage.links, examples);
  }

  /** The groups that are in no group. */
  findTopLevelGroups(): GoIterator<Group> {
    return iterate([...this[engine].stage.groups].filter((group) => group.isTopLevel));
  }

  /** The top-level nodes that have no tree parent. */
  findTreeRoots(): GoIterator<Node> {
    return iterate([...this[engine].stage.nodes].filter((node) => node.isTopLevel && node.isTreeRoot));
  }

  /** The room between the nodes, or between the members of a group, as if one part were not there. It is never stale. */
  getPositions(_isFresh = true, group: Group | null = null, skipped: Part | null = null): PositionArray {
    return new PositionArray(this[engine].stage, group, skipped);
  }

  /** The front-most object at a point of the document, or what `navigate` leads to from it, that passes the test. */
  findObjectAt<T extends GraphObject = GraphObject>(
    point: Point,
    navigate?: Navigation<T>,
    test?: Predicate<T>,
  ): T | null {
    return findFirst(searchAt(this[engine].stage, null, point), navigate, test);
  }

  /** Like {@link findObjectAt}, but all of them, front to back. */
  findObjectsAt<T extends GraphObject, S extends List<T> | GoSet<T> = GoSet<T>>(
    point: Point,
    navigate?: Navigation<T>,
    test?: Predicate<T>,
    results = new GoSet<T>() as S,
  ): S {
    return findAll(searchAt(this[engine].stage, null, point), results, navigate, test);
  }

  /** The objects that are wholly in an area or, with `isPartial`, that touch it. */
  findObjectsIn<T extends GraphObject, S extends List<T> | GoSet<T> = GoSet<T>>(
    area: Rect,
    navigate?: Navigation<T>,
    test?: Predicate<T>,
    isPartial = false,
    results = new GoSet<T>() as S,
  ): S {
    return findAll(searchIn(this[engine].stage, null, area, isPartial), results, navigate, test);
  }

  /** The objects that come within a distance of a point or, with `isPartial` false, that are wholly within it. */
  findObjectsNear<T extends GraphObject, S extends List<T> | GoSet<T> = GoSet<T>>(
    center: Point,
    distance: number,
    navigate?: Navigation<T>,
    test?: Predicate<T>,
    isPartial: boolean | S = true,
    results = (typeof isPartial === 'object' ? isPartial : new GoSet<T>()) as S,
  ): S {
    return findAll(
      searchNear(this[engine].stage, null, center, distance, isPartial !== false),
      results,
      navigate,
      test,
    );
  }

  /** The front-most part at a point that is in no temporary layer. */
  findPartAt(point: Point, mustBeSelectable = true): Part | null {
    return this.findObjectAt<Part>(point, toPart, partTest(mustBeSelectable));
  }

  /** Like {@link findPartAt}, but all of them. */
  findPartsAt<T extends Part, S extends List<T> | GoSet<T> = GoSet<T>>(
    point: Point,
    mustBeSelectable = true,
    results?: S,
  ): S {
    return this.findObjectsAt<T, S>(point, toPart, partTest(mustBeSelectable), results);
  }

  /** The parts that are wholly in an area or, with `isPartial`, that touch it. */
  findPartsIn<T extends Part, S extends List<T> | GoSet<T> = GoSet<T>>(
    area: Rect,
    isPartial = false,
    mustBeSelectable = true,
    results?: S,
  ): S {
    const navigate = (object: GraphObject): T | null => (isPartial || object === object.part ? toPart(object) : null);
    return this.findObjectsIn<T, S>(area, navigate, partTest(mustBeSelectable), isPartial, results);
  }

  /** The parts that come within a distance of a point or, with `isPartial` false, that are wholly within it. */
  findPartsNear<T extends Part, S extends List<T> | GoSet<T> = GoSet<T>>(
    center: Point,
    distance: number,
    isPartial = true,
    mustBeSelectable = true,
    results?: S,
  ): S {
    const navigate = (object: GraphObject): T | null => (isPartial || object === object.part ? toPart(object) : null);
    return this.findObjectsNear<T, S>(center, distance, navigate, partTest(mustBeSelectable), isPartial, results);
  }
}
