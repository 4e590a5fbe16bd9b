import { Spot } from '../../geometry/spot.js';
import { Lane } from '../../lanes/lane.js';
import { LayeredDigraphLayout } from '../../layouts/layered/layered-digraph-layout.js';
import type { GraphObject } from '../../objects/graph-object.js';
import { Curve } from '../../parts/link/enumerations.js';
import { Link } from '../../parts/link/link.js';
import type { Node } from '../../parts/node.js';

/** The length of an end segment that nobody has chosen. */
const USUAL_LENGTH = 10;
/** How far a curve swings out for the square root of the way that it has to go back. */
const SWING = 6;

const isGiven = (spot: Spot): boolean => !spot.isDefault() && !spot.isNone();

/** A link whose curve leaves each side as gently as the distance between its ends allows. */
export class EvenLink extends Link {
  override computeEndSegmentLength(node: Node | null, port: GraphObject | null, spot: Spot, isFrom: boolean): number {
    const length = super.computeEndSegmentLength(node, port, spot, isFrom);
    const other = isFrom ? this.toPort : this.fromPort;
    const isFree = length === USUAL_LENGTH && !((isFrom ? this.fromEndSegmentLength : this.toEndSegmentLength) >= 0);
    if (!isFree || !port || !other || !spot.isSpot() || this.isOrthogonal || this.computeCurve() !== Curve.Bezier)
      return length;
    const far = this.computeSpot(!isFrom, other);
    if (!far.isSpot() || other.part === node) return length;
    const way = other.getDocumentPoint(far).subtract(port.getDocumentPoint(spot));
    const [across, down] = [spot.x - 0.5, spot.y - 0.5];
    const ahead = Math.abs(across) > Math.abs(down) ? way.x * Math.sign(across) : way.y * Math.sign(down);
    // A layered layout leads a long link through the layers itself.
    const layout = this.containingGroup?.layout ?? this.diagram?.layout;
    const most = layout instanceof LayeredDigraphLayout && layout.isRouting ? layout.layerSpacing / 2 : Infinity;
    return Math.max(length, Math.min(most, ahead >= 0 ? ahead / 2 : SWING * Math.sqrt(-ahead))) || length;
  }
}

/** The default link. Where a layout or the data has chosen the sides that it joins, it is a curve, with no kinks. */
export class FlowingLink extends EvenLink {
  /** A link to a member of a collapsed lane goes straight across to that lane, and not round to its far end. */
  override computeSpot(isFrom: boolean, port?: GraphObject | null): Spot {
    const { fromNode, toNode } = this;
    const isInLane = fromNode?.containingGroup instanceof Lane || toNode?.containingGroup instanceof Lane;
    const [own, other] = isInLane
      ? (isFrom ? [fromNode, toNode] : [toNode, fromNode]).map((node) => node?.findVisibleNode())
      : [];
    const lane = [own, other].find((node) => node instanceof Lane && !node.isSubGraphExpanded) as Lane | undefined;
    if (!lane || !own || !other || own === other) return super.computeSpot(isFrom, port);
    const [box, aim] = [own.actualBounds, other.actualBounds.center];
    const [along, across] = [(aim.x - box.x) / box.width, (aim.y - box.y) / box.height];
    const share = (value: number): number => (own instanceof Lane ? Math.max(0.05, Math.min(0.95, value || 0)) : 0.5);
    return lane.isVertical ? new Spot(+(along > 0.5), share(across)) : new Spot(share(along), +(across > 0.5));
  }

  override computeCurve(): Curve {
    const flows = isGiven(this.fromSpot) && isGiven(this.toSpot) && this.curve === Curve.None && !this.isOrthogonal;
    return flows ? Curve.Bezier : super.computeCurve();
  }
}
