import { type GoIterator, iterate } from '../collections/iterator.js';
import type { List } from '../collections/list.js';
import { GoSet } from '../collections/set.js';
import type { Diagram } from '../diagram/diagram.js';
import type { Point } from '../geometry/point.js';
import type { Rect } from '../geometry/rect.js';
import type { GraphObject } from '../objects/graph-object.js';
import { owner } from '../objects/internals.js';
import { assignProperties } from '../properties/assign-properties.js';
import * as kinds from '../properties/kinds.js';
import { property, propertyChanged, type PropertySpec } from '../properties/property.js';
import { findAll, findFirst, type Navigation, type Predicate, searchAt, searchIn, searchNear } from './finding.js';
import type { Part } from './part.js';
import type { PartHost } from './part-host.js';
import { Permissions } from './permissions.js';
import { Stack } from './stack.js';

/** A layer's Stack. */
export const stack = Symbol('stack');

/** A named sheet of parts. A diagram draws its layers one over another. */
export class Layer extends Permissions {
  /** @internal */
  [owner]: PartHost | null = null;
  /** @internal */
  readonly [stack] = new Stack();

  /** What parts give as their `layerName`. The default layer has the empty name. */
  @property(kinds.string, '') declare name: string;
  /** Whether its parts are shown. */
  @property(kinds.boolean, true) declare visible: boolean;
  /** From 0, transparent, to 1. */
  @property(kinds.fraction, 1) declare opacity: number;
  /** Whether hit tests find its parts. */
  @property(kinds.boolean, true) declare pickable: boolean;
  /** Whether its parts stay out of layouts and the undo history. */
  @property(kinds.boolean, false) declare isTemporary: boolean;
  /** Whether the document's bounds include its parts. */
  @property(kinds.boolean, true) declare isInDocumentBounds: boolean;
  /** Whether its parts keep their size and their place in the viewport, which their `alignment` gives. */
  @property(kinds.boolean, false) declare isViewportAligned: boolean;

  constructor(init?: Partial<Layer>) {
    super();
    assignProperties(this, init);
  }

  get [Symbol.toStringTag](): string {
    return 'Layer';
  }

  /** The diagram that it is in. */
  get diagram(): Diagram | null {
    return this[owner]?.diagram ?? null;
  }

  /** Its parts, back to front. */
  get parts(): GoIterator<Part> {
    return iterate(this[stack].ordered);
  }

  /** Its parts, front to back. */
  get partsBackwards(): GoIterator<Part> {
    return iterate(this[stack].ordered.toReversed());
  }

  /** Like {@link Diagram.findObjectAt}, in this layer alone. */
  findObjectAt<T extends GraphObject = GraphObject>(
    point: Point,
    navigate?: Navigation<T>,
    test?: Predicate<T>,
  ): T | null {
    return findFirst(searchAt(this[owner], this, point), navigate, test);
  }

  /** Like {@link Diagram.findObjectsAt}, in this layer alone. */
  findObjectsAt<T extends GraphObject, S extends List<T> | GoSet<T> = GoSet<T>>(
    point: Point,
    navigate?: Navigation<T>,
    test?: Predicate<T>,
    results = new GoSet<T>() as S,
  ): S {
    return findAll(searchAt(this[owner], this, point), results, navigate, test);
  }

  /** Like {@link Diagram.findObjectsIn}, in this layer alone. */
  findObjectsIn<T extends GraphObject, S extends List<T> | GoSet<T> = GoSet<T>>(
    area: Rect,
    navigate?: Navigation<T>,
    test?: Predicate<T>,
    isPartial = false,
    results = new GoSet<T>() as S,
  ): S {
    return findAll(searchIn(this[owner], this, area, isPartial), results, navigate, test);
  }

  /** Like {@link Diagram.findObjectsNear}, in this layer alone. */
  findObjectsNear<T extends GraphObject, S extends List<T> | GoSet<T> = GoSet<T>>(
    center: Point,
    distance: number,
    navigate?: Navigation<T>,
    test?: Predicate<T>,
    isPartial: boolean | S = true,
    results = (typeof isPartial === 'object' ? isPartial : new GoSet<T>()) as S,
  ): S {
    return findAll(searchNear(this[owner], this, center, distance, isPartial !== false), results, navigate, test);
  }

  override toString(): string {
    return `Layer "${this.name}"`;
  }

  /** @internal */
  override [propertyChanged](spec: PropertySpec, oldValue: unknown, newValue: unknown): void {
    if (spec.name === 'isViewportAligned' && newValue) this.isInDocumentBounds = false;
    this[owner]?.layerChanged(this, spec.name, oldValue, newValue);
  }
}
