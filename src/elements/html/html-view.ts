import { guarded } from '../../diagnostics/problems.js';
import { Point } from '../../geometry/point.js';
import type { ObjectData } from '../../model/types.js';
import type { GraphObject } from '../../objects/graph-object.js';
import { isEditable } from '../../tools/editing/transactions.js';
import type { Extent, HtmlBlock, HtmlField } from './html-block.js';
import { type Stroke, trace } from './tracing.js';

const BOX = 'position:absolute;top:0;left:0;display:grid;width:max-content;transform-origin:0 0;';

/** A copy of the HTML of a `<go-html>`, which shows the values of a block. */
export class HtmlView {
  readonly element = document.createElement('div');
  /** Holds the content in normal flow, and is as large as the block, so that content can fill it. */
  readonly #flow = this.element.appendChild(document.createElement('div'));
  readonly #elements: NodeListOf<HTMLElement>;
  /** What each field was last given, so that nothing overwrites a control that the user is typing in. */
  readonly #written = new Map<HtmlField, unknown>();
  #style = '';

  constructor(public block: HtmlBlock) {
    this.#flow.style.minWidth = '0';
    this.#flow.append(document.importNode(block.content.fragment, true));
    this.#elements = this.#flow.querySelectorAll('*');
    this.element.addEventListener('change', ({ target }) => this.#writeBack(target));
    this.element.addEventListener('click', ({ target }) => {
      const action = (target as Element).closest('[action]:not(form)');
      if (action && this.element.contains(action)) block.content.act(action.getAttribute('action')!, block);
    });
  }

  get extent(): Extent {
    return [this.element.offsetWidth, this.element.offsetHeight];
  }

  /** Takes the block's values and its room. `style` adds to what every view has. */
  fill(style = this.#style): void {
    const { block } = this;
    this.#style = style;
    this.element.style.cssText = `${BOX}${block.limits};${style}`;
    for (const field of block.content.fields) {
      const value: unknown = (block as ObjectData)[field.name];
      if (Object.is(value, this.#written.get(field))) continue;
      this.#written.set(field, value);
      guarded(block.diagram, 'Filling a <go-html>', () => field.write(this.#elements[field.index], value));
    }
  }

  /** What it looks like just now. */
  traced(): Stroke[] {
    const style = this.#style;
    this.fill('');
    const strokes = trace(this.element);
    this.fill(style);
    return strokes;
  }

  /** Lies over its block, in the coordinates of the viewport. */
  place(zIndex: number): void {
    const { block } = this;
    const diagram = block.diagram!;
    const { x, y } = diagram.transformDocToView(block.getDocumentPoint(new Point()));
    let opacity = block.layer!.opacity * diagram.opacity;
    let isPickable = block.layer!.pickable;
    for (let each: GraphObject | null = block; each; each = each.panel) {
      opacity *= each.opacity;
      isPickable &&= each.pickable;
    }
    this.fill(
      `transform:translate(${x}px,${y}px) rotate(${block.getDocumentAngle()}deg) scale(${block.getDocumentScale() * diagram.scale});` +
        `z-index:${zIndex};opacity:${opacity};pointer-events:${isPickable ? 'auto' : 'none'}`,
    );
    this.element.dataset.key = String(block.part!.key ?? '');
  }

  #writeBack(target: EventTarget | null): void {
    const { block } = this;
    const { diagram } = block;
    const fields = block.content.fields.filter((field) => field.edited && this.#elements[field.index] === target);
    if (!diagram || fields.length === 0) return;
    const edit = (): void => {
      for (const { name, edited } of fields) (block as ObjectData)[name] = (target as ObjectData)[edited!];
    };
    if (isEditable(diagram)) diagram.commit(edit, 'Edit');
    // Whatever the data has made of the edit, the control shows that.
    for (const field of fields) this.#written.set(field, (target as ObjectData)[field.edited!]);
    this.fill();
  }
}
