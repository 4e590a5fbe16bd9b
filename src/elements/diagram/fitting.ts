import type { Diagram } from '../../diagram/diagram.js';
import type { DiagramEvent } from '../../diagram/diagram-event.js';
import type { Node } from '../../parts/node.js';
import { isSwitchedOn } from '../foundation/attributes.js';
import type { GraphController, GraphHooks } from '../graph/graph-controller.js';

/** The `fit` attribute: the document is fitted when it is loaded, and again on each resize until the user moves the view. */
export class Fitting implements Partial<GraphHooks> {
  readonly #element: Element;
  readonly #diagram: Diagram;
  readonly #graph: GraphController;
  #wasOn = false;
  #isUntouched = false;
  #isFitting = false;
  #layout: object | null = null;

  constructor(element: Element, diagram: Diagram, graph: GraphController) {
    this.#element = element;
    this.#diagram = diagram;
    this.#graph = graph;
    graph.addHooks(this);
    diagram.addDiagramListener('ViewportBoundsChanged', (event) => this.#viewportChanged(event));
    diagram.addDiagramListener('LayoutCompleted', () => this.#laidOut());
    diagram.addDiagramListener('InitialLayoutCompleted', () => this.#showSomething());
  }

  get #isOn(): boolean {
    return isSwitchedOn(this.#element.getAttribute('fit'));
  }

  flushed(): void {
    if (this.#isOn && !this.#wasOn && this.#graph.isReady) this.#fit();
    this.#wasOn = this.#isOn;
  }

  ready(): void {
    this.#isUntouched = true;
  }

  /** Another layout makes another picture, which the old view would show no better than it would a new model. */
  #laidOut(): void {
    const { layout } = this.#diagram;
    if (layout !== this.#layout && this.#isOn && this.#graph.isReady) this.#fit();
    this.#layout = layout;
  }

  /** A node that lies far from the rest can leave the first view on nothing at all, as if the file had not opened. */
  #showSomething(): void {
    const diagram = this.#diagram;
    const { viewportBounds, initialPosition, nodes } = diagram;
    if (initialPosition.isReal() || !viewportBounds.isReal()) return;
    const isInView = (node: Node): boolean => node.isVisible() && node.actualBounds.intersectsRect(viewportBounds);
    if (nodes.any(isInView)) return;
    const first = [...diagram.nodes].find((node) => node.isVisible() && node.actualBounds.isReal());
    if (first) diagram.centerRect(first.actualBounds);
  }

  #viewportChanged({ subject }: DiagramEvent): void {
    if (this.#isFitting || !this.#graph.isReady) return;
    if (subject.canvasSize.equals(subject.newCanvasSize)) this.#isUntouched = false;
    else if (this.#isUntouched && this.#isOn) this.#fit();
  }

  #fit(): void {
    this.#isFitting = this.#isUntouched = true;
    this.#diagram.zoomToFit();
    this.#isFitting = false;
  }
}
