import { definitions } from '../../internals.js';
import type { Panel } from '../../panel.js';
import type { RowColumnDefinition } from './row-column-definition.js';

/** The definitions that a Table panel has, by index. Most rows and columns have none. */
export interface Definitions {
  readonly rows: (RowColumnDefinition | undefined)[];
  readonly columns: (RowColumnDefinition | undefined)[];
}

const NONE: readonly RowColumnDefinition[] = [];

/** All the row and column definitions of a panel. */
export function definitionsOf(panel: Panel): readonly RowColumnDefinition[] {
  const all = panel[definitions];
  return all ? [...all.rows, ...all.columns].filter((each) => each !== undefined) : NONE;
}
