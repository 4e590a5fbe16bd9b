import { readdirSync, readFileSync } from 'node:fs';
import { ts } from '@custom-elements-manifest/analyzer';

/** The parsed TypeScript files in a folder, in a fixed order. */
export function parseSources(folder) {
  return readdirSync(folder, { recursive: true })
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`)
    .filter((path) => path.endsWith('.ts'))
    .sort()
    .map((path) => ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.ES2022, true));
}

/** A doc comment as one line of Markdown. */
export function plainComment(text = '') {
  return text
    .replace(/\{@link ([^}]+)\}/g, '`$1`')
    .replace(/\s*\n\s*/g, ' ')
    .trim();
}

/** The doc comment of each class member in the sources, by `Class.member`. */
export function memberComments(sources) {
  const comments = new Map();
  for (const declaration of sources.flatMap((source) => source.statements.filter(ts.isClassDeclaration))) {
    for (const member of declaration.members) {
      const comment = ts.getTextOfJSDocComment(member.jsDoc?.at(-1)?.comment);
      if (comment && member.name)
        comments.set(`${declaration.name.text}.${member.name.getText()}`, plainComment(comment));
    }
  }
  return comments;
}
