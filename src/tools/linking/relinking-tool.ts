import type { GraphObject } from '../../objects/graph-object.js';
import { isLink } from '../../objects/roles.js';
import { Adornment } from '../../parts/adornment.js';
import type { Link } from '../../parts/link/link.js';
import type { Node } from '../../parts/node.js';
import type { Part } from '../../parts/part.js';
import { assignProperties } from '../../properties/assign-properties.js';
import { isEditable, unrecorded } from '../editing/transactions.js';
import { adorn, showsHandles } from '../handles/adorning.js';
import { handle } from '../looks.js';
import { mayLink } from '../vetoes.js';
import { begin, endsWith, LinkingBaseTool } from './linking-base-tool.js';
import { nodeOf } from './ports.js';

/** The link fades to this share of its opacity while its stand-in follows the pointer. */
const FADING = 0.25;

/** Reconnects a link as the user drags the handle at one of its ends. */
export class RelinkingTool extends LinkingBaseTool {
  /** Copied for the handle at a link's start. */
  fromHandleArchetype: GraphObject | null = handle('Ellipse', 9, { segmentIndex: 0 });
  /** Copied for the handle at a link's end. */
  toHandleArchetype: GraphObject | null = handle('Ellipse', 9, { segmentIndex: -1 });
  /** The handle that is being dragged. */
  handle: GraphObject | null = null;
  #opacity = 1;

  constructor(init?: Partial<RelinkingTool>) {
    super();
    this.name = 'Relinking';
    assignProperties(this, init);
  }

  override updateAdornments(part: Part): void {
    if (!isLink(part)) return;
    const object = showsHandles(part) ? part.selectionObject : null;
    adorn(part, 'RelinkFrom', part.canRelinkFrom() ? object : null, (each) => this.makeAdornment(each, false));
    adorn(part, 'RelinkTo', part.canRelinkTo() ? object : null, (each) => this.makeAdornment(each, true));
  }

  /** Makes the adornment for one end of a link. */
  makeAdornment(object: GraphObject, isToEnd: boolean): Adornment | null {
    const archetype = isToEnd ? this.toHandleArchetype : this.fromHandleArchetype;
    const adornment = new Adornment('Link', { adornedObject: object });
    return archetype ? adornment.add(archetype.copy()) : adornment;
  }

  override canStart(): boolean {
    const { diagram } = this;
    return (
      this.isEnabled && isEditable(diagram) && diagram.allowRelink && this.canStartButton() && !!this.#findHandle()
    );
  }

  override doActivate(): void {
    if (!this.originalLink) {
      const adornment = (this.handle ??= this.#findHandle())?.part as Adornment | undefined;
      if (!isLink(adornment?.adornedPart)) return this.stopTool();
      this.originalLink = adornment.adornedPart;
      this.isForwards = adornment.category !== 'RelinkFrom';
    }
    const link = this.originalLink;
    this.originalFromNode = link.fromNode;
    this.originalFromPort = link.fromPort;
    this.originalToNode = link.toNode;
    this.originalToPort = link.toPort;
    this.copyLinkProperties(link, this.temporaryLink);
    this.#opacity = link.opacity;
    this[begin]();
    if (!link.fromNode && link.pointsCount > 0) this.temporaryFromNode.location = link.getPoint(0);
    if (!link.toNode && link.pointsCount > 0) this.temporaryToNode.location = link.getPoint(link.pointsCount - 1);
    unrecorded(this.diagram, () => (link.opacity *= FADING));
  }

  override doDeactivate(): void {
    this.#unfade();
    super.doDeactivate();
  }

  override doStop(): void {
    super.doStop();
    this.handle = null;
  }

  override doMouseUp(): void {
    const { diagram, originalLink: link, isForwards } = this;
    // A mere click on the handle must not snap the link to a neighbouring port.
    if (!this.isActive || !link || (this.handle && !this.isBeyondDragSize())) return this.stopTool();
    this.#unfade();
    const port = (this.targetPort = this.findTargetPort(isForwards));
    const oldPort = isForwards ? this.originalToPort : this.originalFromPort;
    const ends = this[endsWith](port);
    const isValid = port ? port !== oldPort : this.isUnconnectedLinkValid && this.isValidLink(...ends);
    if (isValid && mayLink(diagram, ends, link) && this.reconnectLink(link, nodeOf(port), port, isForwards)) {
      if (!port) link[isForwards ? 'defaultToPoint' : 'defaultFromPoint'] = diagram.lastInput.documentPoint;
      link.invalidateRoute();
      this.transactionResult = this.name;
      diagram.raiseDiagramEvent('LinkRelinked', link, oldPort);
    } else this.doNoRelink(link, isForwards);
    this.stopTool();
  }

  /** Connects one end of a link to a port, or with nulls to none. It answers whether it did. */
  reconnectLink(link: Link, node: Node | null, port: GraphObject | null, isToEnd: boolean): boolean {
    const end = isToEnd ? 'to' : 'from';
    link[`${end}Node`] = node;
    link[`${end}PortId`] = port?.portId ?? '';
    return true;
  }

  /** Called when a release changes nothing. Set {@link transactionResult} to keep any changes made here. */
  doNoRelink(_link: Link, _isToEnd: boolean): void {
    // For subclasses.
  }

  /** Makes the temporary link take the kind of route that the real one has. */
  protected copyLinkProperties(real: Link, temporary: Link): void {
    const { routing, curve, curviness, corner, smoothness, fromSpot, toSpot } = real;
    const { fromEndSegmentLength, toEndSegmentLength } = real;
    temporary.set({ routing, curve, curviness, corner, smoothness });
    temporary.set({ fromSpot, toSpot, fromEndSegmentLength, toEndSegmentLength });
  }

  #unfade(): void {
    const link = this.originalLink;
    if (link?.opacity === this.#opacity * FADING) unrecorded(this.diagram, () => (link.opacity = this.#opacity));
  }

  #findHandle(): GraphObject | null {
    const point = this.diagram.firstInput.documentPoint;
    return this.findToolHandleAt(point, 'RelinkFrom') ?? this.findToolHandleAt(point, 'RelinkTo');
  }
}
