/** The figures and arrowheads by name. The tables are filled on first use, so that importing this does nothing. */
import { GoMap } from '../../collections/map.js';
import { describeValue } from '../../diagnostics/wording.js';
import { Geometry } from '../../geometry/geometry.js';
import { arrowheads } from './arrowheads.js';
import { basicFigures } from './basic.js';
import { flowchartFigures } from './flowchart.js';
import type { FigureGenerator } from './generator.js';
import { logicGates } from './logic-gates.js';
import { polygons } from './polygons.js';
import { symbols } from './symbols.js';

export type { FigureGenerator };

/** Names are looked up in any letter case, and a name defined again in another case replaces the first. */
class NameTable<T> {
  readonly #values: Map<string, T>;

  constructor(values: Record<string, T>) {
    this.#values = new Map(Object.entries(values));
  }

  get(name: string): T | undefined {
    return this.#values.get(name) ?? this.#values.get(this.#spellingsOf(name)[0]);
  }

  set(name: string, value: T): void {
    definitionCount++;
    for (const spelling of [...this.#spellingsOf(name), name]) this.#values.set(spelling, value);
  }

  names(): Iterable<string> {
    return this.#values.keys();
  }

  snapshot(): GoMap<string, T> {
    const map = new GoMap<string, T>();
    for (const [name, value] of this.#values) map.set(name, value);
    return map;
  }

  #spellingsOf(name: string): string[] {
    return [...this.#values.keys()].filter((spelling) => spelling.toLowerCase() === name.toLowerCase());
  }
}

/** How many figures and arrowheads programs have defined. */
export let definitionCount = 0;

let builtIn: Set<FigureGenerator> | undefined;
let figureTable: NameTable<FigureGenerator> | undefined;
let arrowheadTable: NameTable<() => Geometry> | undefined;

function figures(): NameTable<FigureGenerator> {
  if (figureTable) return figureTable;
  const all = { ...basicFigures(), ...flowchartFigures(), ...polygons(), ...symbols(), ...logicGates() };
  builtIn = new Set(Object.values(all));
  return (figureTable = new NameTable(all));
}

const heads = (): NameTable<() => Geometry> => (arrowheadTable ??= new NameTable(arrowheads()));

function checkName(name: unknown, sort: string): void {
  if (typeof name === 'string' && name !== '' && name.toLowerCase() !== 'none') return;
  throw new TypeError(`The name of ${sort} must be a string other than "" and "None", not ${describeValue(name)}.`);
}

export const findFigure = (name: string): FigureGenerator | undefined => figures().get(name);

export const figureNames = (): Iterable<string> => figures().names();

export const figureGenerators = (): GoMap<string, FigureGenerator> => figures().snapshot();

/** Whether the generator is ours, and so depends only on the size and the two parameters. */
export const isBuiltInFigure = (generator: FigureGenerator): boolean => builtIn?.has(generator) ?? false;

/** A string names the figure to take the generator from. */
export function defineFigure(name: string, definition: string | FigureGenerator): void {
  checkName(name, 'a figure');
  const generator = typeof definition === 'string' ? findFigure(definition) : definition;
  if (typeof generator !== 'function') {
    throw new TypeError(
      `The figure "${name}" needs a function or the name of another figure, not ${describeValue(definition)}.`,
    );
  }
  figures().set(name, generator);
}

export const findArrowhead = (name: string): Geometry | undefined => (name === '' ? undefined : heads().get(name)?.());

export const arrowheadNames = (): Iterable<string> => heads().names();

export const arrowheadGeometries = (): GoMap<string, Geometry> =>
  heads()
    .snapshot()
    .map(({ value }) => value());

export function defineArrowhead(name: string, definition: Geometry | string): void {
  checkName(name, 'an arrowhead');
  const geometry = typeof definition === 'string' ? Geometry.parse(definition) : definition;
  if (!(geometry instanceof Geometry)) {
    throw new TypeError(`The arrowhead "${name}" needs a Geometry or a path, not ${describeValue(definition)}.`);
  }
  const frozen = geometry.copy().freeze();
  heads().set(name, () => frozen);
}
