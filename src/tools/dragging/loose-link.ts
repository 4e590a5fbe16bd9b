/** A link that is dragged by itself, and connects to the ports that its ends are dropped near. */
import type { Diagram } from '../../diagram/diagram.js';
import type { GraphObject } from '../../objects/graph-object.js';
import type { Link } from '../../parts/link/link.js';
import { mark } from '../linking/linking-base-tool.js';
import { nearestPort, nodeOf } from '../linking/ports.js';
import { mayLink } from '../vetoes.js';

type Port = GraphObject | null;

function portsNear(diagram: Diagram, link: Link): [Port, Port] {
  const tool = diagram.toolManager.relinkingTool;
  if (!tool || link.pointsCount === 0) return [null, null];
  const { isUnconnectedLinkValid } = tool;
  const near = (isToEnd: boolean, isValid: (port: GraphObject) => boolean): Port =>
    (isToEnd ? link.canRelinkTo() : link.canRelinkFrom())
      ? nearestPort(diagram, link.getPoint(isToEnd ? link.pointsCount - 1 : 0), tool.portGravity, isToEnd, isValid)
      : null;
  // The rules are those for reconnecting this link, with an end allowed to be loose.
  Object.assign(tool, { originalLink: link, isUnconnectedLinkValid: true });
  try {
    const from = near(false, (port) => tool.isValidLink(nodeOf(port), port, null, null));
    return [from, near(true, (port) => tool.isValidLink(nodeOf(from), from, nodeOf(port), port))];
  } finally {
    Object.assign(tool, { originalLink: null, isUnconnectedLinkValid });
  }
}

export function loosen(link: Link): void {
  const points = link.points.toArray();
  link.set({ fromNode: null, toNode: null });
  link.points = points;
}

/** Marks the ports that a link would connect to, or with null none. */
export function markPorts(diagram: Diagram, link: Link | null): void {
  const tool = diagram.toolManager.relinkingTool;
  if (!tool) return;
  (link ? portsNear(diagram, link) : [null, null]).forEach((port, end) => {
    if (port) tool[mark](port, end === 1);
    else diagram.remove(end === 1 ? tool.temporaryToNode : tool.temporaryFromNode);
  });
}

/** Connects a dropped link. It answers false if the app has refused that. */
export function connect(diagram: Diagram, link: Link, formerPorts: Port[]): boolean {
  const ports = portsNear(diagram, link);
  const [from, to] = ports;
  if ((from || to) && !mayLink(diagram, [nodeOf(from), from, nodeOf(to), to], link)) return false;
  ports.forEach((port, end) => {
    const former = formerPorts[end] ?? null;
    if (port) diagram.toolManager.relinkingTool.reconnectLink(link, nodeOf(port), port, end === 1);
    if (port !== former) diagram.raiseDiagramEvent('LinkRelinked', link, former);
  });
  return true;
}
