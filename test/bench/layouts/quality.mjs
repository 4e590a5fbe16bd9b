/** Judges a drawing, `{ boxes: [x, y, width, height][], routes: [x, y][][] }`, by its geometry alone. */

/** Calls `visit` for each pair of items whose extents overlap in both directions. */
function eachMeeting(items, visit) {
  const spread = (low, high) => {
    const extent =
      items.reduce((most, item) => Math.max(most, item[high]), -Infinity) -
      items.reduce((least, item) => Math.min(least, item[low]), Infinity);
    return items.reduce((sum, item) => sum + item[high] - item[low], 0) / extent;
  };
  const [low, high] = spread('left', 'right') < spread('top', 'bottom') ? ['left', 'right'] : ['top', 'bottom'];
  items.sort((a, b) => a[low] - b[low]);
  for (let i = 0; i < items.length; i++) {
    const a = items[i];
    for (let j = i + 1; j < items.length && items[j][low] <= a[high]; j++) {
      const b = items[j];
      if (a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom) visit(a, b);
    }
  }
}

/** The pairs of boxes that overlap by more than half a unit. */
export function countOverlaps({ boxes }) {
  let overlaps = 0;
  const items = boxes.map(([x, y, width, height]) => ({
    left: x + 0.25,
    top: y + 0.25,
    right: x + width - 0.25,
    bottom: y + height - 0.25,
  }));
  eachMeeting(items, () => overlaps++);
  return overlaps;
}

/** The points at which two links cross that have no node in common. */
export function countCrossings({ routes }, links) {
  const segments = routes.flatMap((route, link) =>
    route.slice(1).map(([x2, y2], i) => {
      const [x1, y1] = route[i];
      const [left, right, top, bottom] = [Math.min(x1, x2), Math.max(x1, x2), Math.min(y1, y2), Math.max(y1, y2)];
      return { ends: links[link], x1, y1, x2, y2, left, right, top, bottom };
    }),
  );
  // A point on a line counts as being on one fixed side, so a crossing at a bend counts once.
  const side = ({ x1, y1, x2, y2 }, x, y) => (x2 - x1) * (y - y1) - (y2 - y1) * (x - x1) > 0;
  const straddles = (a, b) => side(a, b.x1, b.y1) !== side(a, b.x2, b.y2);
  let crossings = 0;
  eachMeeting(segments, (a, b) => {
    if (straddles(a, b) && straddles(b, a) && !a.ends.some((node) => b.ends.includes(node))) crossings++;
  });
  return crossings;
}
