import { normalAngle as normal } from '../geometry/angles.js';
import { Orientation } from './enumerations.js';

const upright = (degrees: number): number =>
  normal(degrees) > 90 && normal(degrees) < 270 ? normal(degrees - 180) : normal(degrees);

/** The angle, from 0 up to 360, of a label that has that orientation on a segment with that slope. */
export function orientedAngle(orientation: Orientation, slope: number): number {
  switch (orientation) {
    case Orientation.None:
      return 0;
    case Orientation.Along:
      return normal(slope);
    case Orientation.Plus90:
      return normal(slope + 90);
    case Orientation.Minus90:
      return normal(slope - 90);
    case Orientation.Opposite:
      return normal(slope + 180);
    case Orientation.Upright:
      return upright(slope);
    case Orientation.Plus90Upright:
      return upright(slope + 90);
    case Orientation.Minus90Upright:
      return upright(slope - 90);
    case Orientation.Upright45:
      return upright(slope) > 45 && upright(slope) < 315 ? 0 : upright(slope);
  }
}
