/** Compiles template tags into the engine's objects. */
import { describeValue, didYouMean } from '../../diagnostics/wording.js';
import type { ObjectData } from '../../model/types.js';
import type { Bindable } from '../../objects/binding/bindable.js';
import { GraphObject } from '../../objects/graph-object.js';
import { attachments, elements } from '../../objects/internals.js';
import { Panel } from '../../objects/panel.js';
import { RowColumnDefinition } from '../../objects/panel-layouts/table/row-column-definition.js';
import { isPanel, isPart, isShape } from '../../objects/roles.js';
import { applyBindings } from './bindings.js';
import type { Backdrop, Context } from './context.js';
import { fillSlot } from './nested-slots.js';
import { attributesOf, parseAs } from './property-text.js';
import { childrenOf, isForeignAttribute, unwrap } from './reading.js';
import { completeTemplate, type TagDescription, TEMPLATE_TAGS } from './tags.js';

/** Markup nests no deeper than this, which is also the engine's limit for panels. */
const DEEPEST_NESTING = 200;
let depth = 0;

function applyAttribute(object: Bindable, tag: TagDescription, element: Element, name: string, context: Context): void {
  const text = element.getAttribute(name)!;
  const own = tag.attributes ?? {};
  const specs = attributesOf(object);
  const spec = specs.get(name);
  if (name === 'bind') applyBindings(object, element, context);
  else if (Object.hasOwn(own, name)) own[name].apply?.(object as never, text, element, context);
  else if (spec) (object as ObjectData)[spec.name] = parseAs(spec.kind, text);
  else if (!isForeignAttribute(name)) {
    const hint = didYouMean(name, ['bind', ...Object.keys(own), ...specs.keys()]);
    throw new RangeError(`There is no such attribute.${hint}`);
  }
}

function backdropOf(object: GraphObject, property: 'fill' | 'background'): Backdrop | null {
  const color: unknown = (object as ObjectData)[property];
  const bindings = object[attachments].bindings.filter((binding) => binding.targetProperty === property);
  return (color !== null && color !== 'transparent') || bindings.length > 0 ? { color, bindings } : null;
}

/** What lies behind the next element of a panel. */
function backdropIn(panel: Panel, outer: Backdrop | null): Backdrop | null {
  const main = panel.type === Panel.Auto ? panel[elements][0] : undefined;
  return (isShape(main) ? backdropOf(main, 'fill') : null) ?? backdropOf(panel, 'background') ?? outer;
}

/** The tags in an element that are not in a slot of it. */
function contentsOf(element: Element): Element[] {
  return childrenOf(element)
    .filter((child) => !child.slot)
    .flatMap(unwrap);
}

/** A row or column is numbered by its place among its like, and so is each of its cells, unless they say otherwise. */
function addTrack(table: Panel, definition: RowColumnDefinition, element: Element, context: Context): void {
  const [along, across] = element.localName === 'go-row' ? (['row', 'column'] as const) : (['column', 'row'] as const);
  if (table.type !== Panel.Table) throw new TypeError('It belongs in a panel that has type="Table".');
  if (!element.hasAttribute(along)) {
    const siblings = [...element.parentNode!.children].filter((each) => each.localName === element.localName);
    definition[along] = siblings.indexOf(element);
  }
  const { index } = definition;
  table.addRowColumnDefinition(definition);
  let next = 0;
  for (const cell of contentsOf(element)) {
    const object = addChild(table, cell, context);
    if (!object) continue;
    object[along] = index;
    if (!cell.hasAttribute(across)) object[across] = next;
    next = object[across] + object[`${across}Span`];
  }
}

/** Compiles a tag into a panel. It gives the new element of the panel, if there is one. */
export function addChild(panel: Panel, element: Element, outer: Context): GraphObject | null {
  const context = { ...outer, parent: panel, backdrop: backdropIn(panel, outer.backdrop) };
  const object = compile(element, context);
  try {
    if (isPart(object))
      throw new TypeError('It is the root of a template, and cannot be inside another tag. Use <go-panel>.');
    if (object instanceof RowColumnDefinition) addTrack(panel, object, element, context);
    if (!(object instanceof GraphObject)) return null;
    panel.add(object);
    return object;
  } catch (cause) {
    context.complain(element, null, cause);
    return null;
  }
}

function compileChildren(object: Bindable, element: Element, context: Context): void {
  if (!(object instanceof GraphObject)) return;
  for (const child of contentsOf(element)) {
    if (isPanel(object)) addChild(object, child, context);
    else {
      const tag = element.localName;
      context.complain(
        element,
        null,
        `It cannot hold a <${child.localName}>. HTML needs the end tag: <${tag}></${tag}>.`,
      );
    }
  }
  for (const child of childrenOf(element)) if (child.slot) fillSlot(object, child, context, { compile, addChild });
}

function build(tag: TagDescription, element: Element, context: Context): Bindable {
  const object = tag.make?.(element, context) ?? new tag.type();
  for (const name of element.getAttributeNames()) {
    try {
      applyAttribute(object, tag, element, name, context);
    } catch (cause) {
      context.complain(element, name, cause);
    }
  }
  tag.finish?.(object, element, context);
  if (!tag.keepsChildren) compileChildren(object, element, context);
  completeTemplate(object, element);
  return object;
}

/** The object that a tag describes, with all that is in it, or null if it is so wrong that there is none. */
export function compile(element: Element, context: Context): Bindable | null {
  depth++;
  try {
    const name = element.localName;
    const tag = TEMPLATE_TAGS.get(name);
    if (!tag)
      throw new RangeError(`${describeValue(name)} is not a template tag.${didYouMean(name, TEMPLATE_TAGS.keys())}`);
    if (depth > DEEPEST_NESTING) throw new RangeError(`Tags can be nested ${DEEPEST_NESTING} deep at most.`);
    return build(tag, element, context);
  } catch (cause) {
    context.complain(element, null, cause);
    return null;
  } finally {
    depth--;
  }
}
