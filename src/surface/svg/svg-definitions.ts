import { SvgNode } from './svg-node.js';

/** Two 32-bit hashes in base 36. */
function hashOf(text: string): string {
  let low = 0x811c9dc5;
  let high = text.length;
  for (let i = 0; i < text.length; i++) {
    low = Math.imul(low ^ text.charCodeAt(i), 0x01000193);
    high = Math.imul(high ^ low, 0x9e3779b1) ^ (high >>> 15);
  }
  return (low >>> 0).toString(36) + (high >>> 0).toString(36);
}

/**
 * The gradients, clips, filters and images of an SVG, each defined once. An id follows from the content, so an export
 * is the same every time, and exports that share a page cannot mistake each other's definitions.
 */
export class SvgDefinitions {
  readonly node = new SvgNode('defs');
  readonly #prefix: string;
  readonly #ids = new Map<string, string>();

  constructor(prefix: string) {
    this.#prefix = prefix;
  }

  /** The fragment, such as `#go-1a`, that refers to a definition. */
  define(definition: SvgNode): string {
    const xml = definition.outerHTML;
    let id = this.#ids.get(xml);
    if (!id) {
      this.#ids.set(xml, (id = this.#prefix + hashOf(xml)));
      this.node.appendChild(definition).setAttribute('id', id);
    }
    return `#${id}`;
  }

  /** The same, as the value of a property. */
  url(definition: SvgNode): string {
    return `url(${this.define(definition)})`;
  }
}
