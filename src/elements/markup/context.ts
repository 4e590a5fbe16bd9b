import type { Binding } from '../../objects/binding/binding.js';
import type { GraphObject } from '../../objects/graph-object.js';
import type { Panel } from '../../objects/panel.js';
import type { Converters } from './converters.js';

/** What compiled templates need from the element that they are in. */
export interface TemplateHost {
  /** The app's converters. They are looked up at each use, since a script may set them after the markup was read. */
  readonly converters: Converters;
  /** Called when the user clicks an object that has an `action`. */
  act(action: string, object: GraphObject): void;
}

/** A converter that a `bind` attribute names. */
export interface ConverterUse {
  readonly element: Element;
  readonly name: string;
  readonly needsInverse: boolean;
}

/** The colour that lies behind a text: a constant, and the bindings that may replace it. */
export interface Backdrop {
  readonly color: unknown;
  readonly bindings: readonly Binding[];
}

/** Where in a template a tag stands. */
export interface Context {
  readonly host: TemplateHost;
  /** Reports a mistake in a tag or in one of its attributes. Compiling goes on without what was wrong. */
  readonly complain: (element: Element, attribute: string | null, reason: unknown) => void;
  readonly converterUses: ConverterUse[];
  /** The panel that the object goes into. */
  readonly parent: Panel | null;
  /** The slot of the template that it is in, such as `node` or `selection`. */
  readonly slot: string;
  /** In an item template, the outermost panel that holds the items. */
  readonly itemHolder: Panel | null;
  readonly backdrop: Backdrop | null;
}
