import { GoMap } from '../collections/map.js';
import { describeValue } from '../diagnostics/wording.js';
import { forEachPanel } from '../objects/data-watching.js';
import { elements } from '../objects/internals.js';
import { isGroup, isLink, isPart } from '../objects/roles.js';
import { TextBlock } from '../objects/text/text-block.js';
import type { Group } from '../parts/group.js';
import type { Link } from '../parts/link/link.js';
import type { Part } from '../parts/part.js';
import { fontFor } from '../surface/fonts.js';
import type { Tokens } from '../surface/tokens.js';
import { DEFAULT_TEMPLATES } from './default-templates.js';
import type { Needs } from './engine.js';

interface TemplateOf {
  node: Part;
  group: Group;
  link: Link;
}

export type TemplateKind = keyof TemplateOf;

const SORTS = {
  node: {
    expected: 'a Node or a simple Part',
    fits: (value: unknown) => isPart(value) && !isLink(value) && !isGroup(value),
  },
  group: { expected: 'a Group', fits: isGroup },
  link: { expected: 'a Link', fits: isLink },
};

/** A diagram's templates for one sort of data, by category. Replacing them makes the parts afresh. */
export class Templates<Kind extends TemplateKind> {
  readonly #engine: Needs<'sync'>;
  readonly #kind: Kind;
  #map: GoMap<string, TemplateOf[Kind]>;

  constructor(engine: Needs<'sync'>, kind: Kind) {
    this.#engine = engine;
    this.#kind = kind;
    this.#map = DEFAULT_TEMPLATES[kind]() as GoMap<string, TemplateOf[Kind]>;
  }

  get map(): GoMap<string, TemplateOf[Kind]> {
    return this.#map;
  }
  set map(map: GoMap<string, TemplateOf[Kind]>) {
    if (!(map instanceof GoMap)) {
      throw new TypeError(`Diagram.${this.#kind}TemplateMap must be a go.Map, not ${describeValue(map)}.`);
    }
    if (map === this.#map) return;
    this.#map = map;
    this.#engine.sync.rebuild();
  }

  /** The template for data that has no category. */
  get plain(): TemplateOf[Kind] {
    return this.#map.get('')!;
  }
  set plain(template: TemplateOf[Kind]) {
    const { expected, fits } = SORTS[this.#kind];
    if (!fits(template))
      throw new TypeError(`Diagram.${this.#kind}Template must be ${expected}, not ${describeValue(template)}.`);
    if (template === this.plain) return;
    this.#map.set('', template);
    this.#engine.sync.rebuild();
  }

  /** Has the browser fetch and open the fonts of the plain template, which the first parts would otherwise wait for. */
  prepareFonts(tokens: Tokens): void {
    forEachPanel(this.plain, (panel) => {
      for (const each of panel[elements]) if (each instanceof TextBlock) fontFor(tokens.font(each.font));
    });
  }
}
