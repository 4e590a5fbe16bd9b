import type { Diagram } from '../diagram/diagram.js';
import type { GraphObject } from '../objects/graph-object.js';
import type { Link } from '../parts/link/link.js';
import type { Node } from '../parts/node.js';
import type { Part } from '../parts/part.js';
import type { Ends } from './linking/linking-base-tool.js';

/** A connection that the user has just asked for. An end that is left loose is null. */
export interface LinkProposal {
  fromNode: Node | null;
  fromPort: GraphObject | null;
  toNode: Node | null;
  toPort: GraphObject | null;
  /** The link that is being reconnected, or null for a new one. */
  link: Link | null;
}

/** Each is asked once, just before the user's edit, and stops it by answering false. */
export interface Vetoes {
  mayLink?(proposal: LinkProposal): boolean;
  mayDelete?(parts: Part[]): boolean;
}

/** These belong to the diagram, so they hold whichever tools and command handler it is given. */
export const vetoes = new WeakMap<Diagram, Vetoes>();

export function mayLink(diagram: Diagram, [fromNode, fromPort, toNode, toPort]: Ends, link: Link | null): boolean {
  return vetoes.get(diagram)?.mayLink?.({ fromNode, fromPort, toNode, toPort, link }) !== false;
}
