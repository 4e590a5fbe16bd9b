import { NO_POINT } from '../../geometry/constants.js';
import { Point } from '../../geometry/point.js';
import { Spot } from '../../geometry/spot.js';
import type { GraphObject } from '../../objects/graph-object.js';
import { isLink } from '../../objects/roles.js';
import { Adornment } from '../../parts/adornment.js';
import type { Part } from '../../parts/part.js';
import { assignProperties } from '../../properties/assign-properties.js';
import * as kinds from '../../properties/kinds.js';
import { property } from '../../properties/property.js';
import { handle } from '../looks.js';
import { adorn, showsHandles } from './adorning.js';
import { announce, follow, grasp, HandleTool } from './handle-tool.js';

/** Turns a part's `rotateObject` as the user drags the handle beside it. */
export class RotatingTool extends HandleTool {
  /** The angle snaps to multiples of this, unless it is zero or Shift is held. */
  @property(kinds.nonNegative, 45) declare snapAngleMultiple: number;
  /** From how many degrees away it snaps. */
  @property(kinds.nonNegative, 2) declare snapAngleEpsilon: number;
  /** The side of the object that the handle is on, as a multiple of 90 degrees clockwise from the right. */
  @property(kinds.finite, 0) declare handleAngle: number;
  /** How far the handle is from that side. */
  @property(kinds.finite, 50) declare handleDistance: number;
  /** Copied for the handle, unless the part has a `rotateAdornmentTemplate`. */
  handleArchetype: GraphObject | null = handle('Ellipse', 9, { cursor: 'grab' });
  /** The object that is being turned. */
  adornedObject: GraphObject | null = null;
  /** Its angle when the gesture began. */
  originalAngle = 0;
  /** Its part's location when the gesture began. */
  originalLocation: Point = NO_POINT;
  /** The point of the document that it turns about. */
  rotationPoint: Point = NO_POINT;
  /** The direction of the pointer from that point, less the object's angle. */
  #grip = 0;

  constructor(init?: Partial<RotatingTool>) {
    super();
    this.name = 'Rotating';
    assignProperties(this, init);
  }

  override updateAdornments(part: Part): void {
    const object = part.canRotate() && showsHandles(part) ? part.rotateObject : null;
    const isRoute = isLink(part) && (object === part || object === part.path);
    const adornment = adorn(part, this.name, isRoute ? null : object, (each) => this.makeAdornment(each));
    if (!adornment || !object || adornment.hasPlaceholder()) return;
    const { x, y, right, bottom } = object.naturalBounds;
    const distance = this.handleDistance / object.getDocumentScale();
    const place = object.getLocalPoint(this.computeRotationPoint(object));
    const side = ((Math.round(this.handleAngle / 90) % 4) + 4) % 4;
    place[side % 2 === 0 ? 'x' : 'y'] = [right + distance, bottom + distance, x - distance, y - distance][side];
    adornment.angle = object.getDocumentAngle();
    adornment.location = object.getDocumentPoint(place);
  }

  /** Makes the adornment that holds the handle. */
  makeAdornment(object: GraphObject): Adornment | null {
    const template = object.part?.rotateAdornmentTemplate;
    const adornment = template?.copy() ?? new Adornment({ locationSpot: Spot.Center });
    if (!template && this.handleArchetype) adornment.add(this.handleArchetype.copy());
    return adornment.set({ adornedObject: object });
  }

  override canStart(): boolean {
    return this.diagram.allowRotate && super.canStart();
  }

  override doActivate(): void {
    const isByPointer = this.handle === null;
    const object = (this.adornedObject = this[grasp]());
    if (!object) return this.stopTool();
    const held = isByPointer ? this.diagram.firstInput.documentPoint : this.handle!.getDocumentPoint(Spot.Center);
    this.originalAngle = object.angle;
    this.originalLocation = object.part!.location;
    this.rotationPoint = this.computeRotationPoint(object);
    this.#grip = this.rotationPoint.directionPoint(held) - object.angle;
    super.doActivate();
  }

  override doStop(): void {
    super.doStop();
    this.adornedObject = null;
  }

  /** The point to turn an object about: its part's `rotationSpot`, else the location if that is the object's, else its middle. */
  computeRotationPoint(object: GraphObject): Point {
    const { rotationSpot, locationObject, locationSpot } = object.part!;
    if (rotationSpot.isSpot()) return object.getDocumentPoint(rotationSpot);
    const isLocated = object === object.part || object === locationObject;
    return isLocated ? locationObject.getDocumentPoint(locationSpot) : object.getDocumentPoint(Spot.Center);
  }

  /** The angle for the pointer at a point of the document. */
  computeRotate(point: Point): number {
    const angle = this.rotationPoint.directionPoint(point) - this.#grip + 720;
    const multiple = this.snapAngleMultiple;
    const nearest = Math.round((angle % 360) / multiple) * multiple;
    const snaps = !this.diagram.lastInput.shift && Math.abs(nearest - (angle % 360)) <= this.snapAngleEpsilon;
    return (snaps ? nearest : angle) % 360;
  }

  /** Gives the object an angle, and moves its part so that the {@link rotationPoint} stays put. */
  rotate(angle: number): void {
    const object = this.adornedObject!;
    const part = object.part!;
    object.angle = angle;
    part.ensureBounds();
    const shift = new Point().set(this.rotationPoint).subtract(this.computeRotationPoint(object));
    if (!isLink(part) && Math.hypot(shift.x, shift.y) > 1e-6) part.location = shift.add(part.location);
  }

  /** @internal */
  [follow](): void {
    this.rotate(this.computeRotate(this.diagram.lastInput.documentPoint));
  }

  /** @internal */
  [announce](): void {
    this.diagram.raiseDiagramEvent('PartRotated', this.adornedObject, this.originalAngle);
  }
}
