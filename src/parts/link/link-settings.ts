import { NO_POINT } from '../../geometry/constants.js';
import type { Point } from '../../geometry/point.js';
import { Spot } from '../../geometry/spot.js';
import { Orientation } from '../../objects/enumerations.js';
import type { PanelLayout } from '../../objects/panel-layouts/panel-layout.js';
import { BUILT_IN_LAYOUTS, panelType } from '../../objects/panel-layouts/registry.js';
import * as kinds from '../../properties/kinds.js';
import { Affects, property } from '../../properties/property.js';
import { Connection } from '../connection.js';
import { Curve, LinkAdjusting, Routing } from './enumerations.js';

/** The plain settings of a Link: how it runs, and where it meets its ports. */
export abstract class LinkSettings extends Connection {
  /** @deprecated Use {@link Routing.Normal}. */
  static readonly Normal = Routing.Normal;
  /** @deprecated Use {@link Routing.Orthogonal}. */
  static readonly Orthogonal = Routing.Orthogonal;
  /** @deprecated Use {@link Routing.AvoidsNodes}. */
  static readonly AvoidsNodes = Routing.AvoidsNodes;
  /** @deprecated Use {@link Curve.Bezier}. */
  static readonly Bezier = Curve.Bezier;
  /** @deprecated Use {@link Curve.JumpGap}. */
  static readonly JumpGap = Curve.JumpGap;
  /** @deprecated Use {@link Curve.JumpOver}. */
  static readonly JumpOver = Curve.JumpOver;
  /** @deprecated Use {@link LinkAdjusting.End}. */
  static readonly End = LinkAdjusting.End;
  /** @deprecated Use {@link LinkAdjusting.Scale}. */
  static readonly Scale = LinkAdjusting.Scale;
  /** @deprecated Use {@link LinkAdjusting.Stretch}. */
  static readonly Stretch = LinkAdjusting.Stretch;
  /** @deprecated Use {@link Orientation.Along}. */
  static readonly OrientAlong = Orientation.Along;
  /** @deprecated Use {@link Orientation.Plus90}. */
  static readonly OrientPlus90 = Orientation.Plus90;
  /** @deprecated Use {@link Orientation.Minus90}. */
  static readonly OrientMinus90 = Orientation.Minus90;
  /** @deprecated Use {@link Orientation.Opposite}. */
  static readonly OrientOpposite = Orientation.Opposite;
  /** @deprecated Use {@link Orientation.Upright}. */
  static readonly OrientUpright = Orientation.Upright;
  /** @deprecated Use {@link Orientation.Plus90Upright}. */
  static readonly OrientPlus90Upright = Orientation.Plus90Upright;
  /** @deprecated Use {@link Orientation.Minus90Upright}. */
  static readonly OrientMinus90Upright = Orientation.Minus90Upright;
  /** @deprecated Use {@link Orientation.Upright45}. */
  static readonly OrientUpright45 = Orientation.Upright45;

  @property(panelType, BUILT_IN_LAYOUTS.Link, Affects.Size) declare type: PanelLayout;
  /** The kind of route that it takes. */
  @property(kinds.enumeration(Routing), Routing.Normal, Affects.Route) declare routing: Routing;
  /** How its path follows the route. */
  @property(kinds.enumeration(Curve), Curve.None, Affects.Route | Affects.Size) declare curve: Curve;
  /** How far it bends to its left. With NaN, parallel links fan out. */
  @property(kinds.number, NaN, Affects.Route) declare curviness: number;
  /** The radius of its right-angled corners. */
  @property(kinds.nonNegative, 0, Affects.Size) declare corner: number;
  /** How round an orthogonal route is drawn as a Bezier curve. */
  @property(kinds.finite, 0.5, Affects.Size) declare smoothness: number;
  /** What becomes of the middle of its route when its ends move. */
  @property(kinds.enumeration(LinkAdjusting), LinkAdjusting.None) declare adjusting: LinkAdjusting;
  /** Whether the user may add and remove points while reshaping it. */
  @property(kinds.boolean, false, Affects.Adornments) declare resegmentable: boolean;
  /** Where it leaves its port. By default, the port decides. */
  @property(kinds.spot, Spot.Default, Affects.Route) declare fromSpot: Spot;
  /** Where it reaches its port. By default, the port decides. */
  @property(kinds.spot, Spot.Default, Affects.Route) declare toSpot: Spot;
  /** The length of its first segment. With NaN, the port decides. */
  @property(kinds.length, NaN, Affects.Route) declare fromEndSegmentLength: number;
  /** The length of its last segment. With NaN, the port decides. */
  @property(kinds.length, NaN, Affects.Route) declare toEndSegmentLength: number;
  /** How far from its first point its path starts. With NaN, the port decides. */
  @property(kinds.number, NaN, Affects.Size) declare fromShortLength: number;
  /** How far before its last point its path stops. With NaN, the port decides. */
  @property(kinds.number, NaN, Affects.Size) declare toShortLength: number;
  /** Where it starts while it has no {@link fromNode}. With NaN, its first point stays. */
  @property(kinds.point, NO_POINT, Affects.Route) declare defaultFromPoint: Point;
  /** Where it ends while it has no {@link toNode}. With NaN, its last point stays. */
  @property(kinds.point, NO_POINT, Affects.Route) declare defaultToPoint: Point;
}
