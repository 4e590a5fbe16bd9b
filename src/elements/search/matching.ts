import type { Diagram } from '../../diagram/diagram.js';
import { asTree } from '../../model/model-kinds.js';
import type { Part } from '../../parts/part.js';
import { contentTest } from '../controls/fields.js';

/** The rows of a table in a node are this far down in its data. */
const DEPTH = 3;
const STYLING = /^(?:color|fill|stroke|figure)$/;

/** Neither case nor accents count. */
const fold = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

/** The parts that have every word of a query in some fields, or without any in their content, in reading order. */
export function findMatches(diagram: Diagram, query: string, fields: string[]): Part[] {
  const words = fold(query).match(/\S+/g);
  if (!words) return [];
  const isContent = contentTest(diagram.model);
  const textOf = (value: unknown, depth: number): string => {
    if (typeof value === 'string' || typeof value === 'number') return `${value} `;
    if (typeof value !== 'object' || !value || depth === 0) return '';
    const entries = Object.entries(value).filter(([field]) => isContent(field) && !STYLING.test(field));
    return entries.map(([, inner]) => textOf(inner, depth - 1)).join('');
  };
  const matches = (part: Part, fallback: unknown): boolean => {
    if (!part.data || !part.visible) return false;
    const content =
      fields.length > 0
        ? fields.map((field) => textOf(part.data[field], DEPTH)).join('')
        : textOf(part.data, DEPTH) || textOf(fallback, 0);
    const text = fold(content);
    return words.every((word) => text.includes(word));
  };
  // A node with nothing else to show has its key for a caption, and a link of a tree has no data of its own.
  return [
    ...[...diagram.nodes, ...diagram.parts].filter((part) => matches(part, part.key)),
    ...(asTree(diagram.model) ? [] : [...diagram.links].filter((link) => matches(link, null))),
  ].sort((a, b) => a.actualBounds.y - b.actualBounds.y || a.actualBounds.x - b.actualBounds.x || 0);
}
