/** Puts elements on the page, and looks at them as a user would. */
import { fixtureSync } from '@open-wc/testing';
import * as go from '../../src/index.js';
import type { Position } from '../support/commands.js';

export function deepFreeze<T>(value: T): T {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

export const NODES = deepFreeze([
  { key: 'a', text: 'Alpha', loc: '0 0', tags: ['first'] },
  { key: 'b', text: 'Beta', loc: '220 0' },
  { key: 'c', text: 'Gamma', loc: '110 140' },
]);
export const LINKS = deepFreeze([{ key: 'ab', from: 'a', to: 'b' }]);

/** The details of an element's events of one name, as they come. */
export function heard<Name extends keyof go.GoEventMap>(
  target: EventTarget,
  name: Name,
): go.GoEventMap[Name]['detail'][] {
  const details: go.GoEventMap[Name]['detail'][] = [];
  target.addEventListener(name, (event) => details.push((event as CustomEvent).detail));
  return details;
}

/** The messages of `go-error`, which are kept out of the console. */
export function problemsOf(target: EventTarget): string[] {
  const messages: string[] = [];
  target.addEventListener('go-error', (event) => {
    messages.push((event as go.GoErrorEvent).detail.message);
    event.preventDefault();
  });
  return messages;
}

export interface Mounted {
  element: go.GoDiagram;
  problems: string[];
}

/** Shows markup that is or holds a `<go-diagram>`, with data, and waits for its picture. */
export async function mount(
  markup = '<go-diagram></go-diagram>',
  data: object = { nodes: NODES, links: LINKS },
): Promise<Mounted> {
  const root = fixtureSync<HTMLElement>(`<div>${markup}</div>`);
  const problems = problemsOf(root);
  const element = Object.assign(root.querySelector('go-diagram')!, data);
  await element.updateComplete;
  return { element, problems };
}

type Showing = Element & { diagram: go.Diagram };

/** Where a point of the document is in the window, whatever scales the page. */
export function onScreen({ diagram }: Showing, point: go.Point): Position {
  const div = diagram.div!;
  const box = div.getBoundingClientRect();
  const { x, y } = diagram.transformDocToView(point);
  return { x: box.left + (x * box.width) / div.clientWidth, y: box.top + (y * box.height) / div.clientHeight };
}

export function spotOf(element: Showing, key: go.Key, spot = go.Spot.Center): Position {
  return onScreen(element, element.diagram.findNodeForKey(key)!.getDocumentPoint(spot));
}

export const shifted = ({ x, y }: Position, across: number, down: number): Position => ({ x: x + across, y: y + down });

/** The objects of a class in a part, back to front. */
export function objectsIn<T>(object: go.GraphObject | null, type: new () => T): T[] {
  const inner = object instanceof go.Panel ? [...object.elements].flatMap((each) => objectsIn(each, type)) : [];
  return object instanceof type ? [object, ...inner] : inner;
}

export const textOf = ({ diagram }: Showing, key: go.Key): go.TextBlock =>
  objectsIn(diagram.findPartForKey(key), go.TextBlock)[0];
export const shapeOf = ({ diagram }: Showing, key: go.Key): go.Shape =>
  objectsIn(diagram.findPartForKey(key), go.Shape)[0];

/** The painted colour just inside the left edge of a node, as `r,g,b,a`. */
export function paintedFill({ diagram }: Showing, key: go.Key): string {
  const canvas = diagram.div!.querySelector('canvas')!;
  const { x, y } = diagram.transformDocToView(diagram.findNodeForKey(key)!.getDocumentPoint(new go.Spot(0, 0.5, 5, 0)));
  const ratio = canvas.width / canvas.clientWidth;
  return canvas
    .getContext('2d')!
    .getImageData(x * ratio, y * ratio, 1, 1)
    .data.join();
}

export function urlOf(content: string | object): string {
  return URL.createObjectURL(new Blob([typeof content === 'string' ? content : JSON.stringify(content)]));
}
