/** The attributes, and the tokens, that come from the tables in the source and not from doc comments. */
import { register } from 'node:module';
import { memberComments, parseSources } from './sources.mjs';

register('./typescript-hooks.mjs', import.meta.url);

const { Diagram, Palette } = await import('../../src/index.ts');
const { TEMPLATE_TAGS } = await import('../../src/elements/markup/tags.ts');
const { attributesOf } = await import('../../src/elements/markup/property-text.ts');
const { ROLE_TOKENS } = await import('../../src/elements/foundation/tokens.ts');

const comments = memberComments(['src/objects', 'src/parts', 'src/diagram'].flatMap(parseSources));

const BIND = {
  name: 'bind',
  type: { text: 'string' },
  description: 'Bindings, split by `;`. Each is `target[: source] [| converter] [two-way]`.',
};

/** An app can define more figures, arrowheads and panel types, and a list of flags is any string. */
function typeText({ name, choices, expected }) {
  if (name === 'boolean' || name === 'number') return name;
  if (!choices) return name === 'margin' || name === 'size' ? 'string | number' : 'string';
  const words = choices.map((choice) => `'${choice}'`);
  return [...words, ...(expected.startsWith('one of') ? [] : ['(string & {})'])].join(' | ');
}

function defaultText({ kind, initial }) {
  if (initial === undefined || initial === null || initial === '') return undefined;
  if (kind.name === 'enumeration') return kind.choices.find((choice) => kind.parse(choice) === initial);
  if (typeof initial !== 'object') return String(initial);
  return kind.name === 'choice' ? initial.name : initial.constructor.stringify?.(initial);
}

/** The class at or above `type` that documents a property. */
function documentedBy(type, name) {
  for (let each = type; each; each = Object.getPrototypeOf(each)) if (comments.has(`${each.name}.${name}`)) return each;
  throw new Error(`${type.name}.${name} is an attribute, so it needs a doc comment.`);
}

function simpleAttributes(type) {
  return [...attributesOf(type)].map(([name, spec]) => {
    const owner = documentedBy(type, spec.name).name;
    return {
      name,
      type: { text: typeText(spec.kind) },
      default: defaultText(spec),
      description: comments.get(`${owner}.${spec.name}`),
      inheritedFrom: { name: owner },
    };
  });
}

export const isTemplateTag = (tag) => TEMPLATE_TAGS.has(tag);

/** The attributes that a tag has besides those of its class. */
export function engineAttributes(tag) {
  if (tag === 'go-diagram') return simpleAttributes(Diagram);
  if (tag === 'go-palette') return simpleAttributes(Palette);
  const description = TEMPLATE_TAGS.get(tag);
  if (!description) return [];
  const own = Object.entries(description.attributes ?? {}).map(([name, { type = 'string', description }]) => ({
    name,
    type: { text: type },
    description,
  }));
  return [BIND, ...own, ...simpleAttributes(description.type)];
}

export const roleTokens = Object.entries(ROLE_TOKENS).map(([name, { initial, description }]) => ({
  name: `--go-${name}`,
  description,
  default: initial.replaceAll('--_', '--go-'),
}));
