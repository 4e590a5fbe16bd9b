/** Angles are in degrees, clockwise from the positive x axis. */

export const RADIANS_PER_DEGREE = Math.PI / 180;

const QUARTER_COSINES = [1, 0, -1, 0];

/** The same angle, from 0 up to 360. */
export function normalAngle(degrees: number): number {
  if (degrees > 0 && degrees < 360) return degrees;
  const turned = degrees % 360;
  return turned < 0 ? (turned + 360) % 360 : turned + 0;
}

/** The remainder of a fraction is slow to find, and most angles are fractions. */
const isRight = (degrees: number): boolean => Number.isInteger(degrees / 90);

/** The cosine, exact at right angles. */
export function cosine(degrees: number): number {
  return isRight(degrees) ? QUARTER_COSINES[normalAngle(degrees) / 90] : Math.cos(degrees * RADIANS_PER_DEGREE);
}

/** The sine, exact at right angles. */
export function sine(degrees: number): number {
  return isRight(degrees) ? cosine(degrees - 90) : Math.sin(degrees * RADIANS_PER_DEGREE);
}

/** The angle of a vector, from 0 up to 360. That of no vector is 0. */
export function angleOf(dx: number, dy: number): number {
  return dx === 0 && dy === 0 ? 0 : normalAngle(Math.atan2(dy, dx) / RADIANS_PER_DEGREE);
}
