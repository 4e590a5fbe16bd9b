import { Geometry } from '../../geometry/index.js';
import { Point } from '../../geometry/point.js';
import type { ObjectData } from '../../model/types.js';
import { isShape } from '../../objects/roles.js';
import { Shape } from '../../objects/shape.js';
import { Part } from '../../parts/part.js';
import { assignProperties } from '../../properties/assign-properties.js';
import * as kinds from '../../properties/kinds.js';
import { property } from '../../properties/property.js';
import { isInsertable } from '../editing/transactions.js';
import { TEMPORARY } from '../looks.js';
import { Tool } from '../tool.js';
import { createParts, insertData } from './insert-data.js';
import { simplify } from './simplify.js';

const rounded = (value: number): number => Math.round(value * 100) / 100;

/** A line as a path that starts at its own top-left corner, and where that corner is. */
function pathOf(points: Point[]): [string, Point] {
  const least = (axis: 'x' | 'y'): number => points.reduce((low, point) => Math.min(low, point[axis]), Infinity);
  const corner = new Point(rounded(least('x')), rounded(least('y')));
  const steps = points.map(({ x, y }) => `${rounded(x - corner.x)} ${rounded(y - corner.y)}`);
  return [`M${steps.join(' L')}`, corner];
}

/**
 * Adds a part for each stroke that the user draws. Its data has the stroke as `geo` and its corner as `loc`, for the
 * template to bind. Put the tool among the mode-less ones, or make it the `currentTool` for a single stroke.
 */
export class FreehandDrawingTool extends Tool {
  /** Whether a stroke must start in the background. */
  @property(kinds.boolean, true) declare isBackgroundOnly: boolean;
  /** By how many pixels the simplified stroke may differ from the one drawn. */
  @property(kinds.nonNegative, 0.75) declare tolerance: number;
  /** The data that is copied for each stroke. */
  archetypePartData: ObjectData | null = {};
  /** Shows the stroke while it is drawn. */
  temporaryShape = new Shape({ fill: null, strokeWidth: 2, strokeCap: 'round', strokeJoin: 'round' }).theme(
    'stroke',
    'text',
  );
  readonly #holder = new Part({ ...TEMPORARY, locationObjectName: 'SHAPE' });
  #points: Point[] = [];

  constructor(init?: Partial<FreehandDrawingTool>) {
    super();
    this.name = 'FreehandDrawing';
    assignProperties(this, init);
  }

  override canStart(): boolean {
    const { diagram } = this;
    if (!this.isEnabled || !isInsertable(diagram) || !this.canStartButton()) return false;
    return !this.isBackgroundOnly || !diagram.findPartAt(diagram.firstInput.documentPoint, true);
  }

  override doActivate(): void {
    this.isActive = true;
    this.diagram.currentCursor = 'crosshair';
    this.diagram.add(this.#holder.add(this.temporaryShape.set({ name: 'SHAPE' })));
    this.addPoint(this.diagram.firstInput.documentPoint);
  }

  override doDeactivate(): void {
    this.isActive = false;
    this.#points = [];
    this.diagram.remove(this.#holder);
    this.#holder.remove(this.temporaryShape);
  }

  override doMouseMove(): void {
    if (this.isActive) this.addPoint(this.diagram.lastInput.documentPoint);
  }

  override doMouseUp(): void {
    const { diagram, archetypePartData } = this;
    this.doMouseMove();
    if (archetypePartData && this.#points.length > 1) {
      const [geo, corner] = pathOf(simplify(this.#points, this.tolerance / diagram.scale));
      createParts(this, () => {
        const part = insertData(diagram, archetypePartData, { geo, loc: Point.stringify(corner) });
        const shape = part.findObject('SHAPE');
        if (isShape(shape)) shape.geometry = Geometry.parse(geo);
        // Whatever the template's padding and location spot, the stroke stays where it was drawn.
        part.location = corner;
        part.ensureBounds();
        if (shape) part.location = corner.copy().add(corner).subtract(shape.getDocumentPoint(new Point()));
        return [part];
      });
    }
    this.stopTool();
  }

  /** Extends the stroke to a point of the document, unless that is within half a pixel of its end. */
  addPoint(point: Point): void {
    const last = this.#points.at(-1);
    if (last && Math.hypot(point.x - last.x, point.y - last.y) * this.diagram.scale < 0.5) return;
    this.#points.push(point.copy());
    const [path, corner] = pathOf(this.#points);
    this.temporaryShape.geometry = Geometry.parse(path);
    this.#holder.location = corner;
  }
}
