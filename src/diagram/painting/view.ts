import type { Diagram } from '../diagram.js';
import { scene } from '../internals.js';
import { CanvasView } from './canvas-view.js';
import { drawBackgroundGrid, drawParts } from './draw-scene.js';
import { SvgView } from './svg-view.js';

/** The element in which a diagram is seen. */
export interface View {
  readonly element: HTMLElement | SVGElement;
  /** Whether it shows a stand-in for the true picture, and will ask for a frame in which to replace it. */
  readonly isProvisional: boolean;
  /** In CSS pixels. */
  resize(width: number, height: number): void;
  /** Notes that an area of the document looks different. */
  damage(x: number, y: number, width: number, height: number): void;
  damageAll(): void;
  /** Catches up with the damage, and with the diagram's position and scale. */
  paint(): void;
  dispose(): void;
}

/** A method by which a kind of diagram adds to the view of its own parts. */
export const extendView = Symbol('extendView');

/** A view for a diagram that has a div, of the sort that its `renderer` asks for. */
export function createView(diagram: Diagram & { [extendView]?(view: View): View }): View {
  const view: View =
    diagram.renderer === 'svg'
      ? new SvgView(diagram)
      : new CanvasView(diagram, {
          diagram: () => diagram,
          draw(surface, area) {
            drawBackgroundGrid(diagram, surface, area);
            drawParts(diagram[scene].partsIn(area), surface);
          },
        });
  return diagram[extendView]?.(view) ?? view;
}
