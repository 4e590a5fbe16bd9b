/** Conversions to and from sRGB, whose channels go from 0 to 1 here. The formulas are those of CSS Color 4. */
import { cosine, normalAngle, sine } from '../geometry/angles.js';

export type Triple = readonly number[];

function multiply(matrix: readonly number[], [x, y, z]: Triple): Triple {
  return [0, 3, 6].map((row) => matrix[row] * x + matrix[row + 1] * y + matrix[row + 2] * z);
}

function toLinear(channel: number): number {
  return channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
}

function fromLinear(channel: number): number {
  return channel <= 0.0031308 ? channel * 12.92 : 1.055 * channel ** (1 / 2.4) - 0.055;
}

const RGB_TO_CONES = [0.412221, 0.536333, 0.051446, 0.211903, 0.6807, 0.107397, 0.088302, 0.281719, 0.629979];
const CONES_TO_OKLAB = [0.210454, 0.793618, -0.004072, 1.977998, -2.428592, 0.450594, 0.025904, 0.782772, -0.808676];
const OKLAB_TO_CONES = [1, 0.396338, 0.215804, 1, -0.105561, -0.063854, 1, -0.089484, -1.291486];
const CONES_TO_RGB = [4.076742, -3.307712, 0.23097, -1.268438, 2.609757, -0.341319, -0.004196, -0.703419, 1.707615];

export function rgbToOklab(rgb: Triple): Triple {
  return multiply(CONES_TO_OKLAB, multiply(RGB_TO_CONES, rgb.map(toLinear)).map(Math.cbrt));
}

export function oklabToRgb(oklab: Triple): Triple {
  const cones = multiply(OKLAB_TO_CONES, oklab).map((root) => root ** 3);
  return multiply(CONES_TO_RGB, cones).map(fromLinear);
}

const RGB_TO_XYZ = [0.436066, 0.385152, 0.143078, 0.222493, 0.716887, 0.06062, 0.013924, 0.097081, 0.714099];
const XYZ_TO_RGB = [3.134136, -1.617386, -0.490662, -0.978795, 1.916254, 0.033443, 0.071955, -0.228977, 1.405386];
const WHITE = [0.964296, 1, 0.825105];
const KNEE = 6 / 29;

export function rgbToLab(rgb: Triple): Triple {
  const [x, y, z] = multiply(RGB_TO_XYZ, rgb.map(toLinear)).map((value, axis) => {
    const share = value / WHITE[axis];
    return share > KNEE ** 3 ? Math.cbrt(share) : share / (3 * KNEE * KNEE) + 4 / 29;
  });
  return [116 * y - 16, 500 * (x - y), 200 * (y - z)];
}

export function labToRgb([lightness, a, b]: Triple): Triple {
  const y = (lightness + 16) / 116;
  const xyz = [y + a / 500, y, y - b / 200].map(
    (root, axis) => WHITE[axis] * (root > KNEE ? root ** 3 : 3 * KNEE * KNEE * (root - 4 / 29)),
  );
  return multiply(XYZ_TO_RGB, xyz).map(fromLinear);
}

/** From lightness, chroma and hue to lightness and two axes. */
export function fromPolar([lightness, chroma, hue]: Triple): Triple {
  return [lightness, chroma * cosine(hue), chroma * sine(hue)];
}

/** Gives the hue in degrees, and the saturation and the lightness from 0 to 1. */
export function rgbToHsl([red, green, blue]: Triple): Triple {
  const most = Math.max(red, green, blue);
  const range = most - Math.min(red, green, blue);
  const lightness = most - range / 2;
  if (range === 0) return [0, 0, lightness];
  const sixths = most === red ? green - blue : most === green ? blue - red + 2 * range : red - green + 4 * range;
  return [normalAngle((60 * sixths) / range), range / (1 - Math.abs(2 * lightness - 1)), lightness];
}

export function hslToRgb([hue, saturation, lightness]: Triple): Triple {
  const reach = saturation * Math.min(lightness, 1 - lightness);
  return [0, 8, 4].map((shift) => {
    const twelfths = (shift + normalAngle(hue) / 30) % 12;
    return lightness - reach * Math.max(-1, Math.min(twelfths - 3, 9 - twelfths, 1));
  });
}
