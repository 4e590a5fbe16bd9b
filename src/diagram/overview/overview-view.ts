import type { Diagram } from '../diagram.js';
import type { Subject } from '../painting/canvas-picture.js';
import { CanvasView } from '../painting/canvas-view.js';
import type { View } from '../painting/view.js';

/** An overview's own parts over a picture of another diagram. They are apart, so that moving the box paints no nodes. */
export class OverviewView implements View {
  readonly element: HTMLElement;
  readonly miniature: View;
  readonly #own: View;

  constructor(overview: Diagram, own: View, subject: Subject) {
    this.#own = own;
    this.miniature = new CanvasView(overview, subject);
    this.element = own.element.ownerDocument.createElement('div');
    this.element.append(this.miniature.element, own.element);
  }

  get isProvisional(): boolean {
    return this.miniature.isProvisional;
  }

  resize(width: number, height: number): void {
    this.miniature.resize(width, height);
    this.#own.resize(width, height);
  }

  damage(x: number, y: number, width: number, height: number): void {
    this.#own.damage(x, y, width, height);
  }

  damageAll(): void {
    this.miniature.damageAll();
    this.#own.damageAll();
  }

  paint(): void {
    this.miniature.paint();
    this.#own.paint();
  }

  dispose(): void {
    this.miniature.dispose();
    this.#own.dispose();
  }
}
