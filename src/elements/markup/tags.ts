/** The table of template tags. With the engine's property table it gives their attributes, here and in the manifest. */
import type { Bindable } from '../../objects/binding/bindable.js';
import { attachments, elements } from '../../objects/internals.js';
import { Panel } from '../../objects/panel.js';
import { RowColumnDefinition } from '../../objects/panel-layouts/table/row-column-definition.js';
import { Picture } from '../../objects/picture/picture.js';
import { Placeholder } from '../../objects/placeholder.js';
import { Shape } from '../../objects/shape.js';
import { TextBlock } from '../../objects/text/text-block.js';
import { Adornment } from '../../parts/adornment.js';
import { Group } from '../../parts/group.js';
import { Link } from '../../parts/link/link.js';
import { Node } from '../../parts/node.js';
import { Part } from '../../parts/part.js';
import { isSwitchedOn } from '../foundation/attributes.js';
import { compileHtml } from '../html/compile-html.js';
import { HtmlBlock } from '../html/html-block.js';
import { EvenLink } from '../look/curved-links.js';
import { addHoverPorts } from '../look/hover-ports.js';
import { ARROWHEAD, COLORS, FONTS, LINK_PATH, NODE_BODY, OUTLINE, readableOn } from '../look/paints.js';
import { BUTTON_KINDS, makeButton } from './buttons.js';
import type { Context } from './context.js';
import { LAYOUTS, parseLayout } from './layouts.js';
import { ownText } from './reading.js';

/** An attribute that stands for no property of the engine. */
export interface OwnAttribute {
  readonly description: string;
  /** Its type in TypeScript's notation. The default is `string`. */
  readonly type?: string;
  /** Acts on the attribute's text, unless `make` has. What it throws is reported. */
  apply?(object: never, text: string, element: Element, context: Context): void;
}

/** How a tag is compiled. */
export interface TagDescription<T extends Bindable = Bindable> {
  /** The class whose simple properties are the tag's attributes. */
  readonly type: new () => T;
  readonly attributes?: Readonly<Record<string, OwnAttribute>>;
  /** Makes the object, with the look that it has until its attributes say otherwise. */
  make?(element: Element, context: Context): T;
  /** Called once its attributes and bindings are applied. */
  finish?(object: T, element: Element, context: Context): void;
  /** Whether `make` or `finish` reads the tag's children, which are then not compiled. */
  readonly keepsChildren?: boolean;
}

const union = (words: string[]): string => words.map((word) => `'${word}'`).join(' | ');

const PLAIN_TEXT = { stroke: COLORS.text, font: FONTS.normal };
const LINK_LABEL = { stroke: COLORS.muted, font: FONTS.small };

const category: OwnAttribute = { description: 'The `category` of the data that this template is for.' };

function shapeStyle(element: Element, { parent, slot }: Context): Partial<Shape> {
  const isMain = parent?.[elements].length === 0 || isSwitchedOn(element.getAttribute('is-panel-main'));
  if (slot === 'selection' && isMain && parent instanceof Adornment) return OUTLINE;
  if (parent?.type !== Panel.Link) return NODE_BODY;
  if (isMain) return LINK_PATH;
  const isArrowhead = /arrow/i.test(`${element.getAttributeNames().join()}${element.getAttribute('bind')}`);
  return isArrowhead ? ARROWHEAD : NODE_BODY;
}

/** A text that was given no colour takes one that can be read on the fill behind it. */
function followBackdrop(text: TextBlock, element: Element, { backdrop, parent }: Context): void {
  const isBound = text[attachments].bindings.some((binding) => binding.targetProperty === 'stroke');
  const isOnLink = parent instanceof Link && !isBound && !element.hasAttribute('stroke');
  // A line that passes behind a label must not strike it through.
  if (isOnLink && !element.hasAttribute('background')) text.background = COLORS.background;
  if (!backdrop || isBound || element.hasAttribute('stroke') || text.background !== null) return;
  text.stroke = readableOn(backdrop.color);
  for (const binding of backdrop.bindings) {
    const { converter, sourceProperty, sourceName } = binding;
    const follow = converter ? (value: unknown, target: unknown) => readableOn(converter(value, target)) : readableOn;
    text.bind('stroke', sourceProperty, follow)[attachments].bindings.at(-1)!.sourceName = sourceName;
  }
}

const tag = <T extends Bindable>(description: TagDescription<T>): TagDescription => description;

/** The tags by name. A module that brings another tag adds it here. */
export const TEMPLATE_TAGS = new Map<string, TagDescription>(
  Object.entries({
    'go-node': tag({
      type: Node,
      attributes: {
        category,
        'hover-ports': {
          description:
            'Shows a handle on each side under the pointer. Links are drawn from those, and the rest of the node drags it.',
          type: 'boolean',
        },
      },
    }),
    'go-link': tag({
      type: Link,
      attributes: { category },
      make: (element) => (element.hasAttribute('curve') ? new EvenLink() : new Link()),
    }),
    'go-group': tag({
      type: Group,
      attributes: {
        category,
        layout: {
          description: `Arranges the members: one of ${Object.keys(LAYOUTS).join(', ')}, then \`; option: value\` pairs.`,
          apply(group: Group, text, element, { complain }) {
            group.layout = parseLayout(text, (reason) => complain(element, 'layout', reason));
          },
        },
      },
    }),
    'go-part': tag({ type: Part, attributes: { category } }),
    'go-adornment': tag({ type: Adornment }),
    'go-panel': tag({ type: Panel, attributes: { category } }),
    'go-shape': tag({ type: Shape, make: (element, context) => new Shape(shapeStyle(element, context)) }),
    'go-text': tag({
      type: TextBlock,
      make: (element, { parent }) =>
        new TextBlock({ text: ownText(element), ...(parent instanceof Link ? LINK_LABEL : PLAIN_TEXT) }),
      finish: followBackdrop,
    }),
    'go-picture': tag({ type: Picture }),
    'go-placeholder': tag({ type: Placeholder }),
    'go-html': tag({ type: HtmlBlock, make: compileHtml, keepsChildren: true }),
    'go-row': tag({ type: RowColumnDefinition }),
    'go-column': tag({ type: RowColumnDefinition }),
    'go-button': tag({
      type: Panel,
      attributes: {
        kind: {
          description: 'Which button it is. The name of a builder that the app has defined is taken too.',
          type: `${union(Object.keys(BUTTON_KINDS))} | (string & {})`,
        },
        argument: {
          description:
            'For a check box, the field that it shows. For a panel expander, the name of the object that it hides.',
        },
        action: {
          description: 'A click fires `go-action` with this word.',
          apply(button: Panel, action, _element, { host }) {
            const { click } = button;
            button.click = (event, object) => {
              click?.(event, object);
              host.act(action, object);
            };
          },
        },
      },
      make(element, { slot }) {
        const kind = element.getAttribute('kind') ?? (slot === 'context-menu' ? slot : 'button');
        const button = makeButton(kind, element.getAttribute('argument'));
        const text = ownText(element);
        if (text === '') return button;
        const alignment = kind === 'context-menu' ? 'Left' : 'Default';
        return button.add(new TextBlock({ text, ...PLAIN_TEXT }).attach({ margin: '4 8', alignment }));
      },
    }),
  }),
);

/** What is done to a whole template once all of it is compiled. */
export function completeTemplate(root: Bindable, element: Element): void {
  if (root instanceof Node && isSwitchedOn(element.getAttribute('hover-ports'))) addHoverPorts(root);
}
