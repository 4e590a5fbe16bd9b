/** Tells the kinds of part apart without importing their classes, which folders above `parts` may not do. */
import type { Adornment } from '../parts/adornment.js';
import type { Group } from '../parts/group.js';
import type { Link } from '../parts/link/link.js';
import type { Node } from '../parts/node.js';
import type { Part } from '../parts/part.js';
import type { Panel } from './panel.js';
import type { Shape } from './shape.js';

/** A getter under this symbol gives the {@link Role} bits of an object's class and its bases. */
export const role = Symbol('role');

export enum Role {
  Object = 0,
  Panel = 1,
  Part = 2,
  Node = 4,
  Group = 8,
  Link = 16,
  Adornment = 32,
  Placeholder = 64,
  Shape = 128,
}

/** Whether a value is an object that has the role. */
export function hasRole(value: unknown, bit: Role): boolean {
  return (((value as { [role]?: number } | null | undefined)?.[role] ?? 0) & bit) !== 0;
}

export const isPanel = (value: unknown): value is Panel => hasRole(value, Role.Panel);
export const isPart = (value: unknown): value is Part => hasRole(value, Role.Part);
export const isNode = (value: unknown): value is Node => hasRole(value, Role.Node);
export const isGroup = (value: unknown): value is Group => hasRole(value, Role.Group);
export const isLink = (value: unknown): value is Link => hasRole(value, Role.Link);
export const isAdornment = (value: unknown): value is Adornment => hasRole(value, Role.Adornment);
export const isShape = (value: unknown): value is Shape => hasRole(value, Role.Shape);
