import { GoMap } from '../collections/map.js';
import { Margin } from '../geometry/margin.js';
import { Point } from '../geometry/point.js';
import { Size } from '../geometry/size.js';
import { Spot } from '../geometry/spot.js';
import { LayeredDigraphLayout } from '../layouts/layered/layered-digraph-layout.js';
import type { Layout } from '../layouts/layout.js';
import { Stretch } from '../objects/enumerations.js';
import { GraphObject } from '../objects/graph-object.js';
import { Panel } from '../objects/panel.js';
import { Placeholder } from '../objects/placeholder.js';
import { Shape } from '../objects/shape.js';
import { TextOverflow, Wrap } from '../objects/text/enumerations.js';
import { TextBlock } from '../objects/text/text-block.js';
import { Adornment } from '../parts/adornment.js';
import { defineStandardBuilders } from '../parts/builders/index.js';
import { LayoutConditions } from '../parts/enumerations.js';
import { Group } from '../parts/group.js';
import { Lane } from './lane.js';
import { PoolLayout } from './pool-layout.js';

/** What {@link laneTemplates} lets a program choose. */
export interface LaneOptions {
  /** Makes the layout for a lane's members. By default it is a layered one that flows along the lane. */
  layout?: (isVertical: boolean) => Layout;
  /** Makes the button that collapses a lane. */
  expander?: () => GraphObject;
}

const FILL = 'var(--go-group-fill, #5a6a8f12)';
const STROKE = 'var(--go-group-stroke, #5a6a8f47)';
const ACCENT = 'var(--go-accent, dodgerblue)';
/** The breadth of a header, and of a collapsed lane. */
const HEADER = 30;
const SHOWING = LayoutConditions.Shown | LayoutConditions.Hidden;

/** A size, given along the lane and across it. */
function sized(isVertical: boolean, length: number, breadth: number): Size {
  return isVertical ? new Size(breadth, length) : new Size(length, breadth);
}

const not = (value: unknown): boolean => !value;

function title(isTurned: boolean): TextBlock {
  return new TextBlock({
    angle: isTurned ? 270 : 0,
    font: 'var(--go-font-strong, 600 13px sans-serif)',
    stroke: 'var(--go-text, #1b1f27)',
    margin: 4,
    maxLines: 1,
    wrap: Wrap.None,
    textAlign: 'center',
    overflow: TextOverflow.Ellipsis,
    editable: true,
  }).bindTwoWay('text');
}

/** The strip at the start of a lane or a pool, which is as broad as what it heads. */
function header(isVertical: boolean, ...content: GraphObject[]): Panel {
  const stretch = isVertical ? Stretch.Horizontal : Stretch.Vertical;
  return new Panel('Table', {
    background: FILL,
    stretch,
    defaultStretch: stretch,
    desiredSize: sized(isVertical, HEADER, NaN),
  }).add(...content);
}

function framed<T extends Group>(group: T, isVertical: boolean, head: Panel, body: GraphObject): T {
  return group
    .set({
      type: Panel.Auto,
      copyable: false,
      computesBoundsAfterDrag: true,
      computesBoundsIncludingLinks: false,
    } as Partial<T>)
    .bindTwoWay('location', 'loc', Point.parse, Point.stringify)
    .add(new Shape({ fill: null, stroke: STROKE }), new Panel(isVertical ? 'Vertical' : 'Horizontal').add(head, body));
}

function resizeHandles(): Adornment {
  const grip = { fill: ACCENT, stroke: null, parameter1: 3 };
  return new Adornment('Spot').add(
    new Placeholder(),
    new Shape('RoundedRectangle', { ...grip, alignment: Spot.Right, width: 7, height: 36, cursor: 'col-resize' }),
    new Shape('RoundedRectangle', { ...grip, alignment: Spot.Bottom, width: 36, height: 7, cursor: 'row-resize' }),
  );
}

function laneTemplate(isVertical: boolean, options: LaneOptions): Group {
  const expander = (options.expander?.() ?? GraphObject.build('SubGraphExpanderButton')).set({
    margin: 5,
    stretch: Stretch.None,
  });
  const name = title(!isVertical).bindObject('visible', 'isSubGraphExpanded');
  const head = header(isVertical, expander, name.set(isVertical ? { column: 1 } : { row: 1 }));
  head[isVertical ? 'addColumnDefinition' : 'addRowDefinition'](0, { [isVertical ? 'width' : 'height']: HEADER });
  // Collapsing only limits the size, so the lane's own breadth is still there when it expands.
  const area = new Shape({
    name: 'AREA',
    fill: 'transparent',
    stroke: null,
    strokeWidth: 0,
    desiredSize: sized(isVertical, 400, 100),
  })
    .bindTwoWay('desiredSize', 'size', Size.parse, Size.stringify)
    .bind('fill', 'color')
    .bindObject('maxSize', 'isSubGraphExpanded', (isOpen) => sized(isVertical, Infinity, isOpen ? Infinity : HEADER));
  const members = new Placeholder({ padding: new Margin(14), alignment: Spot.TopLeft, alignmentFocus: Spot.TopLeft });
  const start = isVertical ? Spot.Top : Spot.Left;
  const shortName = title(isVertical)
    .set({ alignment: start, alignmentFocus: start })
    .bindObject('visible', 'isSubGraphExpanded', not);
  const lane = Object.assign(new Lane(), { isVertical }).set({
    layerName: 'Background',
    avoidable: false,
    computesBoundsIncludingLocation: true,
    handlesDragDropForMembers: true,
    resizeObjectName: 'AREA',
    resizeAdornmentTemplate: resizeHandles(),
    layout:
      options.layout?.(isVertical) ??
      new LayeredDigraphLayout({
        direction: isVertical ? 90 : 0,
        layerSpacing: 20,
        columnSpacing: 16,
        isInitial: false,
        setsPortSpots: false,
        isRouting: false,
      }),
    // Collapsing a lane and expanding it again must leave its members where they were.
    memberAdded: (_, part) => void (part.layoutConditions &= ~SHOWING),
    memberRemoved: (_, part) => void (part.layoutConditions |= SHOWING),
    mouseDrop: ({ diagram, shift }, object) => (object as Lane).receive(diagram.selection, shift),
  });
  return framed(lane, isVertical, head, new Panel('Spot').add(area, members, shortName))
    .bindTwoWay('isSubGraphExpanded', 'collapsed', not, not)
    .bindObject('resizable', 'isSubGraphExpanded');
}

function poolTemplate(isVertical: boolean): Group {
  // The outlines of two lanes coincide.
  const layout = new PoolLayout({ isVertical: !isVertical, spacing: -1, acceptsDrops: false });
  const pool = new Group({ layerName: 'Background', avoidable: false, layout });
  return framed(pool, isVertical, header(isVertical, title(!isVertical)), new Placeholder({ padding: -1 }));
}

/**
 * Group templates for the categories `Pool` and `Lane`, whose lanes run from left to right, and `VerticalPool` and
 * `VerticalLane`. Add them to a diagram's `groupTemplateMap`.
 */
export function laneTemplates(options: LaneOptions = {}): GoMap<string, Group> {
  defineStandardBuilders();
  return new GoMap<string, Group>()
    .set('Pool', poolTemplate(false))
    .set('Lane', laneTemplate(false, options))
    .set('VerticalPool', poolTemplate(true))
    .set('VerticalLane', laneTemplate(true, options));
}
