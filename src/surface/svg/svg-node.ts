const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

/** An attribute whose value is undefined is left out. */
export type Attributes = Record<string, string | number | undefined>;

/** What XML cannot hold, even escaped: most control characters, lone surrogates and two non-characters. */
const NOT_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const XML_NAME = /^[A-Za-z_][\w.:-]*$/;
const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

const legal = (text: string): string => text.replace(NOT_XML, '\ufffd');
const escaped = (text: string): string => text.replace(/[&<>"\t\n\r]/g, (character) => ESCAPES[character]);

/** A number as short text, to a thousandth. What is not finite becomes 0, since it would void the whole attribute. */
export function decimal(value: number, factor = 1e3): string {
  return Number.isFinite(value) ? String(Math.round(value * factor) / factor) : '0';
}

/**
 * An SVG element that needs no DOM. Whatever goes into it, it is written as well-formed XML in which text stays text.
 * Where there is no DOM it stands in for the real element, so its members are named as the DOM's are.
 */
export class SvgNode {
  readonly tagName: string;
  readonly children: SvgNode[] = [];
  readonly #attributes = new Map<string, string>();
  #text = '';

  constructor(tagName: string, attributes: Attributes = {}, ...children: SvgNode[]) {
    this.tagName = tagName;
    for (const name in attributes) {
      const value = attributes[name];
      if (value === undefined) continue;
      this.#attributes.set(name, typeof value === 'number' ? decimal(value) : legal(value));
    }
    this.children.push(...children);
  }

  /** The element's own text, which comes before its children. */
  get textContent(): string {
    return this.#text;
  }
  set textContent(text: string) {
    this.#text = legal(text);
  }

  getAttribute(name: string): string | null {
    return this.#attributes.get(name) ?? null;
  }

  hasAttributes(): boolean {
    return this.#attributes.size > 0;
  }

  getAttributeNames(): string[] {
    return [...this.#attributes.keys()];
  }

  setAttribute(name: string, value: string): void {
    if (!XML_NAME.test(name)) throw new TypeError(`${JSON.stringify(name)} cannot be the name of an attribute.`);
    this.#attributes.set(name, legal(String(value)));
  }

  removeAttribute(name: string): void {
    this.#attributes.delete(name);
  }

  /** Returns the child. */
  appendChild(child: SvgNode): SvgNode {
    this.children.push(child);
    return child;
  }

  /** The element as XML. */
  get outerHTML(): string {
    let xml = `<${this.tagName}`;
    if (this.tagName === 'svg') xml += ` xmlns="${SVG_NAMESPACE}"`;
    for (const [name, value] of this.#attributes) xml += ` ${name}="${escaped(value)}"`;
    if (this.#text === '' && this.children.length === 0) return `${xml}/>`;
    xml += `>${escaped(this.#text)}`;
    for (const child of this.children) xml += child.outerHTML;
    return `${xml}</${this.tagName}>`;
  }

  /** The element as XML. */
  toString(): string {
    return this.outerHTML;
  }

  /**
   * Builds the real element. No markup is parsed and no style attribute is set, so this works under Trusted Types and
   * a strict content security policy.
   * @internal
   */
  toElement(document: Document, built?: (node: SvgNode, element: SVGElement) => void): SVGElement {
    const element = document.createElementNS(SVG_NAMESPACE, this.tagName);
    for (const [name, value] of this.#attributes) writeAttribute(element, name, value);
    if (this.#text !== '') element.textContent = this.#text;
    for (const child of this.children) element.appendChild(child.toElement(document, built));
    built?.(this, element);
    return element;
  }

  /**
   * Makes an element that was built from `previous` show this node instead, touching only what differs. That keeps
   * animated images running and text selected.
   * @internal
   */
  update(element: SVGElement, previous: SvgNode): void {
    for (const [name, value] of this.#attributes) {
      if (previous.#attributes.get(name) !== value) writeAttribute(element, name, value);
    }
    for (const name of previous.#attributes.keys()) if (!this.#attributes.has(name)) element.removeAttribute(name);
    const elements = [...element.children] as SVGElement[];
    if (this.#text !== previous.#text) element.replaceChildren(this.#text, ...elements);
    this.children.forEach((child, index) => {
      const before = previous.children.at(index);
      if (before?.tagName === child.tagName) child.update(elements[index], before);
      else if (before) elements[index].replaceWith(child.toElement(element.ownerDocument));
      else element.append(child.toElement(element.ownerDocument));
    });
    for (const surplus of elements.slice(this.children.length)) surplus.remove();
  }
}

function writeAttribute(element: SVGElement, name: string, value: string): void {
  if (name === 'style') element.style.cssText = value;
  else if (name === 'xml:space') element.setAttributeNS('http://www.w3.org/XML/1998/namespace', name, value);
  else element.setAttribute(name, value);
}
