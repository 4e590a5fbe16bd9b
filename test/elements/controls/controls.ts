/** Finds the controls' own elements, and checks them as assistive technology would. */
import type Axe from 'axe-core';
import type { Position } from '../../support/commands.js';

/** The elements that match, also within shadow roots. */
export function deep<T extends HTMLElement = HTMLInputElement>(root: Element, selector: string): T[] {
  const children = [...(root.shadowRoot?.children ?? []), ...root.children];
  return children.flatMap((each) => [...(each.matches(selector) ? [each as T] : []), ...deep<T>(each, selector)]);
}

export function middleOf(element: Element): Position {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
}

export function focused(): Element {
  let element = document.activeElement!;
  while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

export async function violationsIn(root: Element): Promise<string[]> {
  const page = window as unknown as { axe?: typeof Axe };
  if (!page.axe) {
    const script = Object.assign(document.createElement('script'), { src: '/node_modules/axe-core/axe.min.js' });
    await new Promise((loaded) => document.head.appendChild(script).addEventListener('load', loaded));
  }
  const { violations } = await page.axe!.run(root, { rules: { 'target-size': { enabled: true } } });
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}
