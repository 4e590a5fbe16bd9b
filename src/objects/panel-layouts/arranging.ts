/** What the built-in panel layouts have in common. */
import type { Margin } from '../../geometry/margin.js';
import { Rect } from '../../geometry/rect.js';
import { Spot } from '../../geometry/spot.js';
import type { Area } from '../../surface/surface.js';
import { Stretch } from '../enumerations.js';
import type { GraphObject } from '../graph-object.js';
import { frame } from '../internals.js';
import { measure } from '../measure.js';
import type { Panel } from '../panel.js';

/** An overhang smaller than this is rounding, and no reason to clip. */
export const SLACK = 0.01;

/** A margin is always stored as a Margin, whatever it was given as. */
export function marginOf(object: GraphObject): Margin {
  return object[frame].traits.margin;
}

export function paddingOf(panel: Panel): Margin {
  return panel.padding as Margin;
}

/** The width of a measured element with its margin. */
export function outerWidth(element: GraphObject): number {
  const { width, traits } = element[frame];
  return Math.max(0, width + traits.margin.left + traits.margin.right);
}

export function outerHeight(element: GraphObject): number {
  const { height, traits } = element[frame];
  return Math.max(0, height + traits.margin.top + traits.margin.bottom);
}

/** Measures an element in a room that must also hold its margin. */
export function measureWithMargin(
  element: GraphObject,
  width: number,
  height: number,
  stretch: Stretch = Stretch.None,
): void {
  const margin = marginOf(element);
  measure(element, width - margin.left - margin.right, height - margin.top - margin.bottom, stretch);
}

/** The first of two spots that is definite, or else the centre. */
export function definiteSpot(own: Spot, inherited: Spot = Spot.Center): Spot {
  return own.isSpot() ? own : inherited.isSpot() ? inherited : Spot.Center;
}

/** What is inside a panel's padding, once it has its size. */
export function contentArea(panel: Panel, result = new Rect()): Rect {
  const { left, top, right, bottom } = paddingOf(panel);
  const box = panel[frame];
  return result.setTo(
    left,
    top,
    Math.max(0, box.naturalWidth - left - right),
    Math.max(0, box.naturalHeight - top - bottom),
  );
}

export function place(element: GraphObject, x: number, y: number): void {
  const box = element[frame];
  box.x = x;
  box.y = y;
  box.clip = null;
}

/** Places an element, with its margin, within an area. One spot aligns it across and one down. */
export function alignIn(element: GraphObject, area: Area, across: Spot, down: Spot = across): void {
  const margin = marginOf(element);
  const box = element[frame];
  const spareWidth = area.width - box.width - margin.left - margin.right;
  const spareHeight = area.height - box.height - margin.top - margin.bottom;
  place(
    element,
    area.x + margin.left + spareWidth * across.x + across.offsetX,
    area.y + margin.top + spareHeight * down.y + down.offsetY,
  );
}

/** Clips a placed element to an area, if it is too large for it. */
export function clipTo(element: GraphObject, area: Area): void {
  const box = element[frame];
  if (box.width > area.width + SLACK || box.height > area.height + SLACK) {
    box.clip = new Rect(area.x, area.y, area.width, area.height);
  }
}

/** The element marked as the main one, or else the first. */
export function mainOf(elements: readonly GraphObject[]): GraphObject | null {
  for (let i = 0; i < elements.length; i++) if (elements[i][frame].traits.isPanelMain) return elements[i];
  return elements[0] ?? null;
}
