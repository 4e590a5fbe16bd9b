/** Runs the analyzer on the elements, and keeps what is public. */
import { create } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { engineAttributes, isTemplateTag, roleTokens } from './engine-attributes.mjs';
import { parseSources, plainComment } from './sources.mjs';

const PLATFORM_MEMBERS = /^(#|\[|(connected|disconnected|attributeChanged|form\w+)Callback$)/;

const UPDATE_COMPLETE = {
  kind: 'field',
  name: 'updateComplete',
  type: { text: 'Promise<boolean>' },
  description: 'Settles once the data that was set, or that `src` is fetching, is laid out and painted.',
  readonly: true,
};

const isPublic = (member) =>
  !member.static && (member.privacy ?? 'public') === 'public' && !PLATFORM_MEMBERS.test(member.name);

/** Where a member comes from inside the package is no part of the interface. */
function tidy(item) {
  const { inheritedFrom: _inheritedFrom, ...rest } = item;
  return { ...rest, description: plainComment(item.description) || undefined };
}

/** The events' own doc comments start with their name. */
function describeEvent(event, classes) {
  const comment = plainComment(classes.get(event.type.text)?.description).replace(/^`[^`]+`: /, '');
  return {
    ...tidy(event),
    description: plainComment(event.description) || comment[0].toUpperCase() + comment.slice(1),
  };
}

function describeElement(declaration, classes) {
  const { tagName, members = [], attributes = [], events = [] } = declaration;
  const hasData = members.some(({ name }) => name === 'nodes');
  return {
    ...tidy(declaration),
    superclass: { name: 'LitElement', package: 'lit' },
    members: [...members.filter(isPublic).map(tidy), ...(hasData ? [UPDATE_COMPLETE] : [])],
    attributes: [...attributes.filter(({ fieldName }) => fieldName).map(tidy), ...engineAttributes(tagName)],
    events: events.filter(({ name }) => name?.startsWith('go-')).map((event) => describeEvent(event, classes)),
    cssProperties: isTemplateTag(tagName) ? undefined : [...(declaration.cssProperties ?? []), ...roleTokens],
  };
}

/** One module for each tag, at the path that registers it. */
export function analyze() {
  const { modules, schemaVersion } = create({ modules: parseSources('src/elements'), plugins: litPlugin() });
  const declarations = modules.flatMap((module) => module.declarations);
  const classes = new Map(declarations.map((declaration) => [declaration.name, declaration]));
  const elements = declarations.filter(({ tagName }) => tagName).map((each) => describeElement(each, classes));
  return {
    schemaVersion,
    readme: 'README.md',
    modules: elements.map((element) => {
      const path = `dist/elements/${element.tagName.replace('go-', '')}.js`;
      const declaration = { name: element.name, module: path };
      return {
        kind: 'javascript-module',
        path,
        declarations: [element],
        exports: [
          { kind: 'js', name: element.name, declaration },
          { kind: 'custom-element-definition', name: element.tagName, declaration },
        ],
      };
    }),
  };
}
