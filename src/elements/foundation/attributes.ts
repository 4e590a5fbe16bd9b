/** Properties that keep their value in an attribute, so that the two can never disagree. */

/** `minScale` as `min-scale`. */
export function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** `min-scale` as `minScale`. */
export function camelCase(name: string): string {
  return name.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
}

/** A boolean attribute is true when present, unless its value is `false`. */
export function isSwitchedOn(value: string | null): boolean {
  return value !== null && value.trim() !== 'false';
}

function defineAccessor(
  prototype: HTMLElement,
  name: string,
  read: (text: string | null) => unknown,
  write: (value: string | boolean | null | undefined) => string | null,
): void {
  const attribute = name === 'htmlFor' ? 'for' : kebabCase(name);
  Object.defineProperty(prototype, name, {
    configurable: true,
    get(this: HTMLElement) {
      return read(this.getAttribute(attribute));
    },
    set(this: HTMLElement, value: string | boolean | null | undefined) {
      const text = write(value);
      if (text === null) this.removeAttribute(attribute);
      else if (text !== this.getAttribute(attribute)) this.setAttribute(attribute, text);
    },
  });
}

/** Declares a text property that mirrors its attribute. The empty string, null and undefined remove the attribute. */
export function textAttribute(fallback = '') {
  return (prototype: HTMLElement, name: string): void =>
    defineAccessor(
      prototype,
      name,
      (text) => text ?? fallback,
      (value) => (value == null || value === '' ? null : String(value)),
    );
}

/** Declares a boolean property that mirrors its attribute. Frameworks pass a bare attribute on as `""`, which is true. */
export function switchAttribute() {
  return (prototype: HTMLElement, name: string): void =>
    defineAccessor(prototype, name, isSwitchedOn, (value) =>
      value === '' || (value && value !== 'false') ? '' : null,
    );
}

/** Passes the properties that a page has set before the element was upgraded to the setters that they hide. */
export function adoptEarlyProperties(element: HTMLElement): void {
  const fields = element as unknown as Record<string, unknown>;
  const prototype = Object.getPrototypeOf(element) as object;
  for (const name of Object.keys(element)) {
    if (!hasSetter(prototype, name)) continue;
    const value = fields[name];
    Reflect.deleteProperty(element, name);
    fields[name] = value;
  }
}

/** Whether an object has or inherits an accessor of that name that can be set. */
export function hasSetter(object: object, name: string): boolean {
  for (let each: object | null = object; each && each !== Object.prototype; each = Object.getPrototypeOf(each)) {
    const descriptor = Object.getOwnPropertyDescriptor(each, name);
    if (descriptor) return descriptor.set !== undefined;
  }
  return false;
}
