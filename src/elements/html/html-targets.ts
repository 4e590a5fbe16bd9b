/** What `bind` may set on an HTML element. Only what is listed here can be bound, and none of it can run a script. */
import { didYouMean } from '../../diagnostics/wording.js';
import type { ObjectData } from '../../model/types.js';
import { kebabCase } from '../foundation/attributes.js';

/** Gives a copy of a template's element a value. With undefined it returns to what the template has. */
export type Write = (element: HTMLElement, value: unknown) => void;

const PROPERTIES = ['value', 'checked'];
const SWITCHES = 'hidden disabled readonly required open'.split(' ');
const URLS = ['href', 'src'];
const ATTRIBUTES =
  'class title alt placeholder lang dir min max step datetime width height x y cx cy r d points fill stroke transform'.split(
    ' ',
  );
/** These would take a text or a URL for code. */
const ACTIVE_TAGS = /^(?:style|link|base|meta|i?frame|object|embed|use|set|animate.*)$/;
const SAFE_SCHEMES = /^(?:https?|mailto|tel):/;

function safeUrl(element: Element, value: unknown): string {
  const url = new URL(String(value), element.baseURI);
  const isImage = element.localName === 'img' && /^(?:blob:|data:image\/)/.test(url.href);
  const isLocal = url.protocol === 'file:' && element.baseURI.startsWith('file:');
  if (isImage || isLocal || SAFE_SCHEMES.test(url.protocol)) return url.href;
  throw new RangeError(`A "${url.protocol}" URL cannot come from data.`);
}

/** The way to set a target on the copies of an element. It throws if that would not be safe. */
export function writerFor(original: HTMLElement, target: string): Write {
  const name = kebabCase(target);
  const tag = original.localName;
  const isCustom = tag.includes('-');
  if (ACTIVE_TAGS.test(tag)) throw new RangeError(`Nothing can be bound on a <${tag}>, where data could act as code.`);
  const attribute =
    (format: (value: unknown, element: Element) => string | null): Write =>
    (element, value) => {
      element.removeAttribute(name);
      const text = value === undefined ? original.getAttribute(name) : value === null ? null : format(value, element);
      if (text !== null) element.setAttribute(name, text);
    };
  if (name === 'text')
    return (element, value = original.textContent) => void (element.textContent = String(value ?? ''));
  if (URLS.includes(name)) return attribute((value, element) => (value === '' ? null : safeUrl(element, value)));
  if (SWITCHES.includes(name)) return attribute((value) => (value ? '' : null));
  if (/^(?:aria|data)-/.test(name)) return attribute(String);
  if (name.startsWith('style-')) {
    const style = name.slice('style-'.length);
    return ({ style: styles }, value = original.style.getPropertyValue(style)) =>
      styles.setProperty(style, String(value ?? ''));
  }
  const isOwn = isCustom && !(target in HTMLElement.prototype) && !/html|srcdoc/i.test(target);
  if (isOwn) return (element, value) => void ((element as ObjectData)[target] = value);
  if (PROPERTIES.includes(name)) {
    return (element, value = (original as ObjectData)[name]) => void ((element as ObjectData)[name] = value ?? '');
  }
  if (ATTRIBUTES.includes(name)) return attribute(String);
  const hint = didYouMean(name, ['text', ...PROPERTIES, ...SWITCHES, ...URLS, ...ATTRIBUTES]);
  throw new RangeError(`"${name}" is not among the safe things to bind on HTML.${hint}`);
}
