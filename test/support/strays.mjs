const TOLERANCE = 48;

/**
 * How many pixels of one picture have a colour that the other has nowhere near them. A canvas smooths a curve a little
 * differently where a clip cuts it, which this forgives. It does not forgive a trail or a gap.
 */
export function countStrays(one, other) {
  const { width, height } = one;
  const isStray = (own, rest, x, y, channel) => {
    const near = [-1, 0, 1].flatMap((down) => [-1, 0, 1].map((across) => [x + across, y + down]));
    const values = near.map(([u, v]) => rest[4 * (v * width + u) + channel]);
    const value = own[4 * (y * width + x) + channel];
    return value < Math.min(...values) - TOLERANCE || value > Math.max(...values) + TOLERANCE;
  };
  const strays = new Set();
  for (let i = 4 * width; i < 4 * width * (height - 1); i++) {
    if (Math.abs(one.data[i] - other.data[i]) <= TOLERANCE) continue;
    const place = [(i >> 2) % width, Math.floor(i / 4 / width), i % 4];
    if (isStray(one.data, other.data, ...place) || isStray(other.data, one.data, ...place)) strays.add(i >> 2);
  }
  return strays.size;
}
