/** Tells the kinds of part apart without importing their classes, which folders above `parts` may not do. */
import type { Adornment } from '../parts/adornment.js';
import type { Group } from '../parts/group.js';
import type { Link } from '../parts/link/link.js';
import type { Node } from '../parts/node.js';
import type { Part } from '../parts/part.js';
import type { Panel } from './panel.js';
import type { Placeholder } from './placeholder.js';
import type { Shape } from './shape.js';

/** The {@link Role} bits of an object's class and its bases. */
const role = Symbol('role');

export enum Role {
  Panel = 1,
  Part = 2,
  Node = 4,
  Group = 8,
  Link = 16,
  Adornment = 32,
  Placeholder = 64,
  Shape = 128,
}

/** Gives a class its role, beside those of its bases. */
export function giveRole(type: { prototype: object }, bit: Role): void {
  const prototype = type.prototype as Player;
  prototype![role] = (prototype![role] ?? 0) | bit;
}

type Player = { [role]?: number } | null | undefined;

// Each reads the roles by itself, so that V8 optimises it for the few classes that it is asked about.
export const isPanel = (value: unknown): value is Panel => (((value as Player)?.[role] ?? 0) & Role.Panel) !== 0;
export const isPart = (value: unknown): value is Part => (((value as Player)?.[role] ?? 0) & Role.Part) !== 0;
export const isNode = (value: unknown): value is Node => (((value as Player)?.[role] ?? 0) & Role.Node) !== 0;
export const isGroup = (value: unknown): value is Group => (((value as Player)?.[role] ?? 0) & Role.Group) !== 0;
export const isLink = (value: unknown): value is Link => (((value as Player)?.[role] ?? 0) & Role.Link) !== 0;
export const isAdornment = (value: unknown): value is Adornment =>
  (((value as Player)?.[role] ?? 0) & Role.Adornment) !== 0;
export const isShape = (value: unknown): value is Shape => (((value as Player)?.[role] ?? 0) & Role.Shape) !== 0;
export const isPlaceholder = (value: unknown): value is Placeholder =>
  (((value as Player)?.[role] ?? 0) & Role.Placeholder) !== 0;
