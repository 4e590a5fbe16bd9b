/** Puts parts into words. */
import type { GraphObject } from '../../objects/graph-object.js';
import { elements } from '../../objects/internals.js';
import { isGroup, isLink, isNode, isPanel, isPart } from '../../objects/roles.js';
import { TextBlock } from '../../objects/text/text-block.js';
import type { Link } from '../../parts/link/link.js';
import type { Part } from '../../parts/part.js';
import { getWords, phrase, type Words } from '../foundation/words.js';

const MOST_NAMES = 5;
const MOST_TEXTS = 12;

/** An object and all that can be seen in it, in the order of its template. */
export function objectsIn(object: GraphObject): GraphObject[] {
  const inner = isPanel(object) ? object[elements].filter((each) => each.visible) : [];
  return [object, ...inner.flatMap(objectsIn)];
}

function textsIn(object: GraphObject): string[] {
  return objectsIn(object).flatMap((each) => (each instanceof TextBlock && each.text.trim()) || []);
}

/** What an object is called: a part, or a port or button in one. */
export function nameOf(object: GraphObject | null): string {
  if (!object) return getWords().looseEnd;
  if (isLink(object)) {
    const [from, to] = [object.fromNode, object.toNode].map(nameOf);
    return phrase('linkName', { from, to });
  }
  if (!isPart(object)) return object.portId || textsIn(object)[0] || object.name || nameOf(object.part);
  const { ariaLabel, text, label, name, title } = object.data ?? {};
  const names: unknown[] = [ariaLabel, object.text, textsIn(object)[0], text, label, name, title, object.key];
  return String(names.find((each) => typeof each === 'number' || (each && typeof each === 'string')) ?? roleOf(object));
}

/** The name of one part, or else their number. The links that go with a single node are not counted. */
export function nameOfAll(parts: Iterable<Part>): string {
  const all = [...parts];
  const nodes = all.filter((part) => !isLink(part));
  const [only] = nodes;
  const isOne =
    nodes.length === 1 &&
    all.every((part) => !isLink(part) || part.fromNode === only || part.toNode === only || !part.diagram);
  return isOne || all.length === 1 ? nameOf(only ?? all[0]) : phrase('severalParts', { count: all.length });
}

export function roleOf(object: GraphObject): string {
  const words = getWords();
  if (!isPart(object)) return object.click ? words.button : words.port;
  return isLink(object) ? words.link : isGroup(object) ? words.groupOfNodes : words.node;
}

function connections(word: keyof Words, links: Iterable<Link>, end: 'fromNode' | 'toNode'): string {
  const all = [...links];
  const names = all
    .slice(0, MOST_NAMES)
    .map((link) => nameOf(link[end]))
    .join(', ');
  const count = all.length - MOST_NAMES;
  return names && phrase(word, { names: count > 0 ? phrase('andMore', { names, count }) : names });
}

/** All that is said of an object when the focus comes to it. */
export function describe(object: GraphObject): string {
  const name = nameOf(object);
  if (!isPart(object)) return name;
  const words = getWords();
  const group = object.containingGroup;
  const isCollapsed = isNode(object) && (!object.isTreeExpanded || (isGroup(object) && !object.isSubGraphExpanded));
  const others = object.data?.ariaLabel ? [] : textsIn(object).filter((text) => text !== name);
  return [
    name,
    ...others.slice(0, MOST_TEXTS),
    object.isSelected && words.isSelected,
    isCollapsed && words.isCollapsed,
    group && phrase('inGroup', { name: nameOf(group) }),
    isNode(object) && connections('linksTo', object.findLinksOutOf(), 'toNode'),
    isNode(object) && connections('linksFrom', object.findLinksInto(), 'fromNode'),
  ]
    .filter(Boolean)
    .join('. ');
}
