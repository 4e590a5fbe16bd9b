import { Size } from '../../geometry/size.js';
import { Spot } from '../../geometry/spot.js';
import { asTree } from '../../model/model-kinds.js';
import type { GraphObject } from '../../objects/graph-object.js';
import { isShape } from '../../objects/roles.js';
import type { Link } from '../../parts/link/link.js';
import type { LinkValidation, Node } from '../../parts/node.js';
import * as kinds from '../../properties/kinds.js';
import { property } from '../../properties/property.js';
import { CycleMode } from '../enumerations.js';
import { temporaryLink, temporaryNode } from '../looks.js';
import { Tool } from '../tool.js';
import { keepsKind } from './cycles.js';
import { isLinkable, nearestPort, nodeOf } from './ports.js';

/** Starts the transaction, and shows the temporary link from the end that stays. */
export const begin = Symbol('begin');
/** The node and port at each end, from and then to, if the moving end were at that port. */
export const endsWith = Symbol('endsWith');
/** Makes the temporary node of one end mark a port, or with null stand at the pointer. */
export const mark = Symbol('mark');

export type Ends = [Node | null, GraphObject | null, Node | null, GraphObject | null];

const POINT_SIZE = new Size(1, 1).freeze();

/** What drawing a link and reconnecting one share: the rules for valid links, and the link that follows the pointer. */
export abstract class LinkingBaseTool extends Tool {
  /** From how far a valid port attracts the link. */
  @property(kinds.nonNegative, 100) declare portGravity: number;
  /** Whether the user may leave an end loose. */
  @property(kinds.boolean, false) declare isUnconnectedLinkValid: boolean;
  /** The CSS cursor during the gesture. */
  @property(kinds.string, 'pointer') declare linkingCursor: string;
  /** Decides whether a link is valid, besides the standard rules and the nodes' own. */
  @property(kinds.callback, null) declare linkValidation: LinkValidation | null;
  /** Called as the link is attracted to a port, or with nulls to none. */
  @property(kinds.callback, null) declare portTargeted:
    | ((
        node: Node | null,
        port: GraphObject | null,
        temporaryNode: Node,
        temporaryPort: GraphObject,
        isToEnd: boolean,
      ) => void)
    | null;

  /** Follows the pointer. */
  temporaryLink: Link = temporaryLink();
  /** Stands at its start. */
  temporaryFromNode: Node = temporaryNode();
  /** The port of the {@link temporaryFromNode}. */
  temporaryFromPort: GraphObject = this.temporaryFromNode.port;
  /** Stands at its end. */
  temporaryToNode: Node = temporaryNode();
  /** The port of the {@link temporaryToNode}. */
  temporaryToPort: GraphObject = this.temporaryToNode.port;
  /** The link that is being reconnected. */
  originalLink: Link | null = null;
  /** The node at the link's start when the gesture began. */
  originalFromNode: Node | null = null;
  /** The port there. */
  originalFromPort: GraphObject | null = null;
  /** The node at the link's end when the gesture began. */
  originalToNode: Node | null = null;
  /** The port there. */
  originalToPort: GraphObject | null = null;
  /** The port that a release would connect to. */
  targetPort: GraphObject | null = null;
  /** Whether it is the "to" end that moves. */
  isForwards = true;
  readonly #verdicts = new Map<GraphObject, boolean>();
  readonly #standardPorts = [this.temporaryFromPort, this.temporaryToPort];

  override doMouseMove(): void {
    if (!this.isActive) return;
    this.targetPort = this.findTargetPort(this.isForwards);
    this[mark](this.targetPort, this.isForwards);
    this.diagram.doAutoScroll(this.diagram.lastInput.viewPoint);
  }

  override doDeactivate(): void {
    const { diagram } = this;
    this.isActive = false;
    for (const part of [this.temporaryLink, this.temporaryFromNode, this.temporaryToNode]) diagram.remove(part);
    diagram.stopAutoScroll();
    diagram.currentCursor = '';
    this.stopTransaction();
  }

  override doStop(): void {
    this.originalLink = this.originalFromNode = this.originalToNode = null;
    this.originalFromPort = this.originalToPort = this.targetPort = null;
    this.#verdicts.clear();
  }

  /** The nearest port within the {@link portGravity} that would make a valid link. */
  findTargetPort(isToEnd: boolean): GraphObject | null {
    const { diagram } = this;
    return nearestPort(diagram, diagram.lastInput.documentPoint, this.portGravity, isToEnd, (port) => {
      if (!this.#verdicts.has(port)) this.#verdicts.set(port, this.isValidLink(...this[endsWith](port, isToEnd)));
      return this.#verdicts.get(port)!;
    });
  }

  /** Whether a port may have one more link out of it. */
  isValidFrom(node: Node | null, port: GraphObject | null): boolean {
    return this.#hasRoom(node, port, false);
  }

  /** Whether a port may have one more link into it. */
  isValidTo(node: Node | null, port: GraphObject | null): boolean {
    return this.#hasRoom(node, port, true);
  }

  /** Whether two ports belong to one node. */
  isInSameNode(fromPort: GraphObject | null, toPort: GraphObject | null): boolean {
    return !!fromPort && fromPort.part === toPort?.part;
  }

  /** Whether a link, other than the one being reconnected, leads from one port to another. */
  isLinked(fromPort: GraphObject | null, toPort: GraphObject | null): boolean {
    const [from, to] = [nodeOf(fromPort), nodeOf(toPort)];
    const joins = (link: Link): boolean =>
      link !== this.originalLink && link.fromPort === fromPort && link.toPort === toPort;
    return !!from && !!to && [...from.findLinksTo(to)].some(joins);
  }

  /** Whether the diagram's `validCycle` allows a link between two nodes. A TreeModel allows only a tree. */
  isValidCycle(from: Node | null, to: Node | null, ignored: Link | null = null): boolean {
    const { model, validCycle, isTreePathToChildren } = this.diagram;
    if (!from || !to) return this.isUnconnectedLinkValid;
    const tree = isTreePathToChildren ? CycleMode.DestinationTree : CycleMode.SourceTree;
    return keepsKind(validCycle === CycleMode.All && asTree(model) ? tree : validCycle, from, to, ignored);
  }

  /** Whether all the rules, and all the validation functions, allow a link. */
  isValidLink(
    fromNode: Node | null,
    fromPort: GraphObject | null,
    toNode: Node | null,
    toPort: GraphObject | null,
  ): boolean {
    const link = this.originalLink;
    if (!this.isValidFrom(fromNode, fromPort) || !this.isValidTo(toNode, toPort)) return false;
    if (link && [fromNode, toNode].some((node) => node?.isMemberOf(link))) return false;
    if (fromPort && toPort) {
      if (!(fromPort.fromLinkableSelfNode && toPort.toLinkableSelfNode) && this.isInSameNode(fromPort, toPort))
        return false;
      if (!(fromPort.fromLinkableDuplicates && toPort.toLinkableDuplicates) && this.isLinked(fromPort, toPort))
        return false;
      if (!this.isValidCycle(fromNode, toNode, link)) return false;
    }
    const tests = [fromNode?.linkValidation, toNode?.linkValidation, this.linkValidation];
    return tests.every((test) => !test || test(fromNode!, fromPort!, toNode!, toPort!, link!));
  }

  /** Makes a temporary port cover a real one, and take links as that does. */
  protected copyPortProperties(
    node: Node,
    port: GraphObject,
    temporaryNode: Node,
    temporaryPort: GraphObject,
    isToEnd: boolean,
  ): void {
    const { width, height } = port.naturalBounds;
    const scale = port.getDocumentScale();
    const end = isToEnd ? 'to' : 'from';
    temporaryPort.desiredSize = new Size(width * scale, height * scale);
    temporaryPort[`${end}Spot`] = port[`${end}Spot`];
    temporaryPort[`${end}EndSegmentLength`] = port[`${end}EndSegmentLength`];
    temporaryPort.angle = port.getDocumentAngle();
    this.#outline(temporaryPort, port);
    temporaryNode.locationSpot = Spot.Center;
    temporaryNode.location = port.getDocumentPoint(Spot.Center);
    this.portTargeted?.(node, port, temporaryNode, temporaryPort, isToEnd);
  }

  /** Makes a temporary port a mere point again. */
  protected setNoTargetPortProperties(temporaryNode: Node, temporaryPort: GraphObject, isToEnd: boolean): void {
    temporaryPort.desiredSize = POINT_SIZE;
    temporaryPort.fromSpot = temporaryPort.toSpot = Spot.None;
    this.#outline(temporaryPort, null);
    this.portTargeted?.(null, null, temporaryNode, temporaryPort, isToEnd);
  }

  /** @internal */
  [begin](): void {
    const { diagram, temporaryLink: link } = this;
    this.startTransaction(this.name);
    this.isActive = true;
    diagram.currentCursor = this.linkingCursor;
    this[mark](this.originalFromPort, false);
    this[mark](this.originalToPort, true);
    link.fromNode = this.temporaryFromNode;
    link.toNode = this.temporaryToNode;
    diagram.add(link);
    link.invalidateRoute();
  }

  /** @internal */
  [mark](port: GraphObject | null, isToEnd: boolean): void {
    const node = isToEnd ? this.temporaryToNode : this.temporaryFromNode;
    const given = isToEnd ? this.temporaryToPort : this.temporaryFromPort;
    const standIn = given.part === node ? given : node.port;
    if (!port) node.location = this.diagram.lastInput.documentPoint;
    if (port) this.copyPortProperties(nodeOf(port)!, port, node, standIn, isToEnd);
    else this.setNoTargetPortProperties(node, standIn, isToEnd);
    this.diagram.add(node);
  }

  /** @internal */
  [endsWith](port: GraphObject | null, isToEnd: boolean = this.isForwards): Ends {
    return isToEnd
      ? [this.originalFromNode, this.originalFromPort, nodeOf(port), port]
      : [nodeOf(port), port, this.originalToNode, this.originalToPort];
  }

  /** A standard temporary port takes the outline of the real one, so that the link ends where it will. */
  #outline(temporary: GraphObject, real: GraphObject | null): void {
    if (isShape(temporary) && this.#standardPorts.includes(temporary))
      temporary.geometry = isShape(real) ? real.geometry : null;
  }

  #hasRoom(node: Node | null, port: GraphObject | null, isToEnd: boolean): boolean {
    if (!node || !port) return this.isUnconnectedLinkValid;
    if (node.layer?.[this.originalLink ? 'allowRelink' : 'allowLink'] === false || !isLinkable(port, isToEnd))
      return false;
    const most = isToEnd ? port.toMaxLinks : port.fromMaxLinks;
    const uses = (link: Link): boolean =>
      link !== this.originalLink && (isToEnd ? link.toPort : link.fromPort) === port;
    return most === Infinity || [...node.linksConnected].filter(uses).length < most;
  }
}
