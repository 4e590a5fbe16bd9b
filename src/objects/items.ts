/** Keeps the elements of a panel in step with its `itemArray`. Item panels that still fit their item are kept. */
import type { ObjectData } from '../model/types.js';
import { Affects } from '../properties/property.js';
import { readPath } from './binding/paths.js';
import { forEachPanel, watchNestedData } from './data-watching.js';
import type { GraphObject } from './graph-object.js';
import { elements, invalidate, owner, parent } from './internals.js';
import type { Panel } from './panel.js';
import { mainOf } from './panel-layouts/arranging.js';
import { keepsMain } from './panel-layouts/panel-layout.js';
import { isBand, isRowBand } from './panel-layouts/table/cells.js';
import { isPanel } from './roles.js';

/** The template that an item panel was copied from, or null for any other panel. */
export const itemSource = Symbol('itemSource');

/** The elements that come before the items: a main element, or a table's header. */
function fixedElements(panel: Panel): GraphObject[] {
  const own = panel[elements].filter((element) => !(isPanel(element) && element[itemSource]));
  if (panel.type[keepsMain]) return own.length > 0 ? [mainOf(own)!] : [];
  return own.length > 0 && isBand(own[0]) && own[0].isPanelMain ? [own[0]] : [];
}

function templateFor(panel: Panel, item: unknown, fallback: () => Panel): Panel {
  const property = panel.itemCategoryProperty;
  const isObject = typeof item === 'object' && item !== null;
  const category =
    !isObject || property === '' ? '' : typeof property === 'function' ? property(item) : readPath(item, property);
  return panel.itemTemplateMap?.get(String(category ?? '')) ?? panel.itemTemplate ?? fallback();
}

/** Whether the item panel was made for the category that its data has now. */
export function fitsItem(itemPanel: Panel): boolean {
  const holder = itemPanel[parent];
  const source = itemPanel[itemSource];
  return !holder || !source || templateFor(holder, itemPanel.data, () => source) === source;
}

/** Brings a panel's elements in line with its items. With `keeps` false, every item panel is made afresh. */
export function syncItems(panel: Panel, keeps: boolean, defaultTemplate: () => Panel): void {
  const old = panel[elements];
  const spare = new Map<unknown, Panel[]>();
  for (const element of keeps ? old.toReversed() : []) {
    if (!isPanel(element) || !element[itemSource]) continue;
    const same = spare.get(element.data);
    if (same) same.push(element);
    else spare.set(element.data, [element]);
  }

  const next = fixedElements(panel);
  const offset = next.length;
  const items: unknown[] = panel.itemArray ?? [];
  const isFresh = items.map((item) => {
    const template = templateFor(panel, item, defaultTemplate);
    const kept = spare.get(item)?.pop();
    const element = kept?.[itemSource] === template ? kept : template.copy();
    element[itemSource] = template;
    next.push(element);
    return element !== kept;
  });

  const host = panel.part?.[owner] ?? null;
  const staying = new Set(next);
  for (const element of old) {
    if (staying.has(element)) continue;
    if (host) forEachPanel(element, (each) => watchNestedData(host, each, false));
    element[parent] = null;
  }
  panel[elements] = next;
  const bindAll = (): void => {
    items.forEach((item, index) => {
      const element = next[offset + index] as Panel;
      element[parent] = panel;
      if (isBand(element)) element[isRowBand(element) ? 'row' : 'column'] = offset + index;
      element.itemIndex = index;
      if (!isFresh[index]) return;
      if (host) forEachPanel(element, (each) => watchNestedData(host, each, true));
      element.data = (item ?? null) as ObjectData;
    });
  };
  // Item panels follow from the model, so their set-up is no step of the undo history.
  if (host) host.withoutRecording(bindAll);
  else bindAll();
  panel[invalidate](Affects.Size | Affects.Route);
}
