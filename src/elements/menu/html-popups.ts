/** Makes tooltips and context menus of the HTML in their slots. */
import type { Diagram } from '../../diagram/diagram.js';
import { Rect } from '../../geometry/rect.js';
import { bindForDiagram } from '../../objects/binding/evaluate.js';
import type { GraphObject } from '../../objects/graph-object.js';
import { isLink } from '../../objects/roles.js';
import { Adornment } from '../../parts/adornment.js';
import { HTMLInfo } from '../../tools/html-info.js';
import { compileHtml } from '../html/compile-html.js';
import { HtmlView } from '../html/html-view.js';
import type { Context } from '../markup/context.js';
import { unwrap } from '../markup/reading.js';
import { TEMPLATE_TAGS } from '../markup/tags.js';
import { showBeside } from './floating.js';
import type { GoMenu } from './go-menu.js';

/** Shows a `<go-menu>` for a part, or with null for the background, until a signal says that it has closed. */
export const openFor = Symbol('openFor');

/** It may answer with an element that the pointer can move onto without closing the popup. */
type Show = (object: GraphObject | null, diagram: Diagram, closed: AbortSignal) => HTMLElement | void;
type Copy = (object: GraphObject | null, diagram: Diagram) => HTMLElement;

const hostOf = (diagram: Diagram): Element => (diagram.div!.getRootNode() as ShadowRoot).host;

function infoOf(show: Show): HTMLInfo {
  let showing: AbortController | undefined;
  const info: HTMLInfo = new HTMLInfo({
    show(object, diagram) {
      showing?.abort();
      showing = new AbortController();
      info.mainElement = show(object, diagram, showing.signal) ?? null;
    },
    hide: () => showing?.abort(),
  });
  return info;
}

/** Gives a way to copy some HTML, with its `bind` attributes applied to the data of an object. */
function copier(roots: Element[], context: Context): Copy {
  const source = document.createElement('template');
  for (const root of roots) source.content.appendChild(source.content.ownerDocument.importNode(root, true)).slot = '';
  const block = compileHtml(source, context);
  const template = new Adornment().add(block);
  return (object, diagram) => {
    const adornment = template.copy();
    adornment.adornedObject = object;
    bindForDiagram(adornment, object?.findBindingPanel()?.data ?? {}, diagram);
    const view = new HtmlView(adornment.elt(0) as typeof block);
    view.fill();
    return view.element.firstElementChild as HTMLElement;
  };
}

/** Puts content among the element's children, where the page's styles reach it, and gives the frame that shows it. */
function present(content: HTMLElement, diagram: Diagram, closed: AbortSignal): HTMLElement {
  const host = hostOf(diagram);
  const frame = host.shadowRoot!.appendChild(document.createElement('div'));
  frame.appendChild(document.createElement('slot')).name = content.slot = 'open-popup';
  host.append(content);
  closed.addEventListener('abort', () => [content, frame].forEach((each) => each.remove()));
  return frame;
}

/** It stays while the pointer is on its object or on itself, and Escape hides it, as WCAG 1.4.13 asks. */
function tooltip(copy: Copy): Show {
  return (object, diagram, signal) => {
    const content = copy(object, diagram);
    if (!content.textContent.trim() && !content.querySelector('img, svg, video')) return;
    const { toolManager, lastInput, viewportBounds } = diagram;
    const host = hostOf(diagram);
    const frame = Object.assign(present(content, diagram, signal), { popover: 'manual', role: 'tooltip' });
    const hide = (): void => toolManager.hideToolTip();
    // A popover's ancestors do not count as hovered with it.
    const isAttended = (): boolean => [host, frame].some((each) => each.matches(':hover, :focus-within'));
    const timer = setInterval(() => (isAttended() ? toolManager.extendToolTip() : hide()), 500);
    signal.addEventListener('abort', () => clearInterval(timer));
    addEventListener('keydown', ({ key }) => key === 'Escape' && hide(), { signal });
    addEventListener('scroll', hide, { signal, capture: true });
    frame.addEventListener('pointerleave', hide);
    frame.part.add('tooltip');
    const bounds = object && !isLink(object.part) ? object.getDocumentBounds() : null;
    const { x, y } = lastInput.documentPoint;
    void showBeside(
      frame,
      diagram,
      bounds && viewportBounds.containsRect(bounds) ? bounds : new Rect(x, y, 0, 0),
      'top',
      8,
    );
    return frame;
  };
}

/** The diagram's own menu is shown itself, so that its listeners work, unless it has bindings. Any other is copied. */
function menu(source: Element, context: Context): Show {
  const isShownItself = source.parentElement?.localName === 'go-diagram' && !source.querySelector('[bind]');
  const copy = isShownItself ? null : copier([source], context);
  return (object, diagram, closed) => {
    // A framework may have replaced the element with one that reads the same.
    const own = (): Element | null => hostOf(diagram).querySelector(':scope > go-menu[slot=context-menu]');
    const shown = (copy ? copy(object, diagram).firstElementChild : own()) as GoMenu;
    if (copy) present(shown, diagram, closed);
    if (openFor in shown) return void shown[openFor](object?.part ?? null, closed);
    context.complain(source, null, 'The tag is not registered. Import "graph-objects/elements/menu.js".');
    diagram.currentTool = null;
  };
}

/** Null means that the slot holds template tags, which are drawn on the canvas. */
export function compileHtmlPopup(slotted: Element, context: Context): HTMLInfo | null {
  const roots = unwrap(slotted);
  if (roots.length === 0 || roots.some((root) => TEMPLATE_TAGS.has(root.localName))) return null;
  const inner = { ...context, slot: slotted.slot, parent: null, itemHolder: null, backdrop: null };
  if (slotted.slot === 'tooltip') return infoOf(tooltip(copier(roots, inner)));
  return roots[0].localName === 'go-menu' ? infoOf(menu(roots[0], inner)) : null;
}
