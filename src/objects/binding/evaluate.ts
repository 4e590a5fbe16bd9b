/** Carries values along bindings: from sources to targets, and back along the two-way ones. */
import { DEVELOPMENT } from '../../diagnostics/development.js';
import { messageOf, reportProblem } from '../../diagnostics/problems.js';
import { describeValue } from '../../diagnostics/wording.js';
import type { Model } from '../../model/model.js';
import type { ObjectData } from '../../model/types.js';
import { assignKnownProperties, isForbiddenName, unknownProperty } from '../../properties/assign-properties.js';
import type { GraphObject } from '../graph-object.js';
import { attachments, definitions, elements, owner, parent } from '../internals.js';
import type { Panel } from '../panel.js';
import { definitionsOf } from '../panel-layouts/table/definitions.js';
import { isPanel, isPart } from '../roles.js';
import type { Bindable } from './bindable.js';
import { type Binding, BindingMode, convert, readsSource } from './binding.js';
import { readPath, startsWithName, withPathValue } from './paths.js';

/** Which bindings to evaluate. */
export interface Selection {
  /** The sort of source. `all` takes every binding. */
  readonly source: 'all' | 'data' | 'model' | 'object' | 'theme';
  /** The source property that changed, or empty for any. */
  readonly property: string;
  /** For the sort `object`, the object that changed. */
  readonly object: Bindable | null;
  /** Whether a target whose source is undefined returns to the template's value, or is left alone. */
  readonly restores: boolean;
}

/** For a fresh copy of a template. */
export const FIRST_TIME: Selection = { source: 'all', property: '', object: null, restores: false };
export const THEMED: Selection = { source: 'theme', property: '', object: null, restores: false };

/** A part whose data loses these stays where it is. */
const NEVER_RESTORED = new Set(['location', 'position', 'points']);

/** The properties that some binding reads from an object. Changes of any other need no search for such bindings. */
const watchedProperties = new Set<string>();

/** The transfer under way. A value must not bounce back along the binding that it came by. */
let activeTarget: Bindable | null = null;
let activeBinding: Binding | null = null;

/** The diagram for which a part is being bound before it is added, so that model and theme sources are known. */
let pendingDiagram: GraphObject['diagram'] = null;

/** The diagram that supplies the model and the theme to a panel's bindings. */
function bindingDiagram(panel: GraphObject): GraphObject['diagram'] {
  return panel.diagram ?? pendingDiagram;
}

/** Sets the data of a part that is about to join `diagram`. */
export function bindForDiagram(part: Panel, data: ObjectData | null, diagram: GraphObject['diagram']): void {
  const outer = pendingDiagram;
  pendingDiagram = diagram;
  try {
    part.data = data;
  } finally {
    pendingDiagram = outer;
  }
}

/** The nearest panel at or above an object that has data, passing over one whose `data` the binding itself sets. */
function bindingPanelOf(target: Bindable, binding: Binding): Panel | null {
  let panel = isPanel(target) && binding.targetProperty !== 'data' ? target : target[parent];
  while (panel && panel.data === null) panel = panel[parent];
  return panel;
}

function sourceOf(binding: Binding, panel: Panel): unknown {
  const name = binding.sourceName;
  if (name === null) return panel.data;
  if (binding.isToModel) return bindingDiagram(panel)?.model.modelData;
  return name === '' ? panel : (panel.findObject(name) ?? undefined);
}

function isSelected(binding: Binding, panel: Panel, { source, property, object }: Selection): boolean {
  if (source === 'theme') return binding.isToTheme;
  if (property !== '' && binding.sourceProperty !== '' && !startsWithName(binding.sourceProperty, property))
    return false;
  if (source === 'data') return binding.isToData;
  if (source === 'model') return binding.isToModel;
  return source === 'all' || (binding.isToObject && sourceOf(binding, panel) === object);
}

function reportFailure(binding: Binding, target: Bindable, panel: Panel, cause: unknown): void {
  const diagram = bindingDiagram(panel);
  const part = panel.part;
  const key: unknown = part?.key ?? (part?.data && diagram?.model.getKeyForNodeData(part.data)) ?? undefined;
  const where = key === undefined ? '' : ` in the part with the key ${describeValue(key)}`;
  const message = `The binding of "${binding.targetProperty}" on ${String(target)}${where} failed: ${messageOf(cause)}`;
  reportProblem(diagram, { message, cause, severity: 'error' });
}

function setTarget(target: Bindable, property: string, value: unknown): void {
  if (property === '') return;
  if (property.includes('.')) return void assignKnownProperties(target, { [property]: value });
  if (isForbiddenName(property)) throw new Error(`"${property}" cannot be bound.`);
  if (DEVELOPMENT && !(property in target) && !property.startsWith('_')) throw unknownProperty(target, property);
  (target as ObjectData)[property] = value;
}

function restoreTarget(binding: Binding, target: Bindable, panel: Panel): void {
  const { origin, bindings } = target[attachments];
  const { targetProperty } = binding;
  if (!origin || NEVER_RESTORED.has(targetProperty)) return;
  setTarget(target, targetProperty, (origin as ObjectData)[targetProperty]);
  // Another binding of the same property may still have a value to give.
  for (const other of bindings) {
    if (other !== binding && other.targetProperty === targetProperty) updateTarget(other, target, panel, false);
  }
}

function updateTarget(binding: Binding, target: Bindable, panel: Panel, restores: boolean): void {
  if (binding === activeBinding && target === activeTarget) return;
  const outerTarget = activeTarget;
  const outerBinding = activeBinding;
  activeTarget = target;
  activeBinding = binding;
  let read: unknown;
  try {
    const { sourceProperty, targetProperty } = binding;
    if (binding.isToObject) watchedProperties.add(sourceProperty.split('.', 1)[0]);
    read = binding[readsSource] ? readPath(sourceOf(binding, panel), sourceProperty) : sourceProperty;
    const value =
      read === undefined ? undefined : binding[convert](read, target, binding.isToTheme ? bindingDiagram(panel) : null);
    if (value !== undefined) setTarget(target, targetProperty, value);
    else if (restores && read === undefined) restoreTarget(binding, target, panel);
  } catch (cause) {
    // A link has no nodes for a moment as it is copied or removed, which converters rarely allow for.
    if (read !== null || !binding.isToObject) reportFailure(binding, target, panel, cause);
  } finally {
    activeTarget = outerTarget;
    activeBinding = outerBinding;
  }
}

function updateOwnTargets(target: Bindable, panel: Panel, selection: Selection): void {
  const { bindings } = target[attachments];
  for (let i = 0; i < bindings.length; i++) {
    const binding = bindings[i];
    // A nested panel's `data` is bound to the outer data, and everything else in it to its own.
    const isOwn =
      binding.targetProperty === 'data'
        ? target !== panel
        : target === panel || !(isPanel(target) && hasOwnData(target));
    if (isOwn && isSelected(binding, panel, selection)) updateTarget(binding, target, panel, selection.restores);
  }
}

function hasOwnData(panel: Panel): boolean {
  return panel.data !== null || panel[attachments].bindings.some((binding) => binding.targetProperty === 'data');
}

function updateTree(object: GraphObject, panel: Panel, selection: Selection): void {
  updateOwnTargets(object, panel, selection);
  if (!isPanel(object)) return;
  if (object !== panel && hasOwnData(object)) {
    const reachesItems =
      selection.source === 'model' ||
      selection.source === 'theme' ||
      (selection.source === 'all' && selection.property === '' && selection !== FIRST_TIME);
    if (reachesItems && object.data !== null) updateTree(object, object, selection);
    return;
  }
  if (object[definitions]) for (const each of definitionsOf(object)) updateOwnTargets(each, panel, selection);
  const inside = object[elements];
  for (let i = 0; i < inside.length; i++) updateTree(inside[i], panel, selection);
}

/** Evaluates the selected bindings in a panel that has data, or in one branch of it. Theme bindings need no data. */
export function updateTargets(panel: Panel, selection: Selection, branch: GraphObject = panel): void {
  if (panel.data !== null || selection.source === 'theme') updateTree(branch, panel, selection);
}

function writeToData(binding: Binding, panel: Panel, source: unknown, value: unknown, model: Model): void {
  const path = binding.sourceProperty;
  if (path !== '') {
    if (typeof source === 'object' && source !== null)
      model.setDataProperty(source, ...withPathValue(source, path, value));
    return;
  }
  // With a whole-data source the converter does the writing, except that an item may be replaced in its array.
  const items = panel[parent]?.itemArray;
  const index = panel.itemIndex;
  if (value === undefined || value === source || !items || Number.isNaN(index) || !binding.isToData) return;
  model.removeArrayItem(items, index);
  model.insertArrayItem(items, index, value);
}

/** Parts whose two-way bindings write no data: the previews that tools show. */
export const mutedParts = new WeakSet<object>();

function updateSource(binding: Binding, target: Bindable, panel: Panel): void {
  const host = panel.part?.[owner];
  if (!binding.isToObject && (!host?.writesBack || mutedParts.has(panel.part!))) return;
  const outerTarget = activeTarget;
  const outerBinding = activeBinding;
  activeTarget = target;
  activeBinding = binding;
  try {
    const model = host?.diagram.model as Model;
    const source = sourceOf(binding, panel);
    const raw: unknown = (target as ObjectData)[binding.targetProperty];
    const value: unknown = binding.backConverter ? binding.backConverter(raw, source, model) : raw;
    if (!binding.isToObject) writeToData(binding, panel, source, value, model);
    else if (source) setTarget(source as Bindable, binding.sourceProperty, value);
  } catch (cause) {
    reportFailure(binding, target, panel, cause);
  } finally {
    activeTarget = outerTarget;
    activeBinding = outerBinding;
  }
}

/** Sends the change of an object's property back along its two-way bindings, and on to the bindings that read it. */
export function propagateChange(object: Bindable, property: string): void {
  const { bindings } = object[attachments];
  for (let i = 0; i < bindings.length; i++) {
    const binding = bindings[i];
    if (binding.mode !== BindingMode.TwoWay || binding.targetProperty !== property) continue;
    if (object === activeTarget && activeBinding?.targetProperty === property) continue;
    const panel = bindingPanelOf(object, binding);
    if (panel) updateSource(binding, object, panel);
  }
  if (watchedProperties.size > 0 && (watchedProperties.has(property) || watchedProperties.has(''))) {
    updateReaders(object, property);
  }
}

function updateReaders(object: Bindable, property: string): void {
  let panel = isPanel(object) ? object : object[parent];
  while (panel && panel.data === null) panel = panel[parent];
  if (!panel) return;
  const selection: Selection = { source: 'object', property, object, restores: false };
  updateTree(panel, panel, selection);
  if (isPart(object)) {
    // An adornment reads its part through a path such as "adornedPart.isSelected", or binds to "adornedPart" whole.
    for (const adornment of object.adornments) {
      updateTargets(adornment, { ...selection, property: 'adornedPart', object: adornment });
    }
  }
}
