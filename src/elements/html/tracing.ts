/** Traces rendered HTML for exports and overviews. Only boxes, texts, pictures and lines come of it, and never markup. */
import { Geometry } from '../../geometry/geometry.js';
import { isReadable, sizeOfImage } from '../../surface/images.js';
import { type Area, plainPen, type Surface } from '../../surface/surface.js';

/** Draws a piece of the HTML, in the coordinates of its block. */
export type Stroke = (surface: Surface) => void;

const BOX = { naturalWidth: 1, naturalHeight: 1 };
const ACCENT = 'var(--go-accent, #3563e9)';
/** Where the baseline is below the middle of a line, as a share of the font's size. */
const BASELINE = 0.35;
/** How many points of an SVG shape are taken, at most. */
const MOST_POINTS = 200;
/** The characters of one text that are looked at. Each costs a question to the browser. */
const MOST_CHARACTERS = 5000;

const paintOf = (color: string): string | null => (/^(?:none|url|rgba\(0, 0, 0, 0\))/.test(color) ? null : color);

function shape(path: string, fill: string | null, stroke: string | null, width: number): Stroke {
  const geometry = Geometry.parse(path, true);
  return (surface) => surface.drawGeometry(geometry, fill, stroke ? plainPen(stroke, width) : null, BOX);
}

function box(area: Area, radius: number, fill: string | null, stroke: string | null = null, width = 0): Stroke {
  const [x, y, w, h] = [area.x + width / 2, area.y + width / 2, area.width - width, area.height - width];
  const r = Math.max(0, Math.min(radius, w / 2, h / 2));
  const arc = (across: number, down: number): string => (r > 0 ? `a${r} ${r} 0 0 1 ${across} ${down}` : '');
  const [a, d] = [w - 2 * r, h - 2 * r];
  const path = `M${x + r} ${y}h${a}${arc(r, r)}v${d}${arc(-r, r)}h${-a}${arc(-r, -r)}v${-d}${arc(r, -r)}z`;
  return shape(path, fill, stroke, width);
}

function line(text: string, { x, y, width, height }: Area, style: CSSStyleDeclaration, brush = style.color): Stroke {
  const fontSize = parseFloat(style.fontSize);
  const font = `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
  const letterSpacing = `${parseFloat(style.letterSpacing) || 0}px`;
  const setting = { font, fontSize, brush, letterSpacing, wordSpacing: '0px', direction: style.direction as 'ltr' };
  const shown = style.textTransform === 'uppercase' ? text.toUpperCase() : text;
  return (surface) => surface.drawText(shown, x, y + height / 2 + fontSize * BASELINE, width, setting, BOX);
}

/** What a form control shows, which the browser keeps out of the DOM. */
function control(element: Element, area: Area, style: CSSStyleDeclaration): Stroke[] | null {
  const { x, y, width, height } = area;
  const { type, checked, value, min, max, placeholder } = element as HTMLInputElement;
  const accent = style.accentColor === 'auto' ? ACCENT : style.accentColor;
  if (element.matches('meter, progress, input[type=range]')) {
    const share = (+value - +(min || 0)) / (+(max || 100) - +(min || 0));
    const track = { x, y: y + height / 2 - 3, width, height: 6 };
    return [box(track, 3, '#8884'), box({ ...track, width: width * share || 0 }, 3, accent)];
  }
  if (!element.matches('input, textarea, select')) return null;
  if (type === 'color') return [box(area, 2, value)];
  if (type === 'checkbox' || type === 'radio') {
    const radius = type === 'radio' ? width : 2;
    const tick = `X M${x + width / 4} ${y + height / 2}l${width / 5} ${height / 5} ${width / 3} ${-height / 2.4}`;
    return checked ? [box(area, radius, accent), shape(tick, null, 'white', 2)] : [box(area, radius, null, 'gray', 1)];
  }
  const chosen = element instanceof HTMLSelectElement ? (element.selectedOptions[0]?.label ?? '') : value;
  const text = type === 'password' ? '•'.repeat(value.length) : chosen || placeholder || '';
  if (!text) return [];
  const left = x + element.clientLeft + parseFloat(style.paddingLeft);
  const rise = type === 'textarea' ? parseFloat(style.fontSize) * 1.3 : height;
  return text.split('\n').map((row, index) => {
    const extent = measureText(row, style);
    return line(row, { x: left, y: y + index * rise, width: extent, height: rise }, style, chosen ? undefined : 'gray');
  });
}

let ruler: CanvasRenderingContext2D | undefined;

function measureText(text: string, style: CSSStyleDeclaration): number {
  ruler ??= document.createElement('canvas').getContext('2d')!;
  ruler.font = `${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
  return ruler.measureText(text).width;
}

/** The strokes for all that is in an element, which must not be turned. */
export function trace(root: HTMLElement): Stroke[] {
  const origin = root.getBoundingClientRect();
  const scale = origin.width / parseFloat(getComputedStyle(root).width) || 1;
  const local = ({ x, y, width, height }: Area): Area => ({
    x: (x - origin.x) / scale,
    y: (y - origin.y) / scale,
    width: width / scale,
    height: height / scale,
  });

  /** A stroke for each line into which the browser has broken a text. */
  const linesOf = (node: Text, style: CSSStyleDeclaration): Stroke[] => {
    const lines: Range[] = [];
    const brush = node.parentElement instanceof SVGElement ? style.fill : style.color;
    let top = NaN;
    for (const { index, 0: character } of node.data.slice(0, MOST_CHARACTERS).matchAll(/\S/gu)) {
      const range = new Range();
      range.setStart(node, index);
      range.setEnd(node, index + character.length);
      const { y, height } = range.getBoundingClientRect();
      if (Math.abs(y - top) < height / 2) lines.at(-1)!.setEnd(node, range.endOffset);
      else if (height > 0) top = (lines.push(range), y);
    }
    return lines.map((each) => line(`${each}`.replace(/\s+/g, ' '), local(each.getBoundingClientRect()), style, brush));
  };

  const outline = (element: SVGGeometryElement, style: CSSStyleDeclaration): Stroke => {
    const length = element.getTotalLength();
    const matrix = element.getScreenCTM()!;
    let last = new DOMPoint(NaN);
    const points = Array.from({ length: MOST_POINTS + 1 }, (_, index) => {
      const point = element.getPointAtLength((length * index) / MOST_POINTS);
      // A longer step than the path has room for is the start of another figure.
      const isJoined = Math.hypot(point.x - last.x, point.y - last.y) <= (length / MOST_POINTS) * 1.1;
      const { x, y } = local((last = point).matrixTransform(matrix) as DOMPoint & Area);
      return `${isJoined ? 'L' : 'M'}${x} ${y}`;
    });
    const zoom = style.vectorEffect === 'non-scaling-stroke' ? 1 : Math.hypot(matrix.a, matrix.b) / scale;
    return shape(points.join(''), paintOf(style.fill), paintOf(style.stroke), parseFloat(style.strokeWidth) * zoom);
  };

  const contentOf = (element: Element, area: Area, style: CSSStyleDeclaration): Stroke[] => {
    if (element instanceof SVGGeometryElement) return element.closest('defs') ? [] : [outline(element, style)];
    if (element instanceof HTMLImageElement || element instanceof HTMLCanvasElement) {
      const source = { x: 0, y: 0, ...sizeOfImage(element) };
      const canDraw = source.width * source.height > 0 && isReadable(element);
      return [canDraw ? (surface) => surface.drawImage(element, source, area) : box(area, 0, '#8884')];
    }
    const children =
      element instanceof HTMLSlotElement
        ? element.assignedNodes({ flatten: true })
        : [...(element.shadowRoot ?? element).childNodes];
    const ofChild = (child: Node): Stroke[] =>
      child instanceof Text ? linesOf(child, style) : child instanceof Element ? visit(child) : [];
    return control(element, area, style) ?? children.flatMap(ofChild);
  };

  const visit = (element: Element): Stroke[] => {
    const style = getComputedStyle(element);
    if (style.display === 'none' || style.visibility !== 'visible') return [];
    const area = local(element.getBoundingClientRect());
    const border = parseFloat(style.borderBottomWidth);
    const isRule = border > 0 && !parseFloat(style.borderLeftWidth);
    const radius =
      parseFloat(style.borderTopLeftRadius) * (style.borderTopLeftRadius.endsWith('%') ? area.width / 100 : 1);
    const [fill, edge] = [paintOf(style.backgroundColor), border > 0 ? paintOf(style.borderBottomColor) : null];
    const strokes = contentOf(element, area, style);
    const [opacity, clips] = [+style.opacity, style.overflowX !== 'visible' && area.width > 0];
    if (isRule) strokes.unshift(box({ ...area, y: area.y + area.height - border, height: border }, 0, edge));
    if (fill || (edge && !isRule)) strokes.unshift(box(area, radius, fill, isRule ? null : edge, isRule ? 0 : border));
    if (opacity === 1 && !clips) return strokes;
    const apart: Stroke = (surface) => {
      surface.enter(null);
      surface.fade(opacity);
      if (clips) surface.clipRect(area.x, area.y, area.width, area.height);
      for (const stroke of strokes) stroke(surface);
      surface.leave();
    };
    return [apart];
  };

  return visit(root);
}
