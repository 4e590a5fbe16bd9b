import { Point } from '../../geometry/point.js';
import { Spot } from '../../geometry/spot.js';
import type { LayoutVertex } from '../network/layout-vertex.js';

/** A point by its distance with the flow, from layer to layer, and its distance along a layer. */
export type FlowPoint = [main: number, cross: number];

/** Translates between the document and a frame in which the graph flows along the main axis, whatever its direction. */
export class Flow {
  readonly isLevel: boolean;
  /** 1 if the flow is to the right or downwards, and otherwise -1. */
  readonly sign: number;
  /** The document point at which both coordinates are zero. */
  readonly zero = new Point();

  constructor(readonly direction: number) {
    this.isLevel = direction % 180 === 0;
    this.sign = direction < 180 ? 1 : -1;
  }

  toDocument([main, cross]: FlowPoint): [x: number, y: number] {
    const { x, y } = this.zero;
    return this.isLevel ? [x + this.sign * main, y + cross] : [x + cross, y + this.sign * main];
  }

  fromDocument(point: Point): FlowPoint {
    const x = point.x - this.zero.x;
    const y = point.y - this.zero.y;
    return this.isLevel ? [this.sign * x, y] : [this.sign * y, x];
  }

  /** The middle of the side that faces with the flow (1) or against it (-1). */
  spotFacing(way: number): Spot {
    const isFar = way === this.sign;
    return this.isLevel ? (isFar ? Spot.Right : Spot.Left) : isFar ? Spot.Bottom : Spot.Top;
  }

  /** Whether links at a spot must leave with the flow (1) or against it (-1). */
  faces(spot: Spot, way: number): boolean {
    const { x, y } = this.spotFacing(way);
    if (spot.isSpot()) return this.isLevel ? spot.x === x : spot.y === y;
    return spot.equals(this.isLevel ? (x ? Spot.RightSide : Spot.LeftSide) : y ? Spot.BottomSide : Spot.TopSide);
  }

  /** How far a vertex reaches from its focus, to the top or left or else the other way, on the main or the cross axis. */
  reach(vertex: LayoutVertex, isMain: boolean, isTopLeft: boolean): number {
    if (isMain === this.isLevel) return isTopLeft ? vertex.focusX : vertex.width - vertex.focusX;
    return isTopLeft ? vertex.focusY : vertex.height - vertex.focusY;
  }
}
