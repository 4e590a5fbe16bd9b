/** The `layout` attribute: the name of a layout, and then `; option: value` pairs. */
import { describeValue, didYouMean } from '../../diagnostics/wording.js';
import { Size } from '../../geometry/size.js';
import {
  CircularLayout,
  ForceDirectedLayout,
  GridLayout,
  LayeredDigraphLayout,
  type Layout,
  PackedLayout,
  StackLayout,
  SwimLaneLayout,
  TreeLayout,
} from '../../layouts/index.js';
import { splitClauses } from './clauses.js';
import { parseOption } from './parse-options.js';

/** The spacings are wider than the engine's, to leave room for arrowheads and labels. */
export const LAYOUTS: Readonly<Record<string, () => Layout>> = {
  grid: () => new GridLayout({ spacing: new Size(24, 24) }),
  tree: () => new TreeLayout({ layerSpacing: 56, nodeSpacing: 24 }),
  layered: () => new LayeredDigraphLayout({ layerSpacing: 36, columnSpacing: 32 }),
  force: () => new ForceDirectedLayout(),
  circular: () => new CircularLayout({ spacing: 32 }),
  packed: () => new PackedLayout({ spacing: 8 }),
  'swim-lane': () => new SwimLaneLayout({ layerSpacing: 28, columnSpacing: 24 }),
  stack: () => new StackLayout({ spacing: 12 }),
};

/** Makes the layout that a text describes. An option that is wrong goes to `complain`; a wrong name throws. */
export function parseLayout(text: string, complain: (reason: unknown) => void): Layout {
  const [name = '', ...options] = splitClauses(text);
  const names = Object.keys(LAYOUTS);
  if (!names.includes(name)) {
    throw new RangeError(`${describeValue(name)} is not one of ${names.join(', ')}.${didYouMean(name, names)}`);
  }
  const layout = LAYOUTS[name]();
  for (const option of options) {
    try {
      const { owner, name: property, value } = parseOption(option, [layout]);
      owner[property] = value;
    } catch (cause) {
      complain(cause);
    }
  }
  return layout;
}
