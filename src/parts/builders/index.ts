import { Point } from '../../geometry/point.js';
import { type Builder, builders } from '../../objects/make.js';
import { Shape } from '../../objects/shape.js';
import { Adornment } from '../adornment.js';
import { autoRepeatButton, button, contextMenuButton } from './button.js';
import { checkBox, checkBoxButton, toggle, toggleSwitch } from './check-boxes.js';
import { panelExpanderButton, subGraphExpanderButton, treeExpanderButton } from './expanders.js';

/** What the ContextMenu builder puts behind the items. A menu that surrounds a Placeholder goes without. */
export const MENU_BACKGROUND = '#f3f5f8';

function floating(type: string): Adornment {
  return new Adornment(type, {
    isShadowed: true,
    shadowColor: 'rgba(20, 26, 36, 0.3)',
    shadowBlur: 5,
    shadowOffset: new Point(0, 2),
  });
}

function toolTip(): Adornment {
  const border = { name: 'Border', parameter1: 2, fill: '#f9fafc', stroke: '#d3d7de' };
  return floating('Auto').add(new Shape('RoundedRectangle', border));
}

/** Defines the builders that GraphObject.build and GraphObject.make know from the start, unless the program has. */
export function defineStandardBuilders(): void {
  const standard: Record<string, Builder> = {
    Button: button,
    AutoRepeatButton: autoRepeatButton,
    TreeExpanderButton: treeExpanderButton,
    SubGraphExpanderButton: subGraphExpanderButton,
    PanelExpanderButton: panelExpanderButton,
    CheckBoxButton: checkBoxButton,
    CheckBox: checkBox,
    ToggleSwitch: toggleSwitch,
    Toggle: toggle,
    ToolTip: toolTip,
    ContextMenu: () => floating('Vertical').attach({ background: MENU_BACKGROUND }),
    ContextMenuButton: contextMenuButton,
  };
  for (const [name, builder] of Object.entries(standard)) if (!builders.has(name)) builders.set(name, builder);
}
