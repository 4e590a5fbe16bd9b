/** The children that fill a template property of their parent: `slot="item"`, `"tooltip"`, `"context-menu"` or `"selection"`. */
import { GoMap } from '../../collections/map.js';
import { describeValue, didYouMean } from '../../diagnostics/wording.js';
import type { Bindable } from '../../objects/binding/bindable.js';
import type { GraphObject } from '../../objects/graph-object.js';
import { elements } from '../../objects/internals.js';
import { Panel } from '../../objects/panel.js';
import { isAdornment, isLink, isPanel, isPart } from '../../objects/roles.js';
import { Adornment } from '../../parts/adornment.js';
import type { HTMLInfo } from '../../tools/html-info.js';
import { popupFrame } from '../look/controls.js';
import { compileHtmlPopup } from '../menu/html-popups.js';
import type { Context } from './context.js';
import { childrenOf, unwrap } from './reading.js';

/** The compiler's own steps, which these slots lead back into. */
export interface Compiler {
  compile(element: Element, context: Context): Bindable | null;
  addChild(panel: Panel, element: Element, context: Context): GraphObject | null;
}

const SLOTS = ['item', 'tooltip', 'context-menu', 'selection'];

/** The category that a slotted element, or the one tag in its `<template>`, gives. */
export function categoryOf(slotted: Element, root: Element | undefined): string {
  return root?.getAttribute('category') ?? slotted.getAttribute('category') ?? '';
}

function compileAdornment(
  slotted: Element,
  outer: Context,
  compiler: Compiler,
  frame: () => [Adornment, Panel],
): Adornment {
  const context = { ...outer, slot: slotted.slot, parent: null, itemHolder: null, backdrop: null };
  const roots = unwrap(slotted);
  if (roots.length === 1 && roots[0].localName === 'go-adornment') {
    const compiled = compiler.compile(roots[0], context);
    if (isAdornment(compiled)) return compiled;
  }
  const [adornment, inside] = frame();
  for (const root of roots) compiler.addChild(inside, root, context);
  return adornment;
}

/** A tooltip or a context menu. Template tags other than one `<go-adornment>` are stacked in a frame that suits the theme. */
export function compilePopup(slotted: Element, context: Context, compiler: Compiler): Adornment | HTMLInfo {
  return (
    compileHtmlPopup(slotted, context) ??
    compileAdornment(slotted, context, compiler, () => popupFrame(slotted.slot === 'tooltip'))
  );
}

/** An item template is a panel. A `<go-row>` stands for a row of the table, and other tags are put in a plain panel. */
function compileItem(roots: Element[], context: Context, compiler: Compiler): Panel {
  const only = roots.length === 1 ? roots[0].localName : '';
  const compiled = only === 'go-panel' || only === 'go-button' ? compiler.compile(roots[0], context) : null;
  if (isPanel(compiled)) return compiled;
  if (only !== 'go-row' && only !== 'go-column') {
    const panel = new Panel('Horizontal');
    for (const root of roots) compiler.addChild(panel, root, context);
    return panel;
  }
  const band = new Panel(only === 'go-row' ? 'TableRow' : 'TableColumn');
  const across = only === 'go-row' ? 'column' : 'row';
  for (const name of roots[0].getAttributeNames().filter((each) => each !== 'slot' && each !== 'category')) {
    context.complain(roots[0], name, `As an item it takes no attributes. Use <go-panel type="${band.type.name}">.`);
  }
  for (const cell of childrenOf(roots[0]).flatMap(unwrap)) {
    const object = compiler.addChild(band, cell, context);
    if (object && !cell.hasAttribute(across)) object[across] = band[elements].length - 1;
  }
  return band;
}

function fillItemSlot(panel: Panel, slotted: Element, outer: Context, compiler: Compiler): void {
  const roots = unwrap(slotted);
  // The bindings of the backdrop read the part's data, which an item does not see.
  const backdrop = outer.backdrop && { color: outer.backdrop.color, bindings: [] };
  const item = compileItem(
    roots,
    { ...outer, parent: null, itemHolder: outer.itemHolder ?? panel, backdrop },
    compiler,
  );
  panel.itemTemplateMap = (panel.itemTemplateMap ?? new GoMap<string, Panel>()).set(
    categoryOf(slotted, roots[0]),
    item,
  );
}

export function fillSlot(object: GraphObject, slotted: Element, context: Context, compiler: Compiler): void {
  const { slot } = slotted;
  const refuse = (reason: string): void => context.complain(slotted, 'slot', reason);
  if (slot === 'tooltip') object.toolTip = compilePopup(slotted, context, compiler);
  else if (slot === 'context-menu') object.contextMenu = compilePopup(slotted, context, compiler);
  else if (slot === 'item') {
    if (isPanel(object)) fillItemSlot(object, slotted, context, compiler);
    else refuse('Only a panel or a part has items.');
  } else if (slot !== 'selection') {
    refuse(`${describeValue(slot)} is not one of ${SLOTS.join(', ')}.${didYouMean(slot, SLOTS)}`);
  } else if (!isPart(object)) refuse('Only a node, link, group or part can be selected.');
  else {
    object.selectionAdornmentTemplate = compileAdornment(slotted, context, compiler, () => {
      const adornment = new Adornment(isLink(object) ? 'Link' : 'Auto');
      return [adornment, adornment];
    });
  }
}
