/** Reads markup the same way whoever wrote it: the HTML parser, React, Vue, Svelte or Angular. */

export function isTemplate(element: Element): element is HTMLTemplateElement {
  return element.localName === 'template' && 'content' in element;
}

/** The child nodes. Those of a `<template>` are in its `content`, unless React or Vue has put them on the element. */
export function nodesIn(element: Element): Node[] {
  return isTemplate(element) ? [...element.content.childNodes, ...element.childNodes] : [...element.childNodes];
}

export function childrenOf(element: Element): Element[] {
  return nodesIn(element).filter((node): node is Element => node.nodeType === Node.ELEMENT_NODE);
}

/** What fills a slot: the element itself, or what is in it if it is a `<template>`. */
export function unwrap(element: Element): Element[] {
  return isTemplate(element) ? childrenOf(element).flatMap(unwrap) : [element];
}

/** The text directly in an element, with its white space collapsed as HTML does. */
export function ownText(element: Element): string {
  const texts = nodesIn(element).filter((node) => node.nodeType === Node.TEXT_NODE);
  return texts
    .map((node) => node.nodeValue)
    .join('')
    .replace(/[ \t\r\n]+/g, ' ')
    .trim();
}

/** Attributes that belong to HTML or to a framework, and mean nothing to a template. */
const FOREIGN = /^(?:id|class|style|slot|lang|dir|title|hidden|key|ref|xmlns|(?:data|aria|ng|v|x)-.*|_.*)$/;

export function isForeignAttribute(name: string): boolean {
  return FOREIGN.test(name);
}

/** A value that differs whenever the markup does. `visit` sees each element on the way. */
export function fingerprint(element: Element, visit: (each: Element) => void): unknown {
  visit(element);
  return [
    element.localName,
    [...element.attributes].flatMap(({ name, value }) =>
      name === 'style' && element.localName.startsWith('go-') ? [] : [name, value],
    ),
    ownText(element),
    childrenOf(element).map((child) => fingerprint(child, visit)),
  ];
}
