/** Reads SVG path syntax, with B for arcs by centre, X to start a figure, and F, F0 and U for its flags. */
import { describeValue } from '../diagnostics/wording.js';
import { cosine, sine } from './angles.js';
import { SegmentType } from './enumerations.js';
import { PathFigure } from './path-figure.js';
import { PathSegment } from './path-segment.js';

/** The most characters that a path may have. */
export const LONGEST_PATH = 10_000_000;

const SEPARATORS = /[\s,]*/y;
const NUMBER = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/y;
const FLAG = /[01]/y;

class PathReader {
  readonly figures: PathFigure[] = [];
  readonly #text: string;
  readonly #isAlwaysFilled: boolean;
  #index = 0;
  /** The figure being read. It joins `figures` with its first move, which may follow its flags. */
  #figure: PathFigure;
  #x = 0;
  #y = 0;
  #subpathX = 0;
  #subpathY = 0;
  #isRelative = false;

  constructor(text: string, isAlwaysFilled: boolean) {
    this.#text = text;
    this.#isAlwaysFilled = isAlwaysFilled;
    this.#figure = new PathFigure(0, 0, isAlwaysFilled);
    while (this.#peek() !== '') this.#readCommand();
  }

  get #hasStarted(): boolean {
    return this.figures.at(-1) === this.#figure;
  }

  #peek(): string {
    SEPARATORS.lastIndex = this.#index;
    SEPARATORS.test(this.#text);
    this.#index = SEPARATORS.lastIndex;
    return this.#text.charAt(this.#index);
  }

  #hasNumber(): boolean {
    return /[\d.+-]/.test(this.#peek());
  }

  #fail(expected: string): never {
    const found = this.#peek() === '' ? 'the end' : describeValue(this.#text.slice(this.#index, this.#index + 12));
    throw new SyntaxError(
      `The path ${describeValue(this.#text)} needs ${expected} at character ${this.#index + 1}, not ${found}.`,
    );
  }

  #number(pattern = NUMBER): number {
    this.#peek();
    pattern.lastIndex = this.#index;
    const value = Number(pattern.exec(this.#text)?.[0]);
    if (!Number.isFinite(value)) this.#fail(pattern === FLAG ? 'a flag, 0 or 1,' : 'a finite number');
    this.#index = pattern.lastIndex;
    return value;
  }

  #point(): [number, number] {
    return [this.#number() + (this.#isRelative ? this.#x : 0), this.#number() + (this.#isRelative ? this.#y : 0)];
  }

  /** The control point that carries on smoothly from a curve of the same type, if the last segment was one. */
  #reflection(type: SegmentType): [number, number] {
    const last = this.#figure.segments.last();
    if (last?.type !== type || last.isClosed) return [this.#x, this.#y];
    const isCubic = type === SegmentType.Bezier;
    return [
      2 * this.#x - (isCubic ? last.point2X : last.point1X),
      2 * this.#y - (isCubic ? last.point2Y : last.point1Y),
    ];
  }

  #moveTo(x: number, y: number): void {
    if (this.#hasStarted) this.#figure.add(new PathSegment(SegmentType.Move, x, y));
    else this.figures.push(Object.assign(this.#figure, { startX: x, startY: y }));
    this.#x = this.#subpathX = x;
    this.#y = this.#subpathY = y;
  }

  #add(segment: PathSegment): void {
    if (!this.#hasStarted) this.#moveTo(this.#x, this.#y);
    this.#figure.add(segment);
    const isArc = segment.type === SegmentType.Arc;
    const endAngle = segment.startAngle + segment.sweepAngle;
    this.#x = isArc ? segment.centerX + segment.radiusX * cosine(endAngle) : segment.endX;
    this.#y = isArc ? segment.centerY + segment.radiusY * sine(endAngle) : segment.endY;
  }

  #readCommand(): void {
    const letter = this.#peek();
    if (!/[mlhvcsqtabzxfu]/i.test(letter)) this.#fail('a command letter');
    this.#index++;
    const command = letter.toUpperCase();
    this.#isRelative = letter !== command;
    if (command === 'X') {
      this.#figure = new PathFigure(0, 0, this.#isAlwaysFilled);
    } else if (command === 'F') {
      this.#figure.isFilled = true;
      if (this.#hasNumber()) this.#figure.isEvenOdd = this.#number(FLAG) === 0;
    } else if (command === 'U') {
      this.#figure.isShadowed = false;
    } else if (command === 'Z') {
      this.#figure.segments.last()?.close();
      this.#x = this.#subpathX;
      this.#y = this.#subpathY;
    } else {
      if (command === 'M') this.#moveTo(...this.#point());
      else this.#add(this.#readSegment(command));
      while (command !== 'B' && this.#hasNumber()) this.#add(this.#readSegment(command));
    }
  }

  #readSegment(command: string): PathSegment {
    switch (command) {
      case 'H':
        return new PathSegment(SegmentType.Line, this.#number() + (this.#isRelative ? this.#x : 0), this.#y);
      case 'V':
        return new PathSegment(SegmentType.Line, this.#x, this.#number() + (this.#isRelative ? this.#y : 0));
      case 'C':
      case 'S': {
        const first = command === 'C' ? this.#point() : this.#reflection(SegmentType.Bezier);
        const second = this.#point();
        return new PathSegment(SegmentType.Bezier, ...this.#point(), ...first, ...second);
      }
      case 'Q':
      case 'T': {
        const control = command === 'Q' ? this.#point() : this.#reflection(SegmentType.QuadraticBezier);
        return new PathSegment(SegmentType.QuadraticBezier, ...this.#point(), ...control);
      }
      case 'A': {
        const ellipse = [Math.abs(this.#number()), Math.abs(this.#number()), this.#number()] as const;
        const flags = [this.#number(FLAG), this.#number(FLAG)] as const;
        return new PathSegment(SegmentType.SvgArc, ...this.#point(), ...ellipse, ...flags);
      }
      case 'B': {
        const start = [this.#number(), this.#number(), ...this.#point(), this.#number()] as const;
        return new PathSegment(SegmentType.Arc, ...start, this.#hasNumber() ? this.#number() : undefined);
      }
      default:
        return new PathSegment(SegmentType.Line, ...this.#point());
    }
  }
}

/** Reads the figures of a path, in time that is linear in its length, or says where the text goes wrong. */
export function readPath(text: string, isAlwaysFilled: boolean): PathFigure[] {
  if (typeof text !== 'string') throw new TypeError(`A path must be a string, not ${describeValue(text)}.`);
  if (text.length > LONGEST_PATH) {
    throw new RangeError(`A path may have ${LONGEST_PATH} characters at most, and this one has ${text.length}.`);
  }
  return new PathReader(text, isAlwaysFilled).figures;
}
