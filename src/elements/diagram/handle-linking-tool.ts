import { engine } from '../../diagram/internals.js';
import type { Point } from '../../geometry/point.js';
import { withPathValue } from '../../objects/binding/paths.js';
import type { GraphObject } from '../../objects/graph-object.js';
import { attachments } from '../../objects/internals.js';
import type { Link } from '../../parts/link/link.js';
import type { Part } from '../../parts/part.js';
import { isEditable } from '../../tools/editing/transactions.js';
import { LinkingTool } from '../../tools/linking/linking-tool.js';
import { hasHoverPorts, portOfHandle, updateHoverPorts } from '../look/hover-ports.js';

/** A release nearer to the middle of a port than this share of its size chooses no side. */
const MIDDLE = 0.25;

/** The side of a port that a point is at, or null if it is near the middle. */
function sideAt(port: GraphObject, point: Point): string | null {
  const { center, width, height } = port.getDocumentBounds();
  const [across, down] = [(point.x - center.x) / width, (point.y - center.y) / height];
  if (!(Math.max(Math.abs(across), Math.abs(down)) > MIDDLE)) return null;
  if (Math.abs(across) > Math.abs(down)) return across < 0 ? 'Left' : 'Right';
  return down < 0 ? 'Top' : 'Bottom';
}

/** Writes a side to the field that the link's template binds that end's spot to, if there is one. */
function keepSide(link: Link, end: 'fromSpot' | 'toSpot', side: string | null): void {
  const binding = link[attachments].bindings.find((each) => each.targetProperty === end && each.isToData);
  if (side && binding?.sourceProperty)
    link.diagram!.model.set(link.data, ...withPathValue(link.data, binding.sourceProperty, side));
}

/** Draws links as the engine's tool does, and also from the handles of nodes that have hover ports. */
export class HandleLinkingTool extends LinkingTool {
  /** The middle of the handle that the link is drawn from. */
  #handlePoint: Point | null = null;

  override updateAdornments(part: Part): void {
    if (!hasHoverPorts(part)) return;
    const { diagram } = this;
    const isFree = isEditable(diagram) && diagram.allowLink && !diagram[engine].cycle.isInGesture;
    updateHoverPorts(part, isFree && this.isValidFrom(part, part.port));
  }

  override findLinkablePort(): GraphObject | null {
    const { diagram, startObject } = this;
    const pressed = startObject ? null : diagram.findObjectAt(diagram.firstInput.documentPoint);
    const fromHandle = portOfHandle(pressed);
    this.#handlePoint = fromHandle && pressed!.getDocumentBounds().center;
    if (fromHandle) {
      this.isForwards = true;
      return fromHandle;
    }
    const port = super.findLinkablePort();
    // Where there are handles, the body of the node is left for dragging it.
    return port && !startObject && hasHoverPorts(port.part) && port === port.part.port ? null : port;
  }

  override doStop(): void {
    super.doStop();
    this.#handlePoint = null;
  }

  /** A link with right angles keeps to the sides at which it was drawn. Any other aims at the middle of its nodes. */
  override insertLink(...ends: Parameters<LinkingTool['insertLink']>): Link | null {
    const link = super.insertLink(...ends);
    const [fromNode, fromPort, toNode, toPort] = ends;
    if (!link?.isOrthogonal || !this.isForwards) return link;
    const { firstInput, lastInput } = this.diagram;
    const isHandled = (node: Part | null, port: GraphObject | null): port is GraphObject =>
      hasHoverPorts(node) && port === node.port;
    if (isHandled(fromNode, fromPort))
      keepSide(link, 'fromSpot', sideAt(fromPort, this.#handlePoint ?? firstInput.documentPoint));
    if (isHandled(toNode, toPort)) keepSide(link, 'toSpot', sideAt(toPort, lastInput.documentPoint));
    return link;
  }
}
