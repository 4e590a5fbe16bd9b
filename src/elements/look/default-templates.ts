/** What an element shows until its markup gives it templates. */
import { Margin } from '../../geometry/margin.js';
import { Size } from '../../geometry/size.js';
import { Spot } from '../../geometry/spot.js';
import { laneTemplates } from '../../lanes/lane-templates.js';
import { asTree } from '../../model/model-kinds.js';
import type { Model } from '../../model/model.js';
import type { ObjectData } from '../../model/types.js';
import { Binding } from '../../objects/binding/binding.js';
import { GraphObject } from '../../objects/graph-object.js';
import { Panel } from '../../objects/panel.js';
import { Placeholder } from '../../objects/placeholder.js';
import { Shape } from '../../objects/shape.js';
import { TextBlock } from '../../objects/text/text-block.js';
import { Group } from '../../parts/group.js';
import type { Link } from '../../parts/link/link.js';
import { Node } from '../../parts/node.js';
import { BUILT_IN_CONVERTERS, type Converter, forwardOf, inverseOf } from '../markup/converters.js';
import { styleButton } from './controls.js';
import { FirstArrangement } from './first-arrangement.js';
import { FlowingLink } from './curved-links.js';
import { addHoverPorts } from './hover-ports.js';
import { ARROWHEAD, COLORS, CORNER, FONTS, LINK_PATH, NODE_BODY, readableOn } from './paints.js';

const ROUNDED = 'RoundedRectangle';
const CAPTION_FIELDS = ['text', 'label', 'name'];
const ROOMY = new Margin(7, 12, 6, 12).freeze();
/** Other figures leave room around their text by themselves. */
const SNUG = new Margin(5, 8, 4, 8).freeze();
const BOXES = /^(?:roundedrectangle|rectangle|capsule|terminator|)$/i;

function twoWay(target: string, source: string, converter: Converter): Binding {
  return new Binding(target, source, forwardOf(converter), inverseOf(converter));
}

/** Shows the first of the caption fields that the data has, or else its key, and writes an edit to that same field. */
function caption(style: Partial<TextBlock>): TextBlock {
  const fieldOf = (data: ObjectData): string | undefined => CAPTION_FIELDS.find((field) => data[field] != null);
  const read = (data: ObjectData, text: TextBlock): unknown => {
    const field = fieldOf(data);
    return field ? data[field] : (text.part?.key ?? data.key ?? '');
  };
  const write = (text: string, data: ObjectData, model: Model): void =>
    model.setDataProperty(data, fieldOf(data) ?? 'text', text);
  return new TextBlock({ editable: true, ...style }).bindTwoWay('text', '', read, write);
}

export function defaultNodeTemplate(): Node {
  const body = new Shape(ROUNDED, { ...NODE_BODY, name: 'BODY', parameter1: CORNER, minSize: new Size(56, 0) })
    .bind('fill', 'color')
    .bind('figure')
    .bind('parameter1', 'figure', (figure) => (String(figure).toLowerCase() === ROUNDED.toLowerCase() ? CORNER : NaN));
  const text = caption({
    stroke: COLORS.text,
    font: FONTS.normal,
    margin: ROOMY,
    textAlign: 'center',
    maxSize: new Size(220, Infinity),
  })
    .bind('stroke', 'color', readableOn)
    .bind('margin', 'figure', (figure) => (BOXES.test(figure ?? '') ? ROOMY : SNUG));
  const node = new Node('Auto', { selectionObjectName: 'BODY', locationSpot: Spot.Center }).bind(
    twoWay('location', 'loc', BUILT_IN_CONVERTERS.point),
  );
  return addHoverPorts(node.add(body.set({ portId: '' }), text));
}

/** In a tree a link's data is that of its child node, whose fields are not meant for it. */
function ownField(value: unknown, { diagram }: GraphObject): unknown {
  return diagram && asTree(diagram.model) ? undefined : value;
}

export function defaultLinkTemplate(): Link {
  const text = new TextBlock({ stroke: COLORS.muted, font: FONTS.small, margin: new Margin(0, 2), textAlign: 'center' })
    .bindTwoWay('text', 'text', ownField)
    .bind('editable', '', (_, target) => ownField(true, target));
  const label = new Panel('Auto', { visible: false })
    .bind('visible', 'text', (words, target) => ownField(words !== null && words !== '', target))
    .add(new Shape(ROUNDED, { parameter1: 5, fill: COLORS.background, stroke: null, strokeWidth: 0 }), text);
  const arrowhead = new Shape({ ...ARROWHEAD, toArrow: 'Triangle' });
  return new FlowingLink({ corner: 10, toShortLength: 5, relinkableFrom: true, relinkableTo: true })
    .bind('fromSpot', 'fromSpot', ownField)
    .bind('toSpot', 'toSpot', ownField)
    .add(
      new Shape(LINK_PATH).bind('stroke', 'color', ownField),
      arrowhead.bind('fill', 'color', ownField).bind('stroke', 'color', ownField),
      label,
    );
}

export function defaultGroupTemplate(): Group {
  const header = new Panel('Horizontal', { alignment: Spot.Left, margin: new Margin(3, 8, 6, 3) }).add(
    styleButton(GraphObject.build('SubGraphExpanderButton'), false),
    caption({ stroke: COLORS.muted, font: FONTS.strong, margin: new Margin(1, 0, 0, 6) }),
  );
  const frame = new Shape(ROUNDED, {
    name: 'BODY',
    parameter1: CORNER + 4,
    fill: COLORS.groupFill,
    stroke: COLORS.groupStroke,
  });
  const members = new Placeholder({ padding: new Margin(4, 11, 11, 11), alignment: Spot.TopLeft }).bindObject(
    'visible',
    'isSubGraphExpanded',
  );
  return new Group('Auto', { ungroupable: true, selectionObjectName: 'BODY', layout: new FirstArrangement() })
    .bind(twoWay('location', 'loc', BUILT_IN_CONVERTERS.point))
    .bind(twoWay('isSubGraphExpanded', 'collapsed', BUILT_IN_CONVERTERS.not))
    .add(frame.bind('stroke', 'color'), new Panel('Vertical').add(header, members));
}

export function defaultLaneTemplates(): ReturnType<typeof laneTemplates> {
  return laneTemplates({ expander: () => styleButton(GraphObject.build('SubGraphExpanderButton'), false) });
}
