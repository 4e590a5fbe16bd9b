import type { Rect } from '../../geometry/rect.js';
import { writeSilently } from '../../properties/property.js';
import { ViewboxStretch } from '../enumerations.js';
import type { GraphObject } from '../graph-object.js';
import { frame } from '../internals.js';
import { fitFrame, measure } from '../measure.js';
import type { Panel } from '../panel.js';
import { alignIn, contentArea, definiteSpot, marginOf, outerHeight, outerWidth } from './arranging.js';
import { PanelLayout } from './panel-layout.js';

const SMALLEST_SCALE = 1e-4;

/** Scales its element to fit the panel. */
export class ViewboxLayout extends PanelLayout {
  override name = 'Viewbox';

  measure(panel: Panel, width: number, height: number, elements: GraphObject[], union: Rect): void {
    for (const element of elements) {
      writeSilently(element, 'scale', 1);
      measure(element, Infinity, Infinity);
      const margin = marginOf(element);
      const ratios = [
        (width - margin.left - margin.right) / element[frame].width,
        (height - margin.top - margin.bottom) / element[frame].height,
      ].filter(Number.isFinite);
      const choose = panel.viewboxStretch === ViewboxStretch.Uniform ? Math.min : Math.max;
      if (ratios.length > 0) writeSilently(element, 'scale', Math.max(SMALLEST_SCALE, choose(...ratios)));
      fitFrame(element);
      union.width = Math.max(union.width, outerWidth(element));
      union.height = Math.max(union.height, outerHeight(element));
    }
  }

  arrange(panel: Panel, elements: GraphObject[]): void {
    for (const element of elements)
      alignIn(element, contentArea(panel), definiteSpot(element.alignment, panel.defaultAlignment));
  }
}
