import * as go from '../../src/core.js';
import { twoColors } from './pixels.js';

export const CELL = 100;
export const COLUMNS = 7;

const shape = (figure, init) => new go.Shape(figure, { width: 60, height: 44, fill: 'gold', ...init });
const text = (content, init) => new go.TextBlock(content, { font: '16px sans-serif', ...init });
const picture = (init) => new go.Picture({ element: twoColors(), width: 60, height: 50, ...init });
const part = (init, ...objects) => new go.Part(init).add(...objects);
const path = (geometryString, init) => new go.Shape({ geometryString, fill: 'teal', ...init });
const SHADOW = { isShadowed: true, shadowColor: 'black', shadowOffset: new go.Point(8, 5) };

/** Makers of one part each, which between them use everything that a surface can draw. */
export const FEATURES = {
  figure: () => part({}, shape('RoundedRectangle', { strokeWidth: 4 })),
  turned: () => part({ angle: 30, scale: 0.8 }, shape('Triangle', { strokeWidth: 5 })),
  dashes: () => part({}, shape('Ellipse', { strokeWidth: 4, strokeDashArray: [9, 7], strokeCap: 'round' })),
  joins: () => part({}, path('M0 40 L20 0 L40 40 L60 0', { strokeWidth: 8, strokeJoin: 'bevel' })),
  evenOdd: () => part({}, path('F0 M0 0 H60 V60 H0z M15 15 H45 V45 H15z X M0 70 Q30 50 60 70')),
  arcs: () => part({}, path('F M30 30 B20 270 30 30 30 30z X M0 70 A30 10 0 0 1 60 70')),
  linear: () => part({}, shape('Rectangle', { fill: new go.Brush('Linear', { 0: 'red', 1: 'blue' }) })),
  radial: () => part({}, shape('Ellipse', { fill: new go.Brush('Radial', { 0: 'white', 1: 'green' }) })),
  pattern: () => part({}, shape('Diamond', { fill: new go.Brush('Pattern', { pattern: twoColors() }) })),
  pathPattern: () =>
    part({}, shape('Ellipse', { fill: null, pathPattern: shape('Diamond', { width: 10, height: 10 }) })),
  opacity: () => part({ opacity: 0.5 }, shape('Rectangle', { strokeWidth: 10 }), shape('Ellipse', { fill: 'blue' })),
  shadow: () => new go.Part('Auto', SHADOW).add(shape('RoundedRectangle'), text('Shade')),
  turnedShadow: () => part({ ...SHADOW, angle: 90, scale: 1.2 }, shape('Triangle')),
  lineShadow: () => part(SHADOW, path('M0 0 H60', { strokeWidth: 6 })),
  pictureShadow: () => part(SHADOW, picture({ imageStretch: go.ImageStretch.UniformToFill })),
  filter: () => part({}, shape('Rectangle', { fill: 'red', filter: 'grayscale(100%)' })),
  wrapped: () => part({}, text('Some words that wrap', { width: 80, textAlign: 'center', background: 'pink' })),
  styled: () => part({}, text('Bold  it', { font: 'italic bold 20px serif', isUnderline: true, stroke: 'navy' })),
  spaced: () => part({}, text('a b c', { letterSpacing: '4px', wordSpacing: '6px', isStrikethrough: true })),
  rightToLeft: () => part({}, text('שלום עולם!', { width: 85 })),
  flipped: () => part({}, text('Mirror', { flip: go.Flip.Horizontal, font: 'bold 22px sans-serif' })),
  cutText: () => part({}, text('Overflowing', { width: 50, height: 11, wrap: go.Wrap.None, font: 'bold 20px serif' })),
  picture: () => part({}, picture({ imageStretch: go.ImageStretch.Uniform, flip: go.Flip.Horizontal, opacity: 0.6 })),
  cropped: () => part({}, picture({ sourceRect: new go.Rect(5, 0, 12, 10) })),
  clipping: () => new go.Part('Spot', { isClipping: true }).add(shape('Ellipse'), picture()),
  table: () =>
    new go.Part('Table', { defaultRowSeparatorStroke: 'red', defaultRowSeparatorStrokeWidth: 4 }).add(
      text('One', { margin: 5 }),
      text('Two', { row: 1, margin: 5 }),
    ),
  grid: () =>
    new go.Part('Grid', { width: 70, height: 70 }).add(
      new go.Shape('LineH', { strokeWidth: 2 }),
      new go.Shape('BarV', { fill: 'lime', interval: 2 }),
    ),
  token: () => part({}, shape('Rectangle', { fill: 'var(--test-fill, purple)' })),
};

/** The corner of a feature's cell. */
export const cellOf = (index) => new go.Point((index % COLUMNS) * CELL, Math.floor(index / COLUMNS) * CELL);

/** Adds a part for each feature, each in a cell of its own. */
export function addEveryFeature(diagram) {
  return Object.values(FEATURES).map((make, index) => {
    const made = Object.assign(make(), { position: cellOf(index).offset(6, 6) });
    diagram.add(made);
    return made;
  });
}
