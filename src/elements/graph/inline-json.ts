/** Whether the parser may still be adding to an element: the page is loading, and nothing follows the element yet. */
function isBeingParsed(element: Element): boolean {
  if (element.ownerDocument.readyState !== 'loading' || !element.isConnected) return false;
  for (let node: Node | null = element; node; node = node.parentNode) if (node.nextSibling) return false;
  return true;
}

/** The text of an element's `<script type="application/json">`, or null if it has none that is complete. */
export function inlineJsonOf(element: Element): string | null {
  const script = element.querySelector(':scope > script[type="application/json" i]');
  return script && !isBeingParsed(script) ? script.textContent : null;
}
