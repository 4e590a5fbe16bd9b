import * as go from '../../src/core.js';
import { whenPainted } from '../../src/diagram/painted.js';

export { whenPainted };

const shown = [];

/** A diagram in a div of its own, which `removeDiagrams` takes down. */
export function diagramInPage(init = {}, { width = 400, height = 300, left = 0, type = go.Diagram } = {}) {
  const div = document.createElement('div');
  div.style.cssText = `position:fixed;top:0;left:${left}px;width:${width}px;height:${height}px`;
  document.body.append(div);
  const diagram = new type(div, { 'animationManager.isEnabled': false, ...init });
  shown.push([diagram, div]);
  return diagram;
}

/** Settings under which the view stays where it is put, with the document's origin at its corner. */
export const FREE_VIEW = { scrollMode: go.ScrollMode.Infinite, initialPosition: new go.Point(0, 0) };

export function removeDiagrams() {
  for (const [diagram, div] of shown.splice(0)) {
    diagram.div = null;
    div.remove();
  }
}

/** The pixels of a canvas or a loaded image, over white. */
export function pixelsOf(image) {
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
  context.fillStyle = 'white';
  context.fillRect(0, 0, image.width, image.height);
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height);
}

/** What a diagram's canvas shows once it is painted. */
export async function shownPixels(diagram) {
  await whenPainted(diagram);
  return pixelsOf(diagram.div.querySelector('canvas'));
}

export async function pixelsAt(url) {
  const image = Object.assign(new Image(), { src: url });
  await image.decode();
  return pixelsOf(image);
}

/** An SVG element as a browser draws the file. */
export const rasterise = (svg) =>
  pixelsAt(`data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(svg))}`);

export function colorAt({ data, width }, x, y) {
  return [...data.slice(4 * (y * width + x), 4 * (y * width + x) + 3)];
}

/** How many pixels differ by more than a tolerance in some channel. */
export function countDifferences(one, other, tolerance) {
  if (one.width !== other.width || one.height !== other.height) return Infinity;
  let count = 0;
  for (let i = 0; i < one.data.length; i += 4) {
    const differs = (channel) => Math.abs(one.data[i + channel] - other.data[i + channel]) > tolerance;
    if (differs(0) || differs(1) || differs(2)) count++;
  }
  return count;
}

/** How many pixels are not white. */
export function countInked({ data }) {
  let count = 0;
  for (let i = 0; i < data.length; i += 4) if (data[i] + data[i + 1] + data[i + 2] < 3 * 255) count++;
  return count;
}

/** A canvas of 20 by 10 whose left half is red and whose right half is blue. */
export function twoColors() {
  const canvas = Object.assign(document.createElement('canvas'), { width: 20, height: 10 });
  const context = canvas.getContext('2d');
  context.fillStyle = 'red';
  context.fillRect(0, 0, 10, 10);
  context.fillStyle = 'blue';
  context.fillRect(10, 0, 10, 10);
  return canvas;
}

/** Adds a part of some objects at a place. */
export function addPart(diagram, x, y, ...objects) {
  const part = new go.Part({ position: new go.Point(x, y) }).add(...objects);
  diagram.add(part);
  return part;
}
