/** The handles of a selected part, worked in steps by the tools that they belong to. */
import type { Point } from '../../geometry/point.js';
import { Spot } from '../../geometry/spot.js';
import type { GraphObject } from '../../objects/graph-object.js';
import { Placeholder } from '../../objects/placeholder.js';
import type { Link } from '../../parts/link/link.js';
import type { Part } from '../../parts/part.js';
import { isEditable } from '../../tools/editing/transactions.js';
import type { HandleTool } from '../../tools/handles/handle-tool.js';
import { getWords, phrase } from '../foundation/words.js';
import { nameOf } from './descriptions.js';
import { type Carried, pointAt, pressAt, STEP } from './keyboard-gestures.js';

/** The degrees of one step. */
const TURN = 15;
/** The tool for each category of adornment, in the order in which the keyboard comes to them. */
const TOOLS = {
  RelinkTo: 'relinkingTool',
  RelinkFrom: 'relinkingTool',
  LinkReshaping: 'linkReshapingTool',
  Resizing: 'resizingTool',
  Rotating: 'rotatingTool',
} as const;

export type HandleKind = keyof typeof TOOLS;

export const kindOfHandle = (handle: GraphObject): HandleKind => handle.part!.category as HandleKind;

/** The handles that a part shows. Of those that resize it, the one at the bottom right is first. */
export function handlesOf(part: Part): GraphObject[] {
  const { diagram } = part;
  if (!diagram || !isEditable(diagram) || !part.isSelected) return [];
  return Object.entries(TOOLS).flatMap(([kind, tool]) => {
    const adornment = diagram.toolManager[tool]?.isEnabled ? part.findAdornment(kind) : null;
    const all = [...(adornment?.elements ?? [])].filter((each) => each.visible && !(each instanceof Placeholder));
    if (kind !== 'Resizing') return kind === 'LinkReshaping' ? all : all.slice(-1);
    const rank = ({ alignment: { x, y } }: GraphObject): number => x + y + x / 4;
    return all.filter((each) => each.alignment.isSpot()).sort((a, b) => rank(b) - rank(a));
  });
}

/** Says what a handle of a part does, and how to work it. */
export function describeHandle(part: Part, handle: GraphObject): string {
  const words = getWords();
  const kind = kindOfHandle(handle);
  const { x, y } = handle.alignment;
  const side = [
    [words.top, '', words.bottom][Math.sign(y - 0.5) + 1],
    [words.left, '', words.right][Math.sign(x - 0.5) + 1],
  ];
  const bends = handlesOf(part).filter((each) => kindOfHandle(each) === kind);
  const word = (
    {
      RelinkTo: 'relinkingTo',
      RelinkFrom: 'relinkingFrom',
      LinkReshaping: 'reshaping',
      Resizing: 'resizing',
      Rotating: 'rotating',
    } as const
  )[kind];
  const values = {
    name: nameOf(part),
    side: side.join(' ').trim(),
    index: bends.indexOf(handle) + 1,
    count: bends.length,
  };
  return `${phrase(word, values)} ${kind.startsWith('Relink') ? words.relinkHint : words.handleHint}`;
}

/** Starts to drag a handle that resizes, rotates or reshapes. Null means that its tool would not start. */
export function graspHandle(part: Part, handle: GraphObject): Carried | null {
  const diagram = pressAt(handle);
  const { toolManager } = diagram;
  const { resizingTool, rotatingTool } = toolManager;
  const tool = toolManager[TOOLS[kindOfHandle(handle)]] as HandleTool;
  tool.handle = handle;
  diagram.currentTool = tool;
  if (!tool.isActive) tool.doActivate();
  if (!tool.isActive) return null;
  // A step starts from where the handle has got to, so that one back from a limit has its effect at once.
  const reached = (): Point =>
    tool === resizingTool
      ? resizingTool.adornedObject!.getDocumentPoint(new Spot(handle.alignment.x, handle.alignment.y))
      : (part as Link).getPoint(tool.handle!.segmentIndex).copy();
  const next = ({ x, y }: Point, isFine: boolean): Point => {
    if (tool === rotatingTool) {
      const pivot = rotatingTool.rotationPoint;
      const arm = diagram.lastInput.documentPoint.copy().subtract(pivot);
      return arm.rotate((x + y) * (isFine ? 1 : TURN)).add(pivot);
    }
    const cell = tool === resizingTool ? resizingTool.computeCellSize() : { width: 1, height: 1 };
    const least = isFine ? 1 : STEP;
    return reached().offset(x * Math.max(least, cell.width), y * Math.max(least, cell.height));
  };
  return {
    tool,
    step(direction, isFine) {
      pointAt(diagram, next(direction, isFine));
      // Shift keeps the angle from snapping back, but would tie the width to the height.
      diagram.lastInput.shift = isFine && tool === rotatingTool;
      tool.doMouseMove();
      diagram.maybeUpdate();
      if (tool === rotatingTool) return phrase('rotatingAt', { angle: rotatingTool.adornedObject!.angle });
      if (tool !== resizingTool) return phrase('movingAt', { x: reached().x, y: reached().y });
      const { width, height } = resizingTool.adornedObject!.naturalBounds;
      return phrase('resizingAt', { width, height });
    },
    drop: () => tool.doMouseUp(),
  };
}
