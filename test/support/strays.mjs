const TOLERANCE = 48;

/**
 * The places at which one picture has a colour that the other has nowhere near them. A canvas smooths a curve a little
 * differently where a clip cuts it, which this forgives. It does not forgive a trail or a gap.
 */
export function findStrays(one, other) {
  const { width, height } = one;
  const isStray = (own, rest, x, y, channel) => {
    const near = [-1, 0, 1].flatMap((down) => [-1, 0, 1].map((across) => [x + across, y + down]));
    const values = near.map(([u, v]) => rest[4 * (v * width + u) + channel]);
    const value = own[4 * (y * width + x) + channel];
    return value < Math.min(...values) - TOLERANCE || value > Math.max(...values) + TOLERANCE;
  };
  const strays = new Set();
  const [pixels, otherPixels] = [one, other].map(
    ({ data }) => new Int32Array(data.buffer, data.byteOffset, width * height),
  );
  for (let pixel = width; pixel < width * (height - 1); pixel++) {
    if (pixels[pixel] === otherPixels[pixel]) continue;
    for (let channel = 0; channel < 4; channel++) {
      if (Math.abs(one.data[4 * pixel + channel] - other.data[4 * pixel + channel]) <= TOLERANCE) continue;
      const place = [pixel % width, Math.floor(pixel / width), channel];
      if (isStray(one.data, other.data, ...place) || isStray(other.data, one.data, ...place)) strays.add(pixel);
    }
  }
  return [...strays].map((pixel) => [pixel % width, Math.floor(pixel / width)]);
}

export const countStrays = (one, other) => findStrays(one, other).length;
