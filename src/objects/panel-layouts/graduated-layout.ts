import { Point } from '../../geometry/point.js';
import type { Rect } from '../../geometry/rect.js';
import { Spot } from '../../geometry/spot.js';
import { writeSilently } from '../../properties/property.js';
import type { Surface } from '../../surface/surface.js';
import { localToBox, localToPanel, panelToLocal, spotInObject } from '../coordinates.js';
import { drawObject } from '../draw.js';
import { Orientation } from '../enumerations.js';
import type { GraphObject } from '../graph-object.js';
import { elements, frame, layoutState, parent } from '../internals.js';
import { clamp, measure, stretchOf } from '../measure.js';
import { orientedAngle } from '../orientation.js';
import type { Panel } from '../panel.js';
import { isShape } from '../roles.js';
import type { Shape } from '../shape.js';
import type { TextBlock } from '../text/text-block.js';
import { definiteSpot, mainOf, measureWithMargin, place } from './arranging.js';
import { drawPanel, keepsMain, PanelLayout, pickableElements } from './panel-layout.js';
import { shiftIntoPanel } from './position-layout.js';

/** A scale with more ticks than this shows only every so many. */
const MOST_TICKS = 5000;

type Mark = Shape | TextBlock;

function pathOf(panel: Panel): Shape | null {
  const main = panel.type instanceof GraduatedLayout ? mainOf(panel[elements]) : null;
  return isShape(main) && main.geometry ? main : null;
}

/** The point of a Graduated panel, in its own coordinates, that stands for a value. */
export function pointForValue(panel: Panel, value: number, result: Point): Point {
  const path = pathOf(panel);
  if (!path) return result.setTo(NaN, NaN);
  const fraction = clamp((value - panel.graduatedMin) / panel.graduatedRange, 0, 1);
  return localToPanel(path, result.set(path.geometry!.getPointAlongPath(fraction)));
}

/** The value of a Graduated panel that is nearest to a point in its own coordinates. */
export function valueForPoint(panel: Panel, point: Point): number {
  const path = pathOf(panel);
  if (!path) return NaN;
  return (
    panel.graduatedMin + path.geometry!.getFractionForPoint(panelToLocal(path, point.copy())) * panel.graduatedRange
  );
}

/** Of the marks that fall on a tick, the rarest ones. */
function marksAt(marks: Mark[], index: number, fraction: number): Mark[] {
  const due = marks.filter(
    (mark) => index % mark.interval === 0 && fraction >= mark.graduatedStart && fraction <= mark.graduatedEnd,
  );
  const rarest = Math.max(...due.map((mark) => mark.interval));
  return due.filter((mark) => mark.interval === rarest);
}

/** What each upright orientation is, before a label that would be upside down is turned over. */
const UNTURNED: Partial<Record<Orientation, Orientation>> = {
  [Orientation.Upright]: Orientation.Along,
  [Orientation.Plus90Upright]: Orientation.Plus90,
  [Orientation.Minus90Upright]: Orientation.Minus90,
};

function labelAngle(label: TextBlock, orientation: Orientation, slope: number): number {
  if (orientation === Orientation.None) return label.angle;
  const keepsOwn = orientation === Orientation.Along || orientation === Orientation.Upright;
  return orientedAngle(orientation, keepsOwn ? slope + label.angle : slope);
}

/** A copy of a tick or a label, measured and placed for one value. */
function stamp(panel: Panel, mark: Mark, value: number, at: Point, slope: number): GraphObject {
  const copy = mark.copy();
  const anchor = at.copy();
  const orientation = mark.segmentOrientation;
  if (isShape(copy)) {
    copy.angle += slope;
  } else {
    const label = mark as TextBlock;
    copy.text = label.graduatedFunction?.(value, label) ?? String(Number(value.toFixed(2)));
    copy.angle = labelAngle(label, UNTURNED[orientation] ?? orientation, slope);
    anchor.add(new Point(label.segmentOffset.x || 0, label.segmentOffset.y || 0).rotate(slope));
  }
  copy[parent] = panel;
  measure(copy, Infinity, Infinity);
  const focus = localToBox(copy, spotInObject(copy, definiteSpot(copy.alignmentFocus, Spot.Top), new Point()));
  place(copy, anchor.x - focus.x, anchor.y - focus.y);
  // A label turns over where it is, so that it stays on its side of the path.
  if (!isShape(copy)) writeSilently(copy, 'angle', labelAngle(mark as TextBlock, orientation, slope));
  return copy;
}

function stampAll(panel: Panel, path: Shape): GraphObject[] {
  const { graduatedMin: least, graduatedRange: range, graduatedTickBase: base, graduatedTickUnit: unit } = panel;
  const marks = panel[elements].filter((each): each is Mark => each !== path && each.visible && 'interval' in each);
  const sorts = [marks.filter(isShape), marks.filter((each) => !isShape(each))];
  const first = Math.ceil((least - base) / unit - 1e-9);
  const count = range > 0 ? Math.floor((least + range - base) / unit + 1e-9) - first : -1;
  const stamps: GraphObject[] = [];
  for (let step = 0; step <= count; step += Math.ceil((count + 1) / MOST_TICKS)) {
    const value = Number((base + (first + step) * unit).toPrecision(12));
    const fraction = clamp((value - least) / range, 0, 1);
    const at = pointForValue(panel, value, new Point());
    const slope = path.geometry!.getAngleAlongPath(fraction);
    for (const mark of sorts.flatMap((sort) => marksAt(sort, first + step, fraction))) {
      if (!mark.graduatedSkip?.(value, mark as Shape & TextBlock)) stamps.push(stamp(panel, mark, value, at, slope));
    }
  }
  return stamps;
}

/** Repeats ticks and labels along the stroke of its main shape. */
export class GraduatedLayout extends PanelLayout {
  override name = 'Graduated';

  measure(panel: Panel, width: number, height: number, elements: GraphObject[], union: Rect): void {
    const main = mainOf(elements);
    const shown: GraphObject[] = main ? [main] : [];
    panel[layoutState] = shown;
    if (!main) return;
    measureWithMargin(main, width, height, stretchOf(main));
    place(main, 0, 0);
    const path = pathOf(panel);
    if (path) shown.push(...stampAll(panel, path));
    for (const each of shown) union.union(each[frame].x, each[frame].y, each[frame].width, each[frame].height);
  }

  arrange(panel: Panel, _elements: GraphObject[], union: Rect): void {
    shiftIntoPanel(panel, panel[layoutState] as GraphObject[], union);
  }

  override get [keepsMain](): boolean {
    return true;
  }

  override [pickableElements](panel: Panel): readonly GraphObject[] {
    return (panel[layoutState] as GraphObject[] | null)?.slice(0, 1) ?? [];
  }

  override [drawPanel](panel: Panel, surface: Surface): void {
    for (const each of panel[layoutState] as GraphObject[]) drawObject(each, surface);
  }
}
