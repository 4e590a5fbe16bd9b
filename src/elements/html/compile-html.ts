/** Compiles `<go-html>`. */
import * as kinds from '../../properties/kinds.js';
import { Affects, property } from '../../properties/property.js';
import { addBinding } from '../markup/bindings.js';
import { splitClauses } from '../markup/clauses.js';
import type { Context } from '../markup/context.js';
import { parseBindClause } from '../markup/parse-bind.js';
import { nodesIn } from '../markup/reading.js';
import { HtmlBlock, type HtmlContent, type HtmlField } from './html-block.js';
import { writerFor } from './html-targets.js';

/** Each bound value is a property of a class made for this markup, so it is copied and undone like any other. */
export function compileHtml(source: Element, context: Context): HtmlBlock {
  const fragment = document.createElement('template').content;
  const fields: HtmlField[] = [];
  const content: HtmlContent = { fragment, fields, act: context.host.act };
  class Block extends HtmlBlock {
    override readonly content = content;
  }
  const bindings: (() => void)[] = [];
  for (const node of nodesIn(source)) fragment.append(fragment.ownerDocument.importNode(node, true));
  for (const script of fragment.querySelectorAll('script')) {
    script.remove();
    context.complain(source, null, 'It cannot hold a <script>.');
  }
  const attempt = (element: Element, action: () => void): void => {
    try {
      action();
    } catch (cause) {
      context.complain(element, 'bind', cause);
    }
  };
  const declare = (element: HTMLElement, index: number, text: string): void => {
    const clause = parseBindClause(text);
    const { target, isTwoWay } = clause;
    const name = `${target}#${fields.length}`;
    if (isTwoWay && !element.localName.includes('-') && target !== 'value' && target !== 'checked')
      throw new RangeError('Only "value", "checked" and the properties of a custom element can be two-way.');
    fields.push({ name, index, write: writerFor(element, target), edited: isTwoWay ? target : null });
    property(kinds.anything, undefined, Affects.Size)(Block.prototype, name);
    bindings.push(() => addBinding(block, { ...clause, target: name }, element, context));
  };
  fragment.querySelectorAll<HTMLElement>('*').forEach((element, index) =>
    attempt(element, () => {
      for (const text of splitClauses(element.getAttribute('bind') ?? ''))
        attempt(element, () => declare(element, index, text));
    }),
  );
  // An object takes its defaults as it is made, so the properties come first.
  const block = new Block();
  for (const bind of bindings) bind();
  return block;
}
