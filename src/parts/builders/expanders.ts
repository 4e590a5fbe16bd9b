/** The buttons that fold and unfold a tree, a group or a piece of a part. */
import type { ObjectData } from '../../model/types.js';
import type { GraphObject } from '../../objects/graph-object.js';
import { takeBuilderArgument } from '../../objects/make.js';
import type { Panel } from '../../objects/panel.js';
import { isAdornment, isGroup, isNode } from '../../objects/roles.js';
import { Shape } from '../../objects/shape.js';
import type { InputEvent } from '../../tools/input-event.js';
import type { Part } from '../part.js';
import { button } from './button.js';

const INK = '#39414d';

/** A button in an adornment acts on the adorned part. */
function subjectOf({ part }: GraphObject): Part | null {
  return part && isAdornment(part) ? part.adornedPart : part;
}

/** Gives an icon the figure that one of two fields of its button names. */
function figureFrom(prefix: string): (isExpanded: boolean, icon: GraphObject) => string {
  return (isExpanded, icon) => (icon.panel as ObjectData)[`${prefix}${isExpanded ? 'Expanded' : 'Collapsed'}Figure`];
}

function plusOrMinus(prefix: string, source: string): Panel {
  const icon = new Shape('MinusLine', { name: 'ButtonIcon', width: 8, height: 8, stroke: INK, strokeWidth: 2 });
  return button()
    .attach({ [`${prefix}ExpandedFigure`]: 'MinusLine', [`${prefix}CollapsedFigure`]: 'PlusLine' })
    .add(icon.bindObject('figure', source, figureFrom(prefix)));
}

export function treeExpanderButton(): Panel {
  const click = (event: InputEvent, object: GraphObject): void => {
    const node = subjectOf(object);
    const commands = node?.diagram?.commandHandler;
    if (!node || !isNode(node) || !commands) return;
    if (!(node.isTreeExpanded ? commands.canCollapseTree(node) : commands.canExpandTree(node))) return;
    event.handled = true;
    if (node.isTreeExpanded) commands.collapseTree(node);
    else commands.expandTree(node);
  };
  return plusOrMinus('_tree', 'isTreeExpanded')
    .attach({ click, visible: false })
    .bindObject('visible', 'isTreeLeaf', (isLeaf) => !isLeaf);
}

export function subGraphExpanderButton(): Panel {
  const click = (event: InputEvent, object: GraphObject): void => {
    const group = subjectOf(object);
    const commands = group?.diagram?.commandHandler;
    if (!group || !isGroup(group) || !commands) return;
    if (!(group.isSubGraphExpanded ? commands.canCollapseSubGraph(group) : commands.canExpandSubGraph(group))) return;
    event.handled = true;
    if (group.isSubGraphExpanded) commands.collapseSubGraph(group);
    else commands.expandSubGraph(group);
  };
  return plusOrMinus('_subGraph', 'isSubGraphExpanded').attach({ click });
}

/** Its argument names the object that it shows and hides. */
export function panelExpanderButton(parameters: unknown[]): Panel {
  const name: string = takeBuilderArgument(parameters, 'COLLAPSIBLE');
  const click = (event: InputEvent, object: GraphObject): void => {
    const { diagram } = object;
    const target = object.findBindingPanel()?.findObject(name) ?? object.part?.findObject(name);
    if (!diagram || diagram.isReadOnly || !target) return;
    event.handled = true;
    diagram.commit(() => (target.visible = !target.visible), 'Collapse/Expand Panel');
  };
  const icon = new Shape({ name: 'ButtonIcon', stroke: INK, strokeWidth: 2, strokeCap: 'round', strokeJoin: 'round' });
  const [up, down] = ['M0 4 L3.5 0 7 4', 'M0 0 L3.5 4 7 0'];
  icon.geometryString = up;
  return button()
    .add(icon.bindObject('geometryString', 'visible', figureFrom('_button'), undefined, name))
    .attach({
      click,
      _buttonExpandedFigure: up,
      _buttonCollapsedFigure: down,
      _buttonFillOver: 'rgba(120, 132, 150, 0.25)',
      'ButtonBorder.fill': 'transparent',
      'ButtonBorder.stroke': null,
    });
}
