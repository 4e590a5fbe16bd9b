import { messageOf, reportProblem } from '../../diagnostics/problems.js';
import { nearestSpelling } from '../../diagnostics/wording.js';
import type { Diagram } from '../../diagram/diagram.js';
import type { ObjectData } from '../../model/types.js';
import { splitClauses } from '../markup/clauses.js';
import { parseLayout } from '../markup/layouts.js';
import { type Assignment, parseOption } from '../markup/parse-options.js';
import { attributesOf, parseAs } from '../markup/property-text.js';
import { isForeignAttribute } from '../markup/reading.js';

/** Says what an attribute's text sets. What it throws, or passes to `complain`, is reported. */
export type Switch = (text: string, diagram: Diagram, complain: (reason: unknown) => void) => Assignment[];

export function assignments(owner: object, values: ObjectData): Assignment[] {
  return Object.entries(values).map(([name, value]) => ({ owner, name, value }));
}

const readOptions: Switch = (text, diagram, complain) =>
  splitClauses(text).flatMap((clause) => {
    try {
      return parseOption(clause, [diagram, diagram.toolManager]);
    } catch (cause) {
      complain(cause);
      return [];
    }
  });

const readLayout: Switch = (text, diagram, complain) =>
  text.trim() === '' ? [] : assignments(diagram, { layout: parseLayout(text, complain) });

/** An attribute is taken for a slip only if its length is this close to that of the one that it resembles. */
const MOST_SLIPPED_LETTERS = 2;

/** Applies an element's attributes to its diagram, and restores what an attribute had replaced when it goes. */
export class Settings {
  readonly #element: Element;
  readonly #diagram: Diagram;
  /** Where two attributes set one property, the later in this table wins. */
  readonly #switches = new Map<string, Switch>();
  readonly #known: readonly string[];
  readonly #read = new Map<string, { text: string; assignments: Assignment[] }>();
  /** By object and property, the assignment in force and the value from before the first one. */
  readonly #applied = new Map<ObjectData, Map<string, { assignment: Assignment; original: unknown }>>();

  /** `known` are all the attributes that the element has. */
  constructor(element: Element, diagram: Diagram, switches: Record<string, Switch>, known: readonly string[]) {
    this.#element = element;
    this.#diagram = diagram;
    this.#known = known;
    for (const [name, read] of Object.entries({ layout: readLayout, ...switches })) this.#switches.set(name, read);
    for (const [attribute, { name, kind }] of attributesOf(diagram)) {
      this.#switches.set(attribute, (text) => assignments(diagram, { [name]: parseAs(kind, text) }));
    }
    this.#switches.set('options', readOptions);
  }

  update(): void {
    const wanted = [...this.#switches].flatMap(([attribute, read]) =>
      this.#assignmentsOf(attribute, read).map((assignment) => ({ attribute, assignment })),
    );
    const winnerFor = (owner: object, name: string): Assignment | undefined =>
      wanted.findLast(({ assignment }) => assignment.owner === owner && assignment.name === name)?.assignment;
    for (const [owner, applied] of this.#applied) {
      for (const [name, { original }] of applied) {
        if (winnerFor(owner, name)) continue;
        applied.delete(name);
        owner[name] = original;
      }
      if (applied.size === 0) this.#applied.delete(owner);
    }
    for (const { attribute, assignment } of wanted) {
      if (winnerFor(assignment.owner, assignment.name) === assignment) this.#apply(attribute, assignment);
    }
  }

  /** Warns of attributes that look like a misspelling. Any other may belong to the page or to a framework. */
  checkSpelling(): void {
    for (const attribute of this.#element.getAttributeNames()) {
      if (this.#known.includes(attribute) || isForeignAttribute(attribute) || attribute in HTMLElement.prototype)
        continue;
      const nearest = nearestSpelling(attribute, this.#known);
      const isSlip =
        nearest?.[0] === attribute[0] && Math.abs(nearest.length - attribute.length) <= MOST_SLIPPED_LETTERS;
      if (isSlip) this.#complain(attribute, `There is no such attribute. Did you mean "${nearest}"?`, 'warning');
    }
  }

  #assignmentsOf(attribute: string, read: Switch): Assignment[] {
    const text = this.#element.getAttribute(attribute);
    if (text === null) {
      this.#read.delete(attribute);
      return [];
    }
    if (this.#read.get(attribute)?.text !== text) {
      const entry = { text, assignments: [] as Assignment[] };
      this.#read.set(attribute, entry);
      try {
        entry.assignments = read(text, this.#diagram, (reason) => this.#complain(attribute, reason));
      } catch (cause) {
        this.#complain(attribute, cause);
      }
    }
    return this.#read.get(attribute)!.assignments;
  }

  #apply(attribute: string, assignment: Assignment): void {
    const { owner, name, value } = assignment;
    const applied = this.#applied.get(owner) ?? new Map<string, { assignment: Assignment; original: unknown }>();
    const known = applied.get(name);
    if (known?.assignment === assignment) return;
    this.#applied.set(owner, applied.set(name, { assignment, original: known ? known.original : owner[name] }));
    try {
      owner[name] = value;
    } catch (cause) {
      this.#complain(attribute, cause);
    }
  }

  #complain(attribute: string, reason: unknown, severity: 'error' | 'warning' = 'error'): void {
    const message = `<${this.#element.localName} ${attribute}>: ${messageOf(reason)}`;
    reportProblem(this.#diagram, { message, cause: this.#element, severity });
  }
}
