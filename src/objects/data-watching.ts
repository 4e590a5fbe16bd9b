import type { GraphObject } from './graph-object.js';
import { elements } from './internals.js';
import type { ObjectOwner } from './object-owner.js';
import type { Panel } from './panel.js';
import { isPanel, isPart } from './roles.js';

/** Visits the panels at and below an object. */
export function forEachPanel(object: GraphObject, visit: (panel: Panel) => void): void {
  if (!isPanel(object)) return;
  visit(object);
  for (const element of object[elements]) forEachPanel(element, visit);
}

/** Starts or stops the model's changes to a panel's items, and to its data unless it is a part, reaching the panel. */
export function watchNestedData(host: ObjectOwner, panel: Panel, isWatching: boolean): void {
  const { itemArray } = panel;
  const data: unknown = panel.data;
  if (itemArray) host.watchData(panel, itemArray, isWatching);
  if (typeof data === 'object' && data !== null && !isPart(panel)) host.watchData(panel, data, isWatching);
}

/** The same for all the panels at and below an object. */
export function watchDataBelow(host: ObjectOwner, object: GraphObject, isWatching: boolean): void {
  if (!isPanel(object)) return;
  watchNestedData(host, object, isWatching);
  const inside = object[elements];
  for (let i = 0; i < inside.length; i++) watchDataBelow(host, inside[i], isWatching);
}
