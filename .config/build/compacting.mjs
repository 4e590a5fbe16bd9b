/** Rewrites of our own modules that make the bundled scripts smaller and quicker, and that a minifier does not do. */
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** A member of an enumeration, as TypeScript writes it. */
const MEMBER = /^ +(\w+)\[\1\["(\w+)"\] = (\d+)\] = "\2";$/gm;

/** The values by "Enumeration.Member". A name that two modules use differently has none. */
function findMembers(folder) {
  const values = new Map();
  for (const file of readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.js'))) {
    for (const [, enumeration, member, value] of readFileSync(join(folder, file), 'utf8').matchAll(MEMBER)) {
      const name = `${enumeration}.${member}`;
      values.set(name, values.has(name) && values.get(name) !== value ? undefined : value);
    }
  }
  return values;
}

function* nodesBelow(node) {
  if (node.type) yield node;
  for (const child of Object.values(node)) if (typeof child === 'object' && child) yield* nodesBelow(child);
}

/** Puts numbers in place of the members of enumerations, and has each module use the same few private names. */
export function compacting(folder) {
  const members = findMembers(folder);
  return {
    name: 'compacting',
    transform(code, id) {
      if (!id.startsWith(resolve(folder))) return null;
      const privateNames = [];
      const textFor = ({ type, name, object, property, computed }) => {
        if (type === 'MemberExpression' && !computed) return members.get(`${object.name}.${property.name}`);
        if (type !== 'PrivateIdentifier') return undefined;
        if (!privateNames.includes(name)) privateNames.push(name);
        return `#p${privateNames.indexOf(name)}`;
      };
      const edits = [...nodesBelow(this.parse(code))].map((node) => [node, textFor(node)]).filter(([, text]) => text);
      edits.sort(([one], [other]) => other.start - one.start);
      return edits.reduce((all, [{ start, end }, text]) => all.slice(0, start) + text + all.slice(end), code);
    },
  };
}
