/** Finds a node's ports, and notices when they move. */
import { Rect } from '../geometry/rect.js';
import { boundsInDocument } from '../objects/coordinates.js';
import type { GraphObject } from '../objects/graph-object.js';
import { connectedLinks, elements } from '../objects/internals.js';
import { isPanel } from '../objects/roles.js';
import type { Link } from './link/link.js';
import type { Node } from './node.js';
import { isSame } from './placement.js';

/** A node's ports by id. A node that has at most the default port needs no map, and holds that port or itself. */
export type PortTable = GraphObject | Map<string, GraphObject>;

/** The objects at and below one that have a portId. */
export function portsIn(object: GraphObject, found: GraphObject[] = []): GraphObject[] {
  if (object.portId !== null) found.push(object);
  if (!isPanel(object)) return found;
  const inside = object[elements];
  for (let i = 0; i < inside.length; i++) portsIn(inside[i], found);
  return found;
}

export function makePortTable(node: Node): PortTable {
  const ports = portsIn(node);
  if (ports.length === 0) return node;
  if (ports.every((port) => port.portId === '')) return ports.at(-1)!;
  return new Map([['', node], ...ports.map((port): [string, GraphObject] => [port.portId!, port])]);
}

export function lookUpPort(table: PortTable, id: string): GraphObject {
  return table instanceof Map ? (table.get(id) ?? table.get('')!) : table;
}

/** Invalidates the route of each link whose port id at this node passes a test. */
export function invalidateLinksAt(node: Node, isAffected: (portId: string) => boolean): void {
  const ends = (link: Link): boolean =>
    (link.fromNode === node && isAffected(link.fromPortId)) || (link.toNode === node && isAffected(link.toPortId));
  for (const link of node[connectedLinks]) if (ends(link)) link.invalidateRoute();
}

/** Notes where the ports are. The function that it returns tells which of them have moved or changed size since. */
export function watchPorts(table: PortTable): () => Set<GraphObject> {
  const ports = table instanceof Map ? [...table.values()] : [table];
  const before = ports.map((port) => boundsInDocument(port, 0, new Rect()));
  const now = new Rect();
  const hasMoved = (port: GraphObject, index: number): boolean => {
    const { x, y, width, height } = before[index];
    boundsInDocument(port, 0, now);
    return !(isSame(x, now.x) && isSame(y, now.y) && isSame(width, now.width) && isSame(height, now.height));
  };
  return () => new Set(ports.filter(hasMoved));
}
