import type { Part } from '../../parts/part.js';
import { watchFonts } from '../../surface/fonts.js';
import type { Area, Surface } from '../../surface/surface.js';
import { decimal, SvgNode } from '../../surface/svg/svg-node.js';
import { SvgSurface } from '../../surface/svg/svg-surface.js';
import type { Diagram } from '../diagram.js';
import { scene } from '../internals.js';
import { DamagedAreas, overlapOf } from './damaged-areas.js';
import { drawBackgroundGrid, drawParts } from './draw-scene.js';
import { markUp } from './svg-markup.js';
import type { View } from './view.js';

/** An element in the page, and what it was made from. */
interface Drawing {
  readonly idPrefix: string;
  readonly element: SVGElement;
  node: SvgNode;
}

let drawingCount = 0;

/** Shows a diagram as SVG, with a group for each part in view. A part's elements last as long as it stays in view. */
export class SvgView implements View {
  readonly element: SVGElement;
  readonly isProvisional = false;
  readonly #diagram: Diagram;
  readonly #content: SVGElement;
  readonly #grid: Drawing;
  readonly #damage = new DamagedAreas();
  readonly #stopWatchingFonts = watchFonts(() => this.#diagram[scene].remeasureAll());
  #drawings = new Map<Part, Drawing>();
  #isAllDamaged = true;
  #size = { width: 0, height: 0 };
  #area: Area = { x: NaN, y: NaN, width: 0, height: 0 };
  #scale = NaN;

  constructor(diagram: Diagram) {
    this.#diagram = diagram;
    const style = 'position:absolute;left:0;top:0;pointer-events:none;font:initial;letter-spacing:normal';
    this.element = new SvgNode('svg', { style }, new SvgNode('g')).toElement(diagram.div!.ownerDocument);
    this.#content = this.element.firstChild as SVGElement;
    this.#grid = this.#newDrawing();
    this.#content.append(this.#grid.element);
  }

  resize(width: number, height: number): void {
    this.#size = { width, height };
    this.element.setAttribute('width', String(width));
    this.element.setAttribute('height', String(height));
  }

  damage(x: number, y: number, width: number, height: number): void {
    // A little is added, so that a line with no width counts.
    const seen = overlapOf({ x, y, width: width + 1, height: height + 1 }, this.#area);
    if (seen) this.#damage.add(seen);
  }

  damageAll(): void {
    this.#isAllDamaged = true;
  }

  paint(): void {
    const diagram = this.#diagram;
    const { position, scale, opacity } = diagram;
    const { x, y } = position;
    if (!Number.isFinite(x + y + scale)) return;
    const area = { x, y, width: this.#size.width / scale, height: this.#size.height / scale };
    const isZoomed = scale !== this.#scale;
    this.#area = area;
    this.#scale = scale;
    this.element.style.opacity = opacity < 1 ? String(opacity) : '';
    this.#content.setAttribute(
      'transform',
      `matrix(${scale} 0 0 ${scale} ${decimal(-x * scale)} ${decimal(-y * scale)})`,
    );
    this.#redraw(this.#grid, (surface) => drawBackgroundGrid(diagram, surface, area), scale);

    const damaged = new Set(this.#damage.take().flatMap((each) => diagram[scene].partsIn(each)));
    const old = this.#drawings;
    this.#drawings = new Map();
    for (const part of diagram[scene].partsIn(area)) {
      const known = old.get(part);
      const drawing = known ?? this.#newDrawing();
      if (!known || this.#isAllDamaged || damaged.has(part) || (isZoomed && part.isShadowed)) {
        this.#redraw(drawing, (surface) => drawParts([part], surface));
      }
      old.delete(part);
      this.#drawings.set(part, drawing);
    }
    this.#isAllDamaged = false;
    for (const { element } of old.values()) element.remove();
    let previous = this.#grid.element;
    for (const { element } of this.#drawings.values()) {
      if (previous.nextSibling !== element) previous.after(element);
      previous = element;
    }
  }

  dispose(): void {
    this.#stopWatchingFonts();
  }

  #newDrawing(): Drawing {
    const node = new SvgNode('g');
    return { idPrefix: `go${++drawingCount}-`, element: node.toElement(this.element.ownerDocument), node };
  }

  #redraw(drawing: Drawing, draw: (surface: Surface) => void, detail?: number): void {
    const { tokens } = this.#diagram[scene];
    const shadowScale = Math.min(1, 1 / this.#scale);
    const settings = { tokens, idPrefix: drawing.idPrefix, shadowScale, embedsImages: false, sharesImages: false };
    const surface = new SvgSurface(settings, markUp, detail);
    draw(surface);
    const node = new SvgNode('g');
    for (const child of surface.nodes) node.appendChild(child);
    node.update(drawing.element, drawing.node);
    drawing.node = node;
  }
}
