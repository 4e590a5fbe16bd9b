/** Turns a `bind` attribute into the engine's bindings. */
import { didYouMean } from '../../diagnostics/wording.js';
import type { Bindable } from '../../objects/binding/bindable.js';
import { Binding } from '../../objects/binding/binding.js';
import type { Panel } from '../../objects/panel.js';
import { isPanel } from '../../objects/roles.js';
import { propertiesOf } from '../../properties/property.js';
import { hasSetter, kebabCase } from '../foundation/attributes.js';
import { splitClauses } from './clauses.js';
import type { Context } from './context.js';
import { findConverter, forwardOf, inverseOf } from './converters.js';
import { type BindClause, parseBindClause } from './parse-bind.js';

/** Bindable properties that have no attribute, for suggestions. */
const OTHER_TARGETS = ['itemArray', 'points', 'data', 'category'];
const ADORNMENT_SLOTS = ['selection', 'tooltip', 'context-menu'];

function checkTarget(object: Bindable, target: string): void {
  if (hasSetter(object, target) || (target.startsWith('_') && target in object)) return;
  const known = [...propertiesOf(object).keys(), ...OTHER_TARGETS.filter((name) => name in object)];
  const name = kebabCase(target);
  throw new RangeError(`There is no property "${name}" to bind.${didYouMean(name, known.map(kebabCase))}`);
}

/** The engine tells only the objects outside items of a change to the part, so the panel that holds them passes it on. */
function relayToItems(holder: Panel, path: string): void {
  holder.bindObject('', path, (_, panel: Panel) => {
    for (const item of panel.elements) if (isPanel(item)) item.updateTargetBindings('part');
  });
}

function bindingFor({ target, scope, path }: BindClause, { slot, itemHolder }: Context): Binding {
  if (scope === 'data') return new Binding(target, path);
  if (scope === 'model') return new Binding(target, path).ofModel();
  const partPath = [ADORNMENT_SLOTS.includes(slot) && 'adornedPart', path].filter(Boolean).join('.');
  if (!itemHolder) return new Binding(target, partPath).ofObject();
  relayToItems(itemHolder, partPath);
  return new Binding(target, partPath ? `part.${partPath}` : 'part').ofObject();
}

export function addBinding(object: Bindable, clause: BindClause, element: Element, context: Context): void {
  checkTarget(object, clause.target);
  const binding = bindingFor(clause, context);
  const { converter: name, isTwoWay } = clause;
  const { host } = context;
  if (isTwoWay) binding.makeTwoWay();
  if (name !== null) {
    context.converterUses.push({ element, name, needsInverse: isTwoWay });
    binding.converter = (value, target) => {
      const converter = findConverter(name, host.converters);
      return converter && forwardOf(converter)(value, target);
    };
    binding.backConverter = (value, source, model) => {
      const converter = findConverter(name, host.converters);
      const inverse = converter && inverseOf(converter);
      if (!inverse) throw new Error(`The converter "${name}" has no inverse, so the data is left as it was.`);
      return inverse(value, source, model);
    };
  }
  object.bind(binding);
}

/** Gives an object the bindings in its tag's `bind` attribute. A clause that is wrong is reported and left out. */
export function applyBindings(object: Bindable, element: Element, context: Context): void {
  for (const clause of splitClauses(element.getAttribute('bind') ?? '')) {
    try {
      addBinding(object, parseBindClause(clause), element, context);
    } catch (cause) {
      context.complain(element, 'bind', cause);
    }
  }
}
