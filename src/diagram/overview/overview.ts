import { describeValue } from '../../diagnostics/wording.js';
import { Point } from '../../geometry/point.js';
import { Rect } from '../../geometry/rect.js';
import { Size } from '../../geometry/size.js';
import { Spot } from '../../geometry/spot.js';
import { Shape } from '../../objects/shape.js';
import { Part } from '../../parts/part.js';
import * as kinds from '../../properties/kinds.js';
import { Affects, property } from '../../properties/property.js';
import type { Area, Surface } from '../../surface/surface.js';
import { Diagram, type DiagramInitOptions, initializeDiagram } from '../diagram.js';
import { AutoScale } from '../enumerations.js';
import { likenesses } from '../export/likenesses.js';
import { engine, scene } from '../internals.js';
import { drawBackgroundGrid, drawParts } from '../painting/draw-scene.js';
import { extendView, type View } from '../painting/view.js';
import { Observation } from './observation.js';
import { OverviewView } from './overview-view.js';
import { SteeringTool } from './steering-tool.js';

function defaultBox(): Part {
  const paint = { fill: 'var(--go-accent-soft, transparent)', stroke: 'var(--go-accent, magenta)' };
  return new Part({ selectionObjectName: 'BOX', locationObjectName: 'BOX', cursor: 'move' }).add(
    new Shape({ name: 'BOX', ...paint, strokeWidth: 2 }),
  );
}

/** Shows the whole of another diagram, with a box around what is in its viewport. The user pans and zooms with it. */
export class Overview extends Diagram {
  @property(kinds.enumeration(AutoScale), AutoScale.Uniform, Affects.Size) declare autoScale: AutoScale;
  @property(kinds.spot, Spot.Center, Affects.Size) declare contentAlignment: Spot;
  @property(kinds.boolean, true, Affects.Adornments) declare isReadOnly: boolean;
  @property(kinds.boolean, false, Affects.Adornments) declare allowSelect: boolean;
  /** Whether it shows the temporary layers of the observed diagram, such as that of selection handles. */
  @property(kinds.boolean, true, Affects.Paint) declare drawsTemporaryLayers: boolean;
  /** Whether it shows the observed diagram's grid, which counts as a temporary layer. */
  @property(kinds.boolean, true, Affects.Paint) declare drawsGrid: boolean;
  /** For how many milliseconds it gathers changes before it shows them. The box always moves at once. */
  @property(kinds.nonNegative, 0) declare updateDelay: number;

  #observed: Diagram | null = null;
  #observation: Observation | null = null;
  #box = defaultBox();
  /** The observed diagram's bounds, as last passed on. */
  #extent = new Rect(0, 0, 0, 0);

  constructor(div?: Element | string | null, init?: DiagramInitOptions<Overview>);
  constructor(init?: DiagramInitOptions<Overview>);
  constructor(div?: Element | string | null | DiagramInitOptions<Overview>, init?: DiagramInitOptions<Overview>) {
    super();
    this.animationManager.isEnabled = false;
    const steering = new SteeringTool();
    steering.diagram = this;
    this.toolManager.mouseDownTools.insertAt(0, steering);
    this.toolManager.standardMouseWheel = () => this.#zoomByWheel();
    this.mouseOver = ({ documentPoint }) => {
      if (steering.isAtCorner(documentPoint)) this.currentCursor = 'nwse-resize';
    };
    this.addDiagramListener('ViewportBoundsChanged', () => this.#placeBox());
    initializeDiagram(this, div, init);
  }

  override get [Symbol.toStringTag](): string {
    return 'Overview';
  }

  /** The diagram that it shows. That diagram holds on to the overview until this is set to null. */
  get observed(): Diagram | null {
    return this.#observed;
  }
  set observed(value: Diagram | null) {
    const observed = value ?? null;
    if (observed === this.#observed) return;
    if (observed !== null && (!(observed instanceof Diagram) || observed instanceof Overview)) {
      throw new TypeError(`Overview.observed must be a Diagram that is no Overview, not ${describeValue(value)}.`);
    }
    this.#observation?.stop();
    this.#observed = observed;
    this.#observation =
      observed &&
      new Observation(observed, {
        delay: () => this.updateDelay,
        viewportChanged: () => {
          this.#placeBox();
          this.invalidateDocumentBounds();
        },
        contentChanged: (areas) => this.#catchUp(areas),
      });
    this.#catchUp(null);
  }

  /** Marks the observed viewport. Its `selectionObject` is given that size, and its lines are measured in pixels. */
  get box(): Part {
    return this.#box;
  }
  set box(box: Part) {
    if (!(box instanceof Part)) throw new TypeError(`Overview.box must be a Part, not ${describeValue(box)}.`);
    if (this.#box.diagram) this.remove(this.#box);
    this.#box = box;
    this.#placeBox();
  }

  /** Takes in the observed viewport too, so that the box is always in sight. They hold still under the user's drag. */
  protected override computeBounds(result: Rect = new Rect()): Rect {
    if (this.fixedBounds.isReal()) return super.computeBounds(result);
    if (this.currentTool instanceof SteeringTool) return result.set(this.documentBounds);
    const viewport = this.#observed?.viewportBounds;
    return result.set(this.#extent).unionRect(viewport?.isReal() ? viewport : this.#extent);
  }

  /** @internal */
  [extendView](view: View): View {
    return new OverviewView(this, view, {
      diagram: () => this.#observed ?? this,
      draw: (surface, area) => this.#drawObserved(surface, area),
    });
  }

  #drawObserved(surface: Surface, area: Area): void {
    const observed = this.#observed;
    if (!observed) return;
    likenesses.add(surface);
    const { drawsTemporaryLayers } = this;
    if (drawsTemporaryLayers && this.drawsGrid) drawBackgroundGrid(observed, surface, area);
    const layers = new Set(
      observed[engine].layers.all.filter(
        (layer) => !layer.isViewportAligned && (drawsTemporaryLayers || !layer.isTemporary),
      ),
    );
    drawParts(observed[scene].partsIn(area), surface, (layer) => layers.has(layer));
  }

  #catchUp(areas: Area[] | null): void {
    const { display, cycle } = this[engine];
    const miniature = (display.view as OverviewView | null)?.miniature;
    if (!areas) miniature?.damageAll();
    for (const { x, y, width, height } of areas ?? []) miniature?.damage(x, y, width, height);
    const bounds = this.#observed?.documentBounds;
    this.#extent = bounds?.isReal() ? bounds : new Rect(0, 0, 0, 0);
    this.#placeBox();
    cycle.requestUpdate();
  }

  #placeBox(): void {
    const box = this.#box;
    const viewport = this.#observed?.viewportBounds;
    if (!viewport?.isReal()) {
      if (box.diagram) this.remove(box);
      return;
    }
    const { scale } = this;
    box.isLayoutPositioned = false;
    box.scale = 1 / scale;
    box.selectionObject.desiredSize = new Size(viewport.width * scale, viewport.height * scale);
    box.location = new Point().setRectSpot(viewport, box.locationSpot);
    if (!box.diagram) this.add(box);
  }

  #zoomByWheel(): void {
    const { lastInput } = this;
    const commands = this.#observed?.commandHandler;
    if (lastInput.delta > 0 && commands?.canIncreaseZoom()) commands.increaseZoom();
    else if (lastInput.delta < 0 && commands?.canDecreaseZoom()) commands.decreaseZoom();
    else {
      lastInput.bubbles = true;
      return;
    }
    lastInput.bubbles = false;
  }
}
