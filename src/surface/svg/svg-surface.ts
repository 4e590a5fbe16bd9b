import type { BrushLike } from '../../color/brush.js';
import { type Geometry, GeometryType } from '../../geometry/geometry.js';
import type { GraphObject } from '../../objects/graph-object.js';
import { isVisibleBrush } from '../brushes.js';
import { DrawingState } from '../drawing-state.js';
import { sizeOfImage } from '../images.js';
import { type Outline, outlinesOf } from '../outlines.js';
import type { Area, BrushBox, Pen, Shadow, Surface, TextStyle } from '../surface.js';
import { pathData } from './path-data.js';
import { type Attributes, decimal, SvgNode } from './svg-node.js';
import { type SvgSettings, SvgStyles } from './svg-styles.js';

/** Is told of each object once it is drawn, and gives the node that is to show it. */
export type Finisher = (object: GraphObject, node: SvgNode) => SvgNode;

/** What lies between an `enter` and its `leave`. */
interface Level {
  readonly object: GraphObject | null;
  readonly state: DrawingState;
  readonly group: SvgNode;
  /** Where drawing goes: the group, or one within it if a transform or a clip has come too late for that. */
  target: SvgNode;
  /** The transform of the target alone. */
  local: DrawingState;
}

function levelFor(object: GraphObject | null): Level {
  const group = new SvgNode('g');
  return { object, state: new DrawingState(), group, target: group, local: new DrawingState() };
}

function writeTransform({ target, local: { a, b, c, d, e, f } }: Level): void {
  const shift = `${decimal(e)} ${decimal(f)}`;
  if (a !== 1 || b !== 0 || c !== 0 || d !== 1) {
    target.setAttribute('transform', `matrix(${[a, b, c, d].map((each) => decimal(each, 1e9)).join(' ')} ${shift})`);
  } else if (shift !== '0 0') target.setAttribute('transform', `translate(${shift})`);
}

/** Builds a tree of SVG nodes, with a group for each object. */
export class SvgSurface implements Surface {
  readonly detail: number;
  readonly #styles: SvgStyles;
  readonly #settings: SvgSettings;
  readonly #finish: Finisher;
  readonly #outer: Level[] = [];
  readonly #sharedImages = new Map<CanvasImageSource, string>();
  /** By the figure of a path, which the shapes of one kind and size share. */
  readonly #paths = new Map<Outline, string>();
  #level = levelFor(null);

  constructor(settings: SvgSettings, finish: Finisher, detail = Infinity) {
    this.#settings = settings;
    this.#styles = new SvgStyles(settings);
    this.#finish = finish;
    this.detail = detail;
  }

  /** All that was drawn, after the definitions that it needs. */
  get nodes(): SvgNode[] {
    const { node } = this.#styles.definitions;
    return (node.children.length > 0 ? [node] : []).concat(this.#level.group.children);
  }

  visibleArea(): null {
    return null;
  }

  enter(object: GraphObject | null): void {
    const level = levelFor(object);
    level.state.copyFrom(this.#level.state);
    this.#outer.push(this.#level);
    this.#level = level;
  }

  leave(): void {
    const { object, group } = this.#level;
    writeTransform(this.#level);
    this.#level = this.#outer.pop()!;
    const { target } = this.#level;
    if (object) target.appendChild(this.#finish(object, group));
    else if (!group.hasAttributes()) for (const child of group.children) target.appendChild(child);
    else if (group.children.length > 0) target.appendChild(group);
  }

  translate(x: number, y: number): void {
    this.transform(1, 0, 0, 1, x, y);
  }

  transform(a: number, b: number, c: number, d: number, e: number, f: number): void {
    this.#unusedGroup();
    this.#level.state.transform(a, b, c, d, e, f);
    this.#level.local.transform(a, b, c, d, e, f);
  }

  fade(opacity: number): void {
    this.#level.state.opacity *= opacity;
  }

  filter(css: string): void {
    this.#unusedGroup().setAttribute('filter', css);
  }

  castShadow(shadow: Shadow | null): void {
    this.#level.state.shadow = shadow;
  }

  clipRect(x: number, y: number, width: number, height: number): void {
    this.#clip(new SvgNode('rect', { x, y, width, height }));
  }

  clipGeometry(geometry: Geometry): void {
    const outlines = outlinesOf(geometry);
    const d = outlines.map((outline) => pathData(geometry, outline)).join('');
    this.#clip(new SvgNode('path', { d, 'clip-rule': outlines[0]?.isEvenOdd ? 'evenodd' : undefined }));
  }

  fillRect(x: number, y: number, width: number, height: number, brush: BrushLike, box: BrushBox): void {
    if (!isVisibleBrush(brush)) return;
    const area = { x, y, width, height };
    this.#add('rect', { ...area, ...this.#fill(brush, box), filter: this.#shadow(area, 0) });
  }

  drawGeometry(geometry: Geometry, fill: BrushLike, pen: Pen | null, box: BrushBox): void {
    const stroke = this.#styles.stroke(pen, box, this.#level.state.opacity);
    for (const outline of outlinesOf(geometry)) {
      const d = this.#paths.get(outline) ?? pathData(geometry, outline);
      if (geometry.type === GeometryType.Path) this.#paths.set(outline, d);
      const fills = outline.isFilled && isVisibleBrush(fill);
      if (d === '' || (!fills && !stroke.stroke)) continue;
      const spread = fills ? 0 : (pen!.strokeWidth * pen!.strokeMiterLimit) / 2;
      const filter = outline.isShadowed ? this.#shadow(geometry.bounds, spread) : undefined;
      const inside = fills && { ...this.#fill(fill, box), 'fill-rule': outline.isEvenOdd ? 'evenodd' : undefined };
      const isApart = inside && filter && stroke.stroke;
      if (isApart) this.#add('path', { d, ...inside, filter });
      this.#add('path', { d, fill: 'none', ...stroke, ...(!isApart && { ...inside, filter }) });
    }
  }

  drawLine(x1: number, y1: number, x2: number, y2: number, pen: Pen, box: BrushBox): void {
    const stroke = this.#styles.stroke(pen, box, this.#level.state.opacity);
    const bounds = { x: Math.min(x1, x2), y: Math.min(y1, y2), width: Math.abs(x2 - x1), height: Math.abs(y2 - y1) };
    if (stroke.stroke) this.#add('line', { x1, y1, x2, y2, ...stroke, filter: this.#shadow(bounds, pen.strokeWidth) });
  }

  drawText(text: string, x: number, y: number, width: number, style: TextStyle, box: BrushBox): void {
    this.#add('text', {
      x,
      y,
      ...this.#styles.text(style),
      ...this.#fill(style.brush, box),
      filter: this.#shadow({ x, y, width, height: 0 }, 1.5 * style.fontSize),
      'xml:space': /^\s|\s(\s|$)|\t/.test(text) ? 'preserve' : undefined,
    }).textContent = text;
  }

  drawImage(image: CanvasImageSource, source: Area, target: Area): void {
    const href = this.#styles.addressOf(image);
    if (href === '') return;
    const size = sizeOfImage(image);
    const scaleX = target.width / source.width;
    const scaleY = target.height / source.height;
    const x = target.x - source.x * scaleX;
    const y = target.y - source.y * scaleY;
    const filter = this.#shadow(target, 0);
    const opacity = this.#opacity();
    this.enter(null);
    if (filter) this.filter(filter);
    if (source.x > 0 || source.y > 0 || source.width < size.width || source.height < size.height) {
      this.clipRect(target.x, target.y, target.width, target.height);
    }
    if (this.#settings.sharesImages && href.startsWith('data:')) {
      const shared =
        this.#sharedImages.get(image) ??
        this.#styles.definitions.define(new SvgNode('image', { href, ...size, preserveAspectRatio: 'none' }));
      this.#sharedImages.set(image, shared);
      this.transform(scaleX, 0, 0, scaleY, x, y);
      this.#add('use', { href: shared, opacity });
    } else {
      const place = { x, y, width: size.width * scaleX, height: size.height * scaleY };
      this.#add('image', { href, ...place, preserveAspectRatio: 'none', opacity });
    }
    this.leave();
  }

  drawUnloadedImage(href: string, target: Area, preserveAspectRatio: string): void {
    const filter = this.#shadow(target, 0);
    this.#add('image', { href, ...target, preserveAspectRatio, opacity: this.#opacity(), filter });
  }

  #add(tagName: string, attributes: Attributes): SvgNode {
    return this.#level.target.appendChild(new SvgNode(tagName, attributes));
  }

  #opacity(): number | undefined {
    const { opacity } = this.#level.state;
    return opacity < 1 ? opacity : undefined;
  }

  #fill(brush: BrushLike, box: BrushBox): Attributes {
    return this.#styles.fill(brush, box, this.#level.state.opacity);
  }

  #shadow(bounds: Area, spread: number): string | undefined {
    return this.#styles.shadow(this.#level.state, bounds, spread);
  }

  #clip(shape: SvgNode): void {
    this.#unusedGroup().setAttribute('clip-path', this.#styles.definitions.url(new SvgNode('clipPath', {}, shape)));
  }

  /** A group whose attributes will affect only what is drawn from now on. */
  #unusedGroup(): SvgNode {
    const level = this.#level;
    if (level.target.children.length > 0 || level.target.hasAttributes()) {
      writeTransform(level);
      level.target = level.target.appendChild(new SvgNode('g'));
      level.local = new DrawingState();
    }
    return level.target;
  }
}
