import type { GraphObject } from '../../objects/graph-object.js';
import { isLink, isPanel, isPart } from '../../objects/roles.js';
import type { SvgNode } from '../../surface/svg/svg-node.js';

/** Gives the node that is to show an object, with the data attributes by which a program or a style sheet finds it. */
export function markUp(object: GraphObject, group: SvgNode): SvgNode {
  const node = isPanel(object) ? group : unwrap(group);
  const set = (name: string, value: string | number | null | undefined): void => {
    if (value !== null && value !== undefined) node.setAttribute(`data-${name}`, String(value));
  };
  set('port-id', object.portId);
  if (isPanel(object) && object.itemIndex >= 0) set('item-index', object.itemIndex);
  if (isPart(object)) {
    set('class-name', object[Symbol.toStringTag]);
    set('key', object.key);
  }
  if (isLink(object)) {
    set('from-key', object.fromNode?.key);
    set('from-port-id', object.fromPortId || null);
    set('to-key', object.toNode?.key);
    set('to-port-id', object.toPortId || null);
  }
  return node;
}

/** An object that is one path, text or image needs no group around it. */
function unwrap(group: SvgNode): SvgNode {
  const [only] = group.children;
  const names = group.getAttributeNames();
  if (group.children.length !== 1 || only.tagName === 'g' || names.some((name) => name !== 'transform')) return group;
  for (const name of names) only.setAttribute(name, group.getAttribute(name)!);
  return only;
}
