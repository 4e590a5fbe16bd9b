import { asGraph, asTree } from '../../model/model-kinds.js';
import type { ObjectData } from '../../model/types.js';
import type { GraphObject } from '../../objects/graph-object.js';
import type { Link } from '../../parts/link/link.js';
import type { Node } from '../../parts/node.js';
import { assignProperties } from '../../properties/assign-properties.js';
import * as kinds from '../../properties/kinds.js';
import { property } from '../../properties/property.js';
import { isEditable, selectQuietly } from '../editing/transactions.js';
import { LinkingDirection } from '../enumerations.js';
import { mayLink } from '../vetoes.js';
import { begin, endsWith, LinkingBaseTool } from './linking-base-tool.js';
import { nodeOf, portAround } from './ports.js';

/** Draws a new link as the user drags from one port to another. */
export class LinkingTool extends LinkingBaseTool {
  /** @deprecated Use {@link LinkingDirection.Either}. */
  static readonly Either = LinkingDirection.Either;
  /** @deprecated Use {@link LinkingDirection.ForwardsOnly}. */
  static readonly ForwardsOnly = LinkingDirection.ForwardsOnly;
  /** @deprecated Use {@link LinkingDirection.BackwardsOnly}. */
  static readonly BackwardsOnly = LinkingDirection.BackwardsOnly;

  /** From which end the user may draw. */
  @property(kinds.enumeration(LinkingDirection), LinkingDirection.Either) declare direction: LinkingDirection;
  /** The data that is copied for a new link. */
  archetypeLinkData: ObjectData | null = {};
  /** If set, the data that is copied for a label node of each new link. */
  archetypeLabelNodeData: ObjectData | null = null;
  /** The port, or an object in it, to start from when a program activates the tool. */
  startObject: GraphObject | null = null;

  constructor(init?: Partial<LinkingTool>) {
    super();
    this.name = 'Linking';
    assignProperties(this, init);
  }

  override canStart(): boolean {
    const { diagram } = this;
    if (!this.isEnabled || !isEditable(diagram) || !diagram.allowLink || !this.canStartButton()) return false;
    if (!asGraph(diagram.model) && !asTree(diagram.model)) return false;
    return (diagram.currentTool === this || this.isBeyondDragSize()) && this.findLinkablePort() !== null;
  }

  /** The valid port at the press, or around the {@link startObject}. It sets {@link isForwards}. */
  findLinkablePort(): GraphObject | null {
    const { diagram, direction } = this;
    const object =
      this.startObject ??
      diagram.findObjectAt(diagram.firstInput.documentPoint, null, (each) => !each.layer!.isTemporary);
    const from = direction === LinkingDirection.BackwardsOnly ? null : portAround(object, false);
    const to = direction === LinkingDirection.ForwardsOnly ? null : portAround(object, true);
    this.isForwards = !!from && this.isValidFrom(nodeOf(from), from);
    return this.isForwards ? from : to && this.isValidTo(nodeOf(to), to) ? to : null;
  }

  override doActivate(): void {
    const port = this.findLinkablePort();
    if (!port) return this.stopTool();
    const end = this.isForwards ? 'From' : 'To';
    this[`original${end}Port`] = port;
    this[`original${end}Node`] = nodeOf(port);
    this[begin]();
  }

  override doStop(): void {
    super.doStop();
    this.startObject = null;
  }

  override doMouseUp(): void {
    const { diagram } = this;
    if (!this.isActive) return this.stopTool();
    this.targetPort = this.findTargetPort(this.isForwards);
    const ends = this[endsWith](this.targetPort);
    const isValid = this.targetPort !== null || (this.isUnconnectedLinkValid && this.isValidLink(...ends));
    const link = isValid && mayLink(diagram, ends, null) ? this.insertLink(...ends) : null;
    const selects = link?.canSelect();
    if (link) {
      if (!this.targetPort)
        link[this.isForwards ? 'defaultToPoint' : 'defaultFromPoint'] = diagram.lastInput.documentPoint;
      if (selects) diagram.raiseDiagramEvent('ChangingSelection', diagram.selection);
      if (selects) selectQuietly(diagram, [link]);
      this.transactionResult = this.name;
      diagram.raiseDiagramEvent('LinkDrawn', link);
    } else this.doNoLink(...ends);
    this.stopTool();
    if (selects) diagram.raiseDiagramEvent('ChangedSelection', diagram.selection);
  }

  /** Adds a link to the model, as a copy of the {@link archetypeLinkData} or, in a TreeModel, as a parent key. */
  insertLink(
    fromNode: Node | null,
    fromPort: GraphObject | null,
    toNode: Node | null,
    toPort: GraphObject | null,
  ): Link | null {
    const { diagram } = this;
    const model = asGraph(diagram.model);
    if (!model) {
      const [parent, child] = diagram.isTreePathToChildren ? [fromNode, toNode] : [toNode, fromNode];
      if (!parent?.data || !child?.data) return null;
      asTree(diagram.model)?.setParentKeyForNodeData(child.data, parent.key);
      return diagram.findLinkForData(child.data);
    }
    if (!this.archetypeLinkData) return null;
    const data = model.copyLinkData(this.archetypeLinkData)!;
    if (model.linkKeyProperty) model.makeLinkDataKeyUnique(data);
    model.setFromKeyForLinkData(data, fromNode?.key);
    model.setToKeyForLinkData(data, toNode?.key);
    if (fromPort && model.linkFromPortIdProperty) model.setFromPortIdForLinkData(data, fromPort.portId ?? '');
    if (toPort && model.linkToPortIdProperty) model.setToPortIdForLinkData(data, toPort.portId ?? '');
    if (this.archetypeLabelNodeData && model.linkLabelKeysProperty) {
      const label = model.copyNodeData(this.archetypeLabelNodeData)!;
      model.makeNodeDataKeyUnique(label);
      model.addNodeData(label);
      model.setLabelKeysForLinkData(data, [model.getKeyForNodeData(label)]);
    }
    model.addLinkData(data);
    const link = diagram.findLinkForData(data);
    // A model that keeps no port ids still shows the link where it was drawn, as does one whose nodes have no data.
    if (link && fromNode) link.set({ fromNode, fromPortId: fromPort?.portId ?? '' });
    if (link && toNode) link.set({ toNode, toPortId: toPort?.portId ?? '' });
    return link;
  }

  /** Called when a release makes no link. Set {@link transactionResult} to keep any changes made here. */
  doNoLink(
    _fromNode: Node | null,
    _fromPort: GraphObject | null,
    _toNode: Node | null,
    _toPort: GraphObject | null,
  ): void {
    // For subclasses.
  }
}
