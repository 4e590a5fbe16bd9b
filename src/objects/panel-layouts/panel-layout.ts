import type { Geometry } from '../../geometry/geometry.js';
import type { Rect } from '../../geometry/rect.js';
import { Affects } from '../../properties/property.js';
import type { Surface } from '../../surface/surface.js';
import { drawObject } from '../draw.js';
import type { GraphObject } from '../graph-object.js';
import { elements, frame, invalidate } from '../internals.js';
import { measure, stretchOf } from '../measure.js';
import type { Panel } from '../panel.js';
import type { Shape } from '../shape.js';

/** Draws what is in a panel. The surface is in the panel's own coordinates. */
export const drawPanel = Symbol('drawPanel');
/** The elements of a panel that a hit test may find, back to front. */
export const pickableElements = Symbol('pickableElements');
/** The geometry that the layout imposes on one of its shapes, as a link does on its path. Undefined for any other shape. */
export const imposedGeometry = Symbol('imposedGeometry');
/** Whether the layout builds on a main element, which therefore stays when the panel's items are replaced. */
export const keepsMain = Symbol('keepsMain');

/** Sizes and places the elements of a panel. One instance serves all the panels of its type. */
export abstract class PanelLayout {
  /** The name of the panel type. */
  name = 'Base';

  get [Symbol.toStringTag](): string {
    return 'PanelLayout';
  }

  /**
   * Measures each element, and sets `union` to the area that they need. The sizes on offer and the least sizes leave
   * out the panel's padding.
   */
  abstract measure(
    panel: Panel,
    width: number,
    height: number,
    elements: GraphObject[],
    union: Rect,
    minWidth: number,
    minHeight: number,
  ): void;

  /** Places each element. By now `union` has the panel's final size, with its padding. */
  abstract arrange(panel: Panel, elements: GraphObject[], union: Rect): void;

  /** Gives an element its `measuredBounds`, stretching it if it asks for that. */
  protected measureElement(
    element: GraphObject,
    width: number,
    height: number,
    minWidth: number,
    minHeight: number,
  ): void {
    measure(element, width, height, stretchOf(element), minWidth, minHeight);
  }

  /** Gives an element its `actualBounds`, and optionally an area outside which it is neither drawn nor hit. */
  protected arrangeElement(
    element: GraphObject,
    x: number,
    y: number,
    width: number,
    height: number,
    clip?: Rect,
  ): void {
    Object.assign(element[frame], { x, y, width, height, clip: clip?.copy() ?? null });
  }

  /** Has an object measured again. */
  remeasureObject(object: GraphObject): void {
    object[invalidate](Affects.Size);
  }

  toString(): string {
    return this.name;
  }

  /** @internal */
  [imposedGeometry]?(panel: Panel, shape: Shape): Geometry | null | undefined;

  /** @internal */
  get [keepsMain](): boolean {
    return false;
  }

  /** @internal */
  [pickableElements](panel: Panel): readonly GraphObject[] {
    return panel[elements];
  }

  /** @internal */
  [drawPanel](panel: Panel, surface: Surface): void {
    for (const element of panel[elements]) drawObject(element, surface);
  }
}
