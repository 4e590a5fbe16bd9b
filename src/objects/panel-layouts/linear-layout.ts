import type { Rect } from '../../geometry/rect.js';
import { Spot } from '../../geometry/spot.js';
import { Stretch } from '../enumerations.js';
import type { GraphObject } from '../graph-object.js';
import { hasDesiredExtent, stretchesAcross, stretchesDown, stretchOf } from '../measure.js';
import type { Panel } from '../panel.js';
import { isPanel } from '../roles.js';
import { alignIn, contentArea, definiteSpot, measureWithMargin, outerHeight, outerWidth } from './arranging.js';
import { PanelLayout } from './panel-layout.js';

/** Stacks elements in a column or a row. Along the stack each has its own length; across it, it may stretch. */
export class LinearLayout extends PanelLayout {
  readonly #isVertical: boolean;

  constructor(name: 'Vertical' | 'Horizontal') {
    super();
    this.name = name;
    this.#isVertical = name === 'Vertical';
  }

  measure(
    _panel: Panel,
    width: number,
    height: number,
    elements: GraphObject[],
    union: Rect,
    minWidth: number,
    minHeight: number,
  ): void {
    const isVertical = this.#isVertical;
    const offered = isVertical ? width : height;
    const least = isVertical ? minWidth : minHeight;
    let length = 0;
    let breadth = 0;
    const take = (element: GraphObject, room: number, stretch: Stretch): void => {
      measureWithMargin(element, isVertical ? room : Infinity, isVertical ? Infinity : room, stretch);
      length += isVertical ? outerHeight(element) : outerWidth(element);
      breadth = Math.max(breadth, isVertical ? outerWidth(element) : outerHeight(element));
    };

    const stretched: GraphObject[] = [];
    for (const element of elements) {
      if (!element.visible) continue;
      if (this.#stretches(element)) stretched.push(element);
      else take(element, offered, Stretch.None);
    }
    if (stretched.length > 0) {
      // The other elements decide the breadth. If there are none, the broadest of these does.
      if (breadth === 0 && least < offered) {
        for (const element of stretched) take(element, offered, Stretch.None);
        length = elements.reduce(
          (sum, each) => sum + (each.visible && !this.#stretches(each) ? this.#lengthOf(each) : 0),
          0,
        );
      }
      // A panel whose content cannot wrap, such as a group's header, is not cut to the breadth of its neighbours.
      const narrow = Math.max(least, Math.min(breadth, offered));
      for (const element of narrow < offered ? stretched.filter(isPanel) : []) {
        if (element.type.name !== (isVertical ? 'Horizontal' : 'Vertical')) continue;
        measureWithMargin(element, isVertical ? narrow : Infinity, isVertical ? Infinity : narrow);
        breadth = Math.max(breadth, isVertical ? outerWidth(element) : outerHeight(element));
      }
      const room = Math.max(least, Math.min(breadth, offered));
      for (const element of stretched) take(element, room, isVertical ? Stretch.Horizontal : Stretch.Vertical);
    }
    union.width = isVertical ? breadth : length;
    union.height = isVertical ? length : breadth;
  }

  arrange(panel: Panel, elements: GraphObject[]): void {
    const [start, extent] = this.#isVertical ? (['y', 'height'] as const) : (['x', 'width'] as const);
    const slot = contentArea(panel);
    const { isOpposite, defaultAlignment } = panel;
    let next = isOpposite ? slot[start] + slot[extent] : slot[start];
    for (const element of elements) {
      if (!element.visible) continue;
      slot[extent] = this.#lengthOf(element);
      slot[start] = isOpposite ? next - slot[extent] : next;
      next += isOpposite ? -slot[extent] : slot[extent];
      const spot = this.#stretches(element) ? Spot.TopLeft : definiteSpot(element.alignment, defaultAlignment);
      alignIn(element, slot, spot);
    }
  }

  #lengthOf(element: GraphObject): number {
    return this.#isVertical ? outerHeight(element) : outerWidth(element);
  }

  #stretches(element: GraphObject): boolean {
    const asks = this.#isVertical ? stretchesAcross : stretchesDown;
    return asks(stretchOf(element)) && !hasDesiredExtent(element, !this.#isVertical);
  }
}
