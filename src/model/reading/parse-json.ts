/** Parses JSON. Browsers word their syntax errors differently and some give no place, so the fault is found here. */
import { describeValue } from '../../diagnostics/wording.js';

const SPACE = /[ \t\r\n]*/y;
const SCALAR = /true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/y;
// eslint-disable-next-line no-control-regex -- JSON forbids these within a string
const STRING_PIECE = /[^"\\\0-\x1f]+|\\(["\\/bfnrt]|u[\da-fA-F]{4})/y;
/** The start of a token that the end of the text has cut off. */
const UNFINISHED = /^(-|\.|[eE][+-]?|t(ru?)?|f(a(ls?)?)?|n(ul?)?|\\(u[\da-fA-F]{0,3})?)?$/;

/** Where text that is not JSON first goes wrong, and what should have stood there. */
function findFault(text: string): [offset: number, expected: string] {
  let at = 0;
  const skip = (pattern: RegExp): boolean => {
    pattern.lastIndex = at;
    return pattern.test(text) && (at = pattern.lastIndex) >= 0;
  };
  const take = (character: string): boolean => skip(SPACE) && text[at] === character && ++at > 0;
  const finishString = (): boolean => {
    while (skip(STRING_PIECE));
    return text[at] === '"' && ++at > 0;
  };
  const inString = 'a closing quote or a valid escape';
  const closers: string[] = [];
  for (;;) {
    if (closers.at(-1) === '}') {
      if (!take('"')) return [at, 'a name in double quotes'];
      if (!finishString()) return [at, inString];
      if (!take(':')) return [at, 'a colon'];
    }
    const closer = take('{') ? '}' : take('[') ? ']' : '';
    if (closer && !take(closer)) {
      closers.push(closer);
      continue;
    }
    if (!closer && take('"')) {
      if (!finishString()) return [at, inString];
    } else if (!closer && !skip(SCALAR)) return [at, 'a value'];
    while (closers.length > 0 && take(closers.at(-1)!)) closers.pop();
    if (closers.length === 0) return (skip(SPACE), [at, 'nothing more']);
    if (!take(',')) return [at, `a comma or "${closers.at(-1)}"`];
  }
}

function describePlace(text: string, offset: number): string {
  let line = 1;
  let start = 0;
  for (const { index, 0: lineBreak } of text.slice(0, offset).matchAll(/\r\n?|\n/g)) {
    line++;
    start = index + lineBreak.length;
  }
  return `line ${line}, column ${offset - start + 1}`;
}

function describeFault(text: string): string {
  if (text.trim() === '') return 'The text is empty.';
  const [offset, expected] = findFault(text);
  const rest = text.slice(offset, offset + 20);
  if (expected !== 'nothing more' && UNFINISHED.test(rest)) {
    return `The text ends early, at ${describePlace(text, text.length)}. It may have been cut short.`;
  }
  const isAfterComma = /^[\]}]/.test(rest) && text.slice(0, offset).trimEnd().endsWith(',');
  const isMarkup = text.trimStart().startsWith('<');
  const hint = isAfterComma ? ' Remove the comma before it.' : isMarkup ? ' It looks like HTML or XML.' : '';
  const found = describeValue(/^(\w+|\/[/*]|`+|.)/su.exec(rest)?.[0]);
  return `The text is not JSON: at ${describePlace(text, offset)} there is ${found} instead of ${expected}.${hint}`;
}

/** Like JSON.parse, with an error that gives the cause, the line and the column. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new SyntaxError(describeFault(text), { cause });
  }
}
