import { Spot } from '../geometry/spot.js';
import { GridLayout } from '../layouts/grid/grid-layout.js';
import * as kinds from '../properties/kinds.js';
import { Affects, property } from '../properties/property.js';
import { Diagram, type DiagramInitOptions, initializeDiagram } from './diagram.js';

/** A read-only diagram whose parts stand in a grid, for the user to drag into another. */
export class Palette extends Diagram {
  @property(kinds.boolean, true, Affects.Adornments) declare isReadOnly: boolean;
  @property(kinds.boolean, true) declare allowDragOut: boolean;
  @property(kinds.boolean, false) declare allowMove: boolean;
  @property(kinds.spot, Spot.Top, Affects.Size) declare contentAlignment: Spot;

  constructor(div?: Element | string | null, init?: DiagramInitOptions<Palette>);
  constructor(init?: DiagramInitOptions<Palette>);
  constructor(div?: Element | string | null | DiagramInitOptions<Palette>, init?: DiagramInitOptions<Palette>) {
    super();
    this.layout = new GridLayout();
    initializeDiagram(this, div, init);
  }

  override get [Symbol.toStringTag](): string {
    return 'Palette';
  }
}
