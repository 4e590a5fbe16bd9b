import type { Diagram } from '../diagram/diagram.js';
import type { ObjectData } from '../model/types.js';
import type { GraphObject } from '../objects/graph-object.js';
import { assignProperties } from '../properties/assign-properties.js';
import * as kinds from '../properties/kinds.js';
import { property, PropertyOwner } from '../properties/property.js';
import type { Tool } from './tool.js';

/** Lets elements of the page serve as a context menu, a tooltip or a text editor. */
export class HTMLInfo extends PropertyOwner {
  /** Shows the elements for an object, which is null for the diagram's background. */
  @property(kinds.callback, null) declare show: ((object: GraphObject, diagram: Diagram, tool: Tool) => void) | null;
  /** Hides them. Without it, the {@link mainElement} is given `display: none`. */
  @property(kinds.callback, null) declare hide: ((diagram: Diagram, tool: Tool) => void) | null;
  /** Gives an editor's text. */
  @property(kinds.callback, null) declare valueFunction: (() => ObjectData[string]) | null;
  #mainElement: HTMLElement | null = null;

  constructor(init?: Partial<HTMLInfo>) {
    super();
    assignProperties(this, init);
  }

  get [Symbol.toStringTag](): string {
    return 'HTMLInfo';
  }

  /** The outermost element. */
  get mainElement(): HTMLElement | null {
    return this.#mainElement;
  }
  set mainElement(element: HTMLElement | null) {
    this.#mainElement = element;
  }
}

export function hideInfo(info: HTMLInfo, tool: Tool): void {
  if (info.hide) info.hide(tool.diagram, tool);
  else if (info.mainElement) info.mainElement.style.display = 'none';
}
