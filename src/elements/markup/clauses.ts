/** The syntax that `bind`, `options` and `layout` share: clauses split by semicolons. */
import { describeValue } from '../../diagnostics/wording.js';

const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);

/** The clauses that are not blank, trimmed. A semicolon in double quotes or in brackets does not end one. */
export function splitClauses(text: string): string[] {
  const clauses: string[] = [];
  const awaited: string[] = [];
  let start = 0;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    const closer = awaited.at(-1);
    if (character === closer) awaited.pop();
    else if (closer === '"') index += character === '\\' ? 1 : 0;
    else if (character === '"') awaited.push('"');
    else if (CLOSERS.has(character)) awaited.push(CLOSERS.get(character)!);
    else if (character === ';' && closer === undefined) {
      clauses.push(text.slice(start, index));
      start = index + 1;
    }
  }
  if (awaited.length > 0) {
    throw new SyntaxError(`${describeValue(text.slice(start).trim())} lacks a closing ${awaited.at(-1)}.`);
  }
  return [...clauses, text.slice(start)].map((clause) => clause.trim()).filter(Boolean);
}

/** What comes before the first separator and what comes after it, trimmed. Without one, the second is undefined. */
export function splitOnce(text: string, separator: string): [string, string | undefined] {
  const index = text.indexOf(separator);
  return index < 0 ? [text.trim(), undefined] : [text.slice(0, index).trim(), text.slice(index + 1).trim()];
}
