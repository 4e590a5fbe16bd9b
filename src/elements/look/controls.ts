/** The look of the buttons, tooltips and menus that are drawn on the canvas. */
import { Margin } from '../../geometry/margin.js';
import { Point } from '../../geometry/point.js';
import { Stretch } from '../../objects/enumerations.js';
import { Panel } from '../../objects/panel.js';
import { Shape } from '../../objects/shape.js';
import { Adornment } from '../../parts/adornment.js';
import { COLORS, CORNER } from './paints.js';

/** Gives a button that a builder has made the colours of the theme. A flat one shows only under the pointer. */
export function styleButton<T extends Panel>(button: T, isFlat: boolean): T {
  const paints = isFlat ? { fill: 'transparent', stroke: null } : { fill: COLORS.surface, stroke: COLORS.nodeStroke };
  (button.findObject('ButtonBorder') as Shape).set({ figure: 'RoundedRectangle', parameter1: 4, ...paints });
  (button.findObject('ButtonIcon') as Shape | null)?.set({
    stroke: COLORS.muted,
    strokeWidth: 1.5,
    strokeCap: 'round',
  });
  return button.attach({
    _buttonFillOver: COLORS.hover,
    _buttonFillPressed: COLORS.border,
    _buttonFillDisabled: COLORS.border,
  });
}

/** An empty tooltip or menu, and the panel in it that takes the contents. */
export function popupFrame(isTooltip: boolean): [Adornment, Panel] {
  const inside = new Panel('Vertical', {
    defaultStretch: Stretch.Horizontal,
    margin: isTooltip ? new Margin(4, 7) : 2,
  });
  const frame = new Shape('RoundedRectangle', { parameter1: CORNER, fill: COLORS.surface, stroke: COLORS.border });
  const shadow = { isShadowed: true, shadowOffset: new Point(0, 3), shadowBlur: 10, shadowColor: '#00000024' };
  return [new Adornment('Auto', shadow).add(frame, inside), inside];
}
