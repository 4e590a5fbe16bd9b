import { messageOf, reportProblem } from '../../diagnostics/problems.js';
import { didYouMean } from '../../diagnostics/wording.js';
import type { Diagram } from '../../diagram/diagram.js';
import { isAdornment, isGroup, isLink, isPart } from '../../objects/roles.js';
import type { Adornment } from '../../parts/adornment.js';
import type { Routing } from '../../parts/link/enumerations.js';
import type { Link } from '../../parts/link/link.js';
import type { Part } from '../../parts/part.js';
import type { HTMLInfo } from '../../tools/html-info.js';
import { HTML_SLOT } from '../html/html-layer.js';
import {
  defaultGroupTemplate,
  defaultLaneTemplates,
  defaultLinkTemplate,
  defaultNodeTemplate,
} from '../look/default-templates.js';
import { addChild, compile } from './compile.js';
import type { Context, ConverterUse, TemplateHost } from './context.js';
import { BUILT_IN_CONVERTERS, findConverter, inverseOf } from './converters.js';
import { addLegend } from './legends.js';
import { categoryOf, compilePopup } from './nested-slots.js';
import { fingerprint, isTemplate, unwrap } from './reading.js';
import { TEMPLATE_TAGS } from './tags.js';

/** The slots that hold one template for each category. */
const KINDS = {
  node: {
    tags: '<go-node> or <go-part>',
    fits: (part: Part) => !isLink(part) && !isGroup(part) && !isAdornment(part),
    makeDefault: defaultNodeTemplate,
  },
  link: { tags: '<go-link>', fits: isLink, makeDefault: defaultLinkTemplate },
  group: { tags: '<go-group>', fits: isGroup, makeDefault: defaultGroupTemplate },
};
type Kind = keyof typeof KINDS;

const POPUP_SLOTS = ['tooltip', 'context-menu'];
const SLOTS = [...Object.keys(KINDS), 'part', ...POPUP_SLOTS];
const EVERY_CHANGE = { subtree: true, childList: true, attributes: true, characterData: true };

/** Keeps a diagram's templates, legends, tooltip and context menu in step with the markup in its element. */
export class TemplateSlots {
  readonly #element: Element;
  readonly #diagram: Diagram;
  readonly #host: TemplateHost;
  readonly #observer: MutationObserver;
  /** For each slot, the markup that was last compiled. */
  readonly #compiled = new Map<string, string>();
  readonly #converterUses = new Map<string, ConverterUse[]>();
  readonly #categories = new Map<Kind, string[]>();
  /** The mistakes that were reported since the markup last changed. */
  readonly #reported = new Set<string>();
  /** The maps that were last made here, and those that are copies of another diagram's. */
  readonly #own = new Map<Kind, Diagram['nodeTemplateMap']>();
  readonly #borrowed = new WeakSet<object>();
  #popups: Record<string, Adornment | HTMLInfo | null> = {};
  #parts: Part[] = [];
  #routing: Routing | undefined;
  #isStale = true;

  /** `changed` is called when the markup has changed, and should lead to {@link update}. */
  constructor(element: Element, diagram: Diagram, host: TemplateHost, changed: () => void) {
    this.#element = element;
    this.#diagram = diagram;
    this.#host = host;
    this.#observer = new MutationObserver((records) => {
      if (!records.some(this.#isToMarkup)) return;
      this.#isStale = true;
      changed();
    });
    this.#observer.observe(element, EVERY_CHANGE);
    // The defaults go in at once, so that they never replace a template that a script has set.
    for (const kind of Object.keys(KINDS) as Kind[]) this.#updateKind(kind, []);
  }

  /** The routing of the links whose template names none. */
  get routing(): Routing | undefined {
    return this.#routing;
  }
  set routing(routing: Routing | undefined) {
    this.#isStale ||= routing !== this.#routing;
    this.#routing = routing;
  }

  /** Uses another diagram's templates for each kind that has none of its own here, or with null stops that. */
  borrow(lender: Diagram | null): void {
    for (const kind of Object.keys(KINDS) as Kind[]) {
      const name = `${kind}TemplateMap` as 'nodeTemplateMap';
      const own = this.#own.get(kind)!;
      const present = this.#diagram[name];
      const isScripted = present === own ? !installed.has(own.get('')!) : !this.#borrowed.has(present);
      if (isScripted || this.#categories.get(kind)!.length > 0) continue;
      const wanted = lender?.[name] ?? own;
      if (wanted.count === present.count && wanted.all(({ key, value }) => present.get(key) === value)) continue;
      this.#diagram[name] = lender ? wanted.copy() : own;
      if (lender) this.#borrowed.add(this.#diagram[name]);
    }
  }

  /** Compiles the slots whose markup has changed, and answers whether there were any. */
  update(): boolean {
    if (!this.#observer.takeRecords().some(this.#isToMarkup) && !this.#isStale) return false;
    this.#isStale = false;
    const before = [...this.#compiled.values()];
    const children = [...this.#element.children];
    const inSlot = (slot: string): Element[] => children.filter((child) => child.slot === slot);
    for (const slot of POPUP_SLOTS) this.#updatePopup(slot, inSlot(slot));
    for (const kind of Object.keys(KINDS) as Kind[]) this.#updateKind(kind, inSlot(kind));
    this.#updateParts(inSlot('part'));
    for (const child of children) {
      if (SLOTS.includes(child.slot) || !unwrap(child).some((each) => TEMPLATE_TAGS.has(each.localName))) continue;
      this.#complain(
        child,
        'slot',
        `A template needs one of the slots ${SLOTS.join(', ')}.${child.slot && didYouMean(child.slot, SLOTS)}`,
      );
    }
    return [...this.#compiled.values()].some((markup, index) => markup !== before[index]);
  }

  /** Reports the converters that are named but missing. Call it when a script has had the time to set them. */
  checkConverters(): void {
    const { converters } = this.#host;
    for (const { element, name, needsInverse } of [...this.#converterUses.values()].flat()) {
      const converter = findConverter(name, converters);
      const hint = didYouMean(name, Object.keys({ ...BUILT_IN_CONVERTERS, ...converters }));
      if (!converter) this.#complain(element, 'bind', `There is no converter "${name}".${hint}`);
      else if (needsInverse && !inverseOf(converter)) {
        this.#complain(element, 'bind', `For two-way, the converter "${name}" must be { convert, inverse }.`);
      }
    }
  }

  /** Has the legends read the `modelData` of a new model. */
  modelReplaced(): void {
    for (const part of this.#parts) part.updateTargetBindings();
  }

  /** The HTML that nodes show is a child of the element too, but is no markup. */
  readonly #isToMarkup = ({ target }: MutationRecord): boolean =>
    (target instanceof Element ? target : target.parentElement)?.closest(`[slot=${HTML_SLOT}]`)?.parentNode !==
    this.#element;

  readonly #complain = (element: Element, attribute: string | null, reason: unknown): void => {
    const message = `<${element.localName}${attribute === null ? '' : ` ${attribute}`}>: ${messageOf(reason)}`;
    if (this.#reported.has(message)) return;
    this.#reported.add(message);
    reportProblem(this.#diagram, { message, cause: element, severity: 'error' });
  };

  /** The context in which to compile a slot, or null if neither its markup nor what else it depends on has changed. */
  #begin(slot: string, slotted: Element[], ...dependencies: unknown[]): Context | null {
    const watch = (each: Element): void => {
      if (isTemplate(each)) this.#observer.observe(each.content, EVERY_CHANGE);
    };
    const markup = JSON.stringify([slotted.map((each) => fingerprint(each, watch)), dependencies]);
    const known = this.#compiled.get(slot);
    if (markup === known) return null;
    if (known !== undefined) this.#reported.clear();
    this.#compiled.set(slot, markup);
    const converterUses: ConverterUse[] = [];
    this.#converterUses.set(slot, converterUses);
    return {
      host: this.#host,
      complain: this.#complain,
      converterUses,
      slot,
      parent: null,
      itemHolder: null,
      backdrop: null,
    };
  }

  #updatePopup(slot: string, slotted: Element[]): void {
    const context = this.#begin(slot, slotted);
    if (!context) return;
    const old = this.#popups[slot];
    const popup = slotted.length > 0 ? compilePopup(slotted[0], context, { compile, addChild }) : null;
    for (const extra of slotted.slice(1))
      this.#complain(extra, 'slot', 'This slot takes one child. Put several in a <template>.');
    this.#popups = { ...this.#popups, [slot]: popup };
    if (slot === 'context-menu' && (popup || old)) this.#diagram.contextMenu = popup;
  }

  #updateKind(kind: Kind, slotted: Element[]): void {
    const routing = kind === 'link' ? this.#routing : undefined;
    const popups = POPUP_SLOTS.map((slot) => (this.#popups[slot] ? this.#compiled.get(slot) : null));
    const context = this.#begin(kind, slotted, routing, popups);
    if (!context) return;
    const { tags, fits, makeDefault } = KINDS[kind];
    const fresh = new Map<string, [Part, Element?]>();
    for (const each of slotted) {
      for (const root of unwrap(each)) {
        const template = compile(root, context);
        if (isPart(template) && fits(template)) fresh.set(categoryOf(each, root), [template, root]);
        else if (template) this.#complain(root, null, `The slot "${kind}" takes a ${tags}.`);
      }
    }
    const name = `${kind}TemplateMap` as 'nodeTemplateMap';
    const templates = (this.#borrowed.has(this.#diagram[name]) ? this.#own.get(kind)! : this.#diagram[name]).copy();
    for (const category of this.#categories.get(kind) ?? []) templates.delete(category);
    const isOurs = !this.#categories.has(kind) || !templates.has('') || installed.has(templates.get('')!);
    this.#categories.set(kind, [...fresh.keys()]);
    if (!fresh.has('') && isOurs) fresh.set('', [makeDefault()]);
    if (kind === 'group') {
      for (const [key, value] of defaultLaneTemplates()) {
        if (!fresh.has(key) && (!templates.has(key) || installed.has(templates.get(key)!))) fresh.set(key, [value]);
      }
    }
    for (const [category, [template, root]] of fresh) {
      if (routing !== undefined && !root?.hasAttribute('routing')) (template as Link).routing = routing;
      template.toolTip ??= this.#popups.tooltip ?? null;
      template.contextMenu ??= this.#popups['context-menu'] ?? null;
      installed.add(template);
      templates.set(category, template);
    }
    this.#own.set(kind, templates);
    this.#diagram[name] = templates;
  }

  #updateParts(slotted: Element[]): void {
    const context = this.#begin('part', slotted);
    if (!context) return;
    const diagram = this.#diagram;
    for (const part of this.#parts) diagram.remove(part);
    this.#parts = slotted.flatMap(unwrap).flatMap((root) => addLegend(diagram, root, context) ?? []);
  }
}

/** The templates that came from markup or from the default look, and not from a script. */
const installed = new WeakSet<Part>();
