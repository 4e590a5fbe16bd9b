/** A diagram's focusable element, which covers its viewport, or null while it is in no page. */
export const viewElement = Symbol('viewElement');
