/** The `kind` attribute of `<go-button>`. */
import { describeValue, didYouMean } from '../../diagnostics/wording.js';
import { GraphObject } from '../../objects/graph-object.js';
import type { Panel } from '../../objects/panel.js';
import { styleButton } from '../look/controls.js';

/** The engine's builder for each kind. */
export const BUTTON_KINDS: Readonly<Record<string, string>> = {
  button: 'Button',
  'tree-expander': 'TreeExpanderButton',
  'sub-graph-expander': 'SubGraphExpanderButton',
  'panel-expander': 'PanelExpanderButton',
  'context-menu': 'ContextMenuButton',
  'check-box': 'CheckBox',
  'check-box-button': 'CheckBoxButton',
  'auto-repeat': 'AutoRepeatButton',
  toggle: 'Toggle',
  'toggle-switch': 'ToggleSwitch',
};

/** Builds a button of a kind, or with a builder of that name, which may be one that the app has defined. */
export function makeButton(kind: string, argument: string | null): Panel {
  const parameters = argument === null ? [] : [argument];
  if (Object.hasOwn(BUTTON_KINDS, kind)) {
    const button = GraphObject.build<Panel>(BUTTON_KINDS[kind], undefined, ...parameters);
    // A switch has colours that suit both themes.
    return kind.startsWith('toggle')
      ? button
      : styleButton(button, kind === 'context-menu' || kind === 'panel-expander');
  }
  if (GraphObject.isBuilderDefined(kind)) return GraphObject.build<Panel>(kind, undefined, ...parameters);
  const kinds = Object.keys(BUTTON_KINDS);
  throw new RangeError(`${describeValue(kind)} is not one of ${kinds.join(', ')}.${didYouMean(kind, kinds)}`);
}
