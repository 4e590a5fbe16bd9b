/** The `part` slot: legends and titles, which are in a diagram but not in its model. */
import type { Diagram } from '../../diagram/diagram.js';
import { Spot } from '../../geometry/spot.js';
import { bindForDiagram } from '../../objects/binding/evaluate.js';
import { isPart } from '../../objects/roles.js';
import type { Part } from '../../parts/part.js';
import { compile } from './compile.js';
import type { Context } from './context.js';

/** A legend cannot be edited, and stays in a corner of the view unless it is given a place in the document. */
function place(part: Part, root: Element): void {
  const lacks = (...names: string[]): boolean => !names.some((name) => root.hasAttribute(name));
  if (lacks('selectable')) part.selectable = false;
  if (lacks('is-layout-positioned')) part.isLayoutPositioned = false;
  if (!lacks('location', 'position', 'layer-name')) return;
  part.layerName = 'ViewportForeground';
  if (lacks('alignment')) part.alignment = new Spot(0, 0, 12, 12);
}

/** Compiles a tag into the diagram. Null means that it describes no legend. */
export function addLegend(diagram: Diagram, root: Element, context: Context): Part | null {
  const part = compile(root, context);
  if (!isPart(part) || root.localName !== 'go-part') {
    if (part) context.complain(root, null, 'The slot "part" takes a <go-part>.');
    return null;
  }
  place(part, root);
  diagram.add(part);
  // Bindings to `$model` need a part that has data. Given beforehand, the data would have joined the model.
  bindForDiagram(part, {}, diagram);
  return part;
}
