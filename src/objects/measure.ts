import { cosine, sine } from '../geometry/angles.js';
import { NO_SIZE, UNLIMITED_SIZE, ZERO_SIZE } from '../geometry/constants.js';
import { Stretch } from './enumerations.js';
import { type Frame, Room } from './frame.js';
import type { GraphObject } from './graph-object.js';
import { frame, measureContent, parent } from './internals.js';

const ALL_THE_ROOM = new Room();
/** The room that the last object to be measured has no more use for. */
let spareRoom: Room | null = null;

/** The object's stretch, or else its panel's default. */
export function stretchOf(object: GraphObject): Stretch {
  const own = object.stretch;
  const stretch = own === Stretch.Default ? (object[parent]?.defaultStretch ?? own) : own;
  return stretch === Stretch.Default ? Stretch.None : stretch;
}

export function stretchesAcross(stretch: Stretch): boolean {
  return stretch === Stretch.Fill || stretch === Stretch.Horizontal;
}

export function stretchesDown(stretch: Stretch): boolean {
  return stretch === Stretch.Fill || stretch === Stretch.Vertical;
}

/** Whether the object lies on its side, so that its own width runs down its panel. */
export function isSideways(object: GraphObject): boolean {
  return object.angle % 180 === 90;
}

/** Whether the object's `desiredSize` settles its extent along one axis of its panel. */
export function hasDesiredExtent(object: GraphObject, isVertical: boolean): boolean {
  const { width, height } = object.desiredSize;
  return !Number.isNaN(isVertical === isSideways(object) ? width : height);
}

/**
 * Gives an object its size. The arguments are in its panel's coordinates, and leave out its margin.
 * Along an axis that `stretch` names, the object takes exactly the room on offer, if that is finite.
 */
export function measure(
  object: GraphObject,
  width: number,
  height: number,
  stretch: Stretch = Stretch.None,
  minWidth = 0,
  minHeight = 0,
): void {
  const box = object[frame];
  const isFree = width === Infinity && height === Infinity && minWidth <= 0 && minHeight <= 0;
  const { desiredSize, minSize, maxSize } = box.traits;
  const isUnsized = desiredSize === NO_SIZE && minSize === ZERO_SIZE && maxSize === UNLIMITED_SIZE;
  const room = isFree && isUnsized ? ALL_THE_ROOM : roomFor(box, width, height, stretch, minWidth, minHeight);
  object[measureContent](room);
  if (room !== ALL_THE_ROOM) spareRoom = room;
  fitFrame(object);
}

function roomFor(
  box: Frame,
  width: number,
  height: number,
  stretch: Stretch,
  minWidth: number,
  minHeight: number,
): Room {
  const { angle } = box;
  const { scale, desiredSize, minSize, maxSize, outline } = box.traits;
  const sideways = angle === 90 || angle === 270;
  const offeredWidth = Math.max(0, (sideways ? height : width) / scale - outline);
  const offeredHeight = Math.max(0, (sideways ? width : height) / scale - outline);
  const fillsWidth = offeredWidth < Infinity && (sideways ? stretchesDown(stretch) : stretchesAcross(stretch));
  const fillsHeight = offeredHeight < Infinity && (sideways ? stretchesAcross(stretch) : stretchesDown(stretch));
  const fixedWidth = desiredSize.width >= 0 ? desiredSize.width : fillsWidth ? offeredWidth : NaN;
  const fixedHeight = desiredSize.height >= 0 ? desiredSize.height : fillsHeight ? offeredHeight : NaN;

  const room = spareRoom ?? new Room();
  spareRoom = null;
  room.minWidth = minSize.width || 0;
  room.minHeight = minSize.height || 0;
  room.maxWidth = maxSize.width >= 0 ? Math.max(maxSize.width, room.minWidth) : Infinity;
  room.maxHeight = maxSize.height >= 0 ? Math.max(maxSize.height, room.minHeight) : Infinity;
  const leastWidth = fixedWidth >= 0 ? fixedWidth : (sideways ? minHeight : minWidth) / scale - outline;
  const leastHeight = fixedHeight >= 0 ? fixedHeight : (sideways ? minWidth : minHeight) / scale - outline;
  room.minWidth = clamp(leastWidth, room.minWidth, room.maxWidth);
  room.minHeight = clamp(leastHeight, room.minHeight, room.maxHeight);
  if (fixedWidth >= 0) room.maxWidth = room.minWidth;
  if (fixedHeight >= 0) room.maxHeight = room.minHeight;
  room.width = clamp(offeredWidth, room.minWidth, room.maxWidth);
  room.height = clamp(offeredHeight, room.minHeight, room.maxHeight);
  return room;
}

/** Derives the size that an object takes in its panel from its natural size, stroke, scale and angle. */
export function fitFrame(object: GraphObject): void {
  const box = object[frame];
  const { angle } = box;
  const { scale, outline } = box.traits;
  // A number that is only passed on is shared, whereas the result of a sum takes memory.
  const isPlain = outline === 0 && scale === 1;
  const width = isPlain ? box.naturalWidth : (box.naturalWidth + outline) * scale;
  const height = isPlain ? box.naturalHeight : (box.naturalHeight + outline) * scale;
  if (angle === 0) {
    box.width = width;
    box.height = height;
    return;
  }
  const cos = Math.abs(cosine(angle));
  const sin = Math.abs(sine(angle));
  box.width = width * cos + height * sin;
  box.height = width * sin + height * cos;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(value, most));
}
