import type { BrushLike } from '../../color/brush.js';
import { guarded } from '../../diagnostics/problems.js';
import { Spot } from '../../geometry/spot.js';
import type { ObjectData } from '../../model/types.js';
import { Stretch } from '../../objects/enumerations.js';
import type { GraphObject } from '../../objects/graph-object.js';
import { owner } from '../../objects/internals.js';
import { takeBuilderArgument } from '../../objects/make.js';
import { Panel } from '../../objects/panel.js';
import { Shape } from '../../objects/shape.js';

type Look = 'Normal' | 'Over' | 'Pressed' | 'Disabled';

const FILL = '#f3f5f8';
const STROKE = '#7b8594';

/**
 * Paints a button's border from its fields, such as `_buttonFillOver`. Any paint that the program has given the border
 * since the last time becomes the normal one.
 */
function show(object: GraphObject, look: Look): void {
  const button = object as Panel & ObjectData;
  const border = button.findObject('ButtonBorder');
  if (!(border instanceof Shape)) return;
  const paint = (): void => {
    for (const [property, field] of [
      ['fill', '_buttonFill'],
      ['stroke', '_buttonStroke'],
    ] as const) {
      if (border[property] !== button[`${field}Shown`]) button[`${field}Normal`] = border[property];
      const hovered: BrushLike = look === 'Pressed' ? button[`${field}Over`] : null;
      border[property] = button[field + look] ?? hovered ?? button[`${field}Normal`];
      button[`${field}Shown`] = border[property];
    }
  };
  const host = button.part?.[owner];
  if (host) host.withoutRecording(paint);
  else paint();
}

function showing(look: Look): (event: unknown, button: GraphObject) => void {
  return (_event, button) => show(button, button.isEnabledObject() ? look : 'Disabled');
}

/** Makes a panel take clicks, and has the "ButtonBorder" within it answer to the pointer. */
export function actAsButton(panel: Panel): Panel {
  return panel.attach({
    isActionable: true,
    cursor: 'pointer',
    mouseEnter: showing('Over'),
    mouseLeave: showing('Normal'),
    actionDown: showing('Pressed'),
    actionCancel: showing('Normal'),
    actionUp: (event: { isTouchEvent: boolean; targetObject: GraphObject | null }, button: GraphObject) => {
      const isHovered =
        !event.isTouchEvent && (event.targetObject === button || event.targetObject?.isContainedBy(button));
      showing(isHovered ? 'Over' : 'Normal')(event, button);
    },
    enabledChanged: (button: GraphObject, isEnabled: boolean) => show(button, isEnabled ? 'Normal' : 'Disabled'),
    _buttonFillNormal: FILL,
    _buttonStrokeNormal: STROKE,
    _buttonFillOver: '#dfe4ec',
    _buttonStrokeOver: null,
    _buttonFillPressed: null,
    _buttonFillDisabled: '#d3d7de',
    _buttonFillShown: undefined,
    _buttonStrokeShown: undefined,
  });
}

/** A panel whose "ButtonBorder" surrounds what is added to it, at that distance. */
export function framed(inset: number): Panel {
  const [spot1, spot2] = [new Spot(0, 0, inset, inset), new Spot(1, 1, -inset, -inset)];
  return new Panel('Auto').add(
    new Shape('RoundedRectangle', { name: 'ButtonBorder', parameter1: 2, spot1, spot2, fill: FILL, stroke: STROKE }),
  );
}

export function button(): Panel {
  return actAsButton(framed(2.5));
}

export function contextMenuButton(): Panel {
  return actAsButton(framed(3)).attach({
    stretch: Stretch.Horizontal,
    'ButtonBorder.figure': 'Rectangle',
    'ButtonBorder.strokeWidth': 0,
  });
}

/** While held down, it calls its `click` again and again: first after one delay, and then at another. */
export function autoRepeatButton(parameters: unknown[]): Panel {
  const isNumber = (value: unknown): boolean => typeof value === 'number';
  const [delay, interval] = [400, 60].map((usual): number => takeBuilderArgument(parameters, usual, isNumber));
  const panel = button();
  const { actionDown, actionUp, actionCancel } = panel;
  let timer: ReturnType<typeof setTimeout> | undefined;
  panel.actionDown = (event, object) => {
    const repeat = (): void => {
      if (!object.diagram || !object.isEnabledObject()) return;
      timer = setTimeout(repeat, interval);
      guarded(object.diagram, 'click', () => object.click?.(event, object));
    };
    clearTimeout(timer);
    timer = setTimeout(repeat, delay);
    actionDown!(event, object);
  };
  panel.actionUp = (event, object) => {
    clearTimeout(timer);
    actionUp!(event, object);
  };
  panel.actionCancel = (event, object) => {
    clearTimeout(timer);
    actionCancel!(event, object);
  };
  return panel;
}
