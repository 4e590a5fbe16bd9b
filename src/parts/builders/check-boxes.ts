/** The buttons that show and flip a boolean field of the data. Each takes the field's name, which may be empty for none. */
import { Margin } from '../../geometry/margin.js';
import { Spot } from '../../geometry/spot.js';
import type { ObjectData } from '../../model/types.js';
import { Stretch } from '../../objects/enumerations.js';
import type { GraphObject } from '../../objects/graph-object.js';
import { takeBuilderArgument } from '../../objects/make.js';
import { Panel } from '../../objects/panel.js';
import { Shape } from '../../objects/shape.js';
import type { InputEvent } from '../../tools/input-event.js';
import { actAsButton, framed } from './button.js';

/** The look of a control. Its "ButtonIcon", or for a switch its "ButtonOn", is visible when it is checked. */
type Face = (field: string) => Panel;

function showsField(shape: Shape, field: string): Shape {
  return field === '' ? shape : shape.bindTwoWay('visible', field, Boolean);
}

const box: Face = (field) => {
  const tick = new Shape({ name: 'ButtonIcon', visible: false, stretch: Stretch.Fill, fill: null, strokeWidth: 2 });
  tick.geometryString = 'M0 4.5 L3 8 8 0';
  return framed(1.5).attach({ width: 14, height: 14, 'ButtonBorder.fill': 'white' }).add(showsField(tick, field));
};

const slider: Face = (field) => {
  const track = { width: 26, height: 14, strokeWidth: 0, parameter1: 7 };
  const knob = new Shape('Circle', { name: 'ButtonIcon', width: 10, height: 10, fill: 'white', strokeWidth: 0 });
  knob.alignment = new Spot(0, 0.5, 7, 0);
  const on = new Shape('RoundedRectangle', { ...track, name: 'ButtonOn', fill: '#2f7bf6', visible: false });
  return new Panel('Spot').add(
    new Shape('RoundedRectangle', { ...track, name: 'ButtonBorder', fill: '#8892a0' }),
    showsField(on, field),
    knob.bindObject('alignment', 'visible', (isOn) => new Spot(0, 0.5, isOn ? 19 : 7, 0), undefined, 'ButtonOn'),
  );
};

/** The field `_doClick`, if the program gives one, is called within the same transaction. */
function flip(event: InputEvent, object: GraphObject): void {
  const panel = object as Panel & ObjectData;
  const { diagram } = panel;
  const mark = panel.findObject('ButtonOn') ?? panel.findObject('ButtonIcon');
  if (!diagram || !mark || diagram.isReadOnly || (panel._buttonField !== '' && diagram.model.isReadOnly)) return;
  event.handled = true;
  diagram.commit(() => {
    mark.visible = !mark.visible;
    panel._doClick?.(event, panel);
  }, 'checkbox');
}

/** With `hasLabel` the control stands in a row, to which the program adds a label that takes clicks too. */
function control(face: Face, hasLabel: boolean): (parameters: unknown[]) => Panel {
  return (parameters) => {
    const field: string = takeBuilderArgument(parameters);
    let panel = face(field);
    if (hasLabel) {
      panel.attach({ name: 'Button', margin: new Margin(0, 3, 0, 0) });
      panel = new Panel('Horizontal', { margin: 1, background: 'transparent' }).add(panel);
    }
    actAsButton(panel).attach({ click: flip, _buttonField: field });
    return face === slider ? panel.attach({ _buttonFillOver: '#727d8c' }) : panel;
  };
}

export const checkBoxButton = control(box, false);
export const checkBox = control(box, true);
export const toggleSwitch = control(slider, false);
export const toggle = control(slider, true);
