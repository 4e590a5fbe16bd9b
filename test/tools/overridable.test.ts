/** Programs change a tool by replacing one of its methods, so each must be called on the instance, with GoJS's classes. */
import { expect } from '@open-wc/testing';
import * as go from '../../src/core.js';
import { nodeTemplate, openEditor, rim, setUp } from './editor.js';

const CLASSES = {
  Adornment: go.Adornment,
  Node: go.Node,
  Link: go.Link,
  Object: go.GraphObject,
  Point: go.Point,
  Size: go.Size,
  Rect: go.Rect,
  Spot: go.Spot,
  Set: go.Set,
  Map: go.Map,
  Options: go.DraggingOptions,
};

function kindOf(value: unknown): string {
  const known = Object.entries(CLASSES).find(([, type]) => value instanceof type);
  return known?.[0] ?? (value === null ? 'null' : typeof value);
}

/** Overrides the methods that the calls name. The function that it returns checks that each call was made. */
function watch(target: object, ...calls: string[]): () => void {
  const methods = target as Record<string, (...values: unknown[]) => unknown>;
  const made = new Set<string>();
  for (const call of calls) {
    const [name, ...kinds] = call.split(' ');
    const standard = methods[name];
    methods[name] = function (...values) {
      made.add([name, ...values.slice(0, kinds.length).map(kindOf)].join(' '));
      return standard.apply(this, values);
    };
  }
  return () =>
    expect(
      calls.filter((call) => !made.has(call)),
      `Calls made: ${[...made].join(', ')}`,
    ).to.eql([]);
}

const LIFE = ['canStart', 'doStart', 'doActivate', 'doMouseMove', 'doMouseUp', 'stopTool', 'doDeactivate', 'doStop'];

const handleOf = (part: go.Part, category: string): go.GraphObject =>
  [...part.findAdornment(category)!.elements].at(-1)!;

describe('The overridable methods are called', () => {
  it('of the dragging tool', async () => {
    const { diagram, user, a } = await openEditor();
    const check = watch(
      diagram.toolManager.draggingTool,
      ...LIFE,
      'isBeyondDragSize',
      'findDraggablePart',
      'standardMouseSelect',
      'computeEffectiveCollection Set Options',
      'mayCopy',
      'mayMove',
      'moveParts Map Point boolean',
      'computeMove Node Point',
      'doDragOver Point',
      'doDropOnto Point',
      'stopTransaction',
    );
    await user.drags(a, [200, 300]);
    check();
  });

  it('of the diagram and its commands, when a program moves parts', async () => {
    const { diagram, a } = await openEditor();
    const checks = [
      watch(diagram.commandHandler, 'computeEffectiveCollection Set Options'),
      watch(diagram, 'computeMove Node Point Options'),
      watch(a, 'canMove'),
    ];
    diagram.commit(() => diagram.moveParts([a], new go.Point(5, 5), true));
    for (const check of checks) check();
  });

  it('of the linking tool', async () => {
    const { diagram, user, a, c } = await openEditor();
    const check = watch(
      diagram.toolManager.linkingTool,
      ...LIFE,
      'findLinkablePort',
      'findTargetPort boolean',
      'isValidFrom Node Object',
      'isValidTo Node Object',
      'isValidLink Node Object Node Object',
      'isValidCycle Node Node',
      'isInSameNode Object Object',
      'isLinked Object Object',
      'copyPortProperties Node Object Node Object boolean',
      'setNoTargetPortProperties Node Object boolean',
      'insertLink Node Object Node Object',
      'doNoLink Node Object null null',
    );
    await user.drags(rim(a), [150, 420]);
    await user.drags(rim(a), c);
    check();
  });

  it('of the relinking and reshaping tools', async () => {
    const linkTemplate = new go.Link({ relinkableTo: true, reshapable: true, curve: go.Curve.Bezier }).add(
      new go.Shape(),
    );
    const { diagram, user, link, c } = await openEditor({ linkTemplate });
    const { linkReshapingTool, relinkingTool } = diagram.toolManager;
    const common = [...LIFE, 'updateAdornments Link', 'findToolHandleAt Point string', 'stopTransaction'];
    const checks = [
      watch(linkReshapingTool, ...common, 'computeReshape Point', 'reshape Point'),
      watch(
        relinkingTool,
        ...common,
        'copyLinkProperties Link Link',
        'doNoRelink Link boolean',
        'reconnectLink Link Node Object boolean',
      ),
      watch(link, 'canRelinkTo', 'canReshape'),
    ];
    setUp(link, () => diagram.select(link));
    await user.drags(handleOf(link, 'LinkReshaping'), [250, 200]);
    await user.drags(handleOf(link, 'RelinkTo'), [150, 420]);
    await user.drags(handleOf(link, 'RelinkTo'), c);
    for (const check of checks) check();
  });

  it('of the resizing and rotating tools', async () => {
    const template = nodeTemplate({ resizable: true, resizeObjectName: 'BODY', rotatable: true });
    const { diagram, user, c } = await openEditor({ nodeTemplate: template });
    const { resizingTool, rotatingTool } = diagram.toolManager;
    const common = [...LIFE, 'updateAdornments Node', 'findToolHandleAt Point string', 'stopTransaction'];
    const checks = [
      watch(
        resizingTool,
        ...common,
        'computeMinSize',
        'computeMaxSize',
        'computeCellSize',
        'computeReshape',
        'computeResize Point Spot Size Size Size boolean',
        'resize Rect',
      ),
      watch(rotatingTool, ...common, 'computeRotationPoint Node', 'computeRotate Point', 'rotate number'),
      watch(c, 'canSelect', 'canResize', 'canRotate', 'updateAdornments'),
    ];
    await user.clicks(c);
    await user.drags(handleOf(c, 'Resizing'), [380, 420]);
    await user.drags(handleOf(c, 'Rotating'), [400, 480]);
    for (const check of checks) check();
  });

  it('of the tools for selecting, text and menus, and of the commands', async () => {
    const contextMenu = new go.Adornment().add(new go.TextBlock('Menu'));
    const { diagram, user, a } = await openEditor({ nodeTemplate: nodeTemplate({ contextMenu }) });
    const { toolManager, commandHandler } = diagram;
    toolManager.dragSelectingTool.delay = 0;
    const checks = [
      watch(toolManager, 'doMouseDown', 'doMouseMove', 'doMouseUp', 'doKeyDown', 'doKeyUp', 'standardMouseOver'),
      watch(toolManager.dragSelectingTool, ...LIFE, 'computeBoxBounds', 'selectInRect Rect'),
      watch(toolManager.clickSelectingTool, 'canStart', 'doMouseUp', 'standardMouseSelect', 'standardMouseClick'),
      watch(toolManager.textEditingTool, 'acceptText', 'isValidText Object string string', 'doSuccess string string'),
      watch(
        toolManager.contextMenuTool,
        'findObjectWithContextMenu',
        'showContextMenu Adornment Node',
        'positionContextMenu Adornment Node',
        'hideContextMenu',
      ),
      watch(commandHandler, 'doKeyDown', 'doKeyUp', 'canEditTextBlock', 'editTextBlock', 'canUndo', 'undo'),
    ];
    await user.drags([20, 20], [200, 200]);
    await user.clicks(a, 'right');
    await user.presses('Escape');
    await user.clicks(a);
    await user.presses('F2');
    await user.types('Ape');
    await user.presses('Tab');
    await user.presses('Control+z');
    for (const check of checks) check();
  });

  it('of a link, as it is routed', async () => {
    const linkTemplate = new go.Link({ routing: go.Routing.Orthogonal }).add(new go.Shape());
    const { diagram, link, c } = await openEditor({ linkTemplate });
    const check = watch(
      link,
      'computePoints',
      'computeCurve',
      'computeAdjusting',
      'computeSpot boolean',
      'computeEndSegmentLength Node Object Spot boolean',
      'getLinkPoint Node Object Spot boolean boolean Node Object',
      'getLinkPointFromPoint Node Object Point Point boolean',
      'getLinkDirection Node Object Point Spot boolean boolean Node Object',
      'makeGeometry',
    );
    diagram.commit(() => (link.toNode = c));
    check();
  });
});
