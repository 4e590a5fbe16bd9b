/** Block arrows, card suits, clouds and other pictograms. */
import { Geometry } from '../../geometry/geometry.js';
import { Spot } from '../../geometry/spot.js';
import { detailed } from './flowchart.js';
import { type FigureGenerator, type Figures, oval, parameter, stretched, uniform } from './generator.js';

/** `parameter1` is the length of a head, and `parameter2` the thickness of the shaft. */
function blockArrow(axis: 'x' | 'y', hasStart: boolean, hasEnd: boolean): FigureGenerator {
  return (shape, width, height) => {
    const [length, breadth] = axis === 'x' ? [width, height] : [height, width];
    const room = hasStart && hasEnd ? length / 2 : length;
    const head = parameter(shape?.parameter1, Math.min(24, room / 2), room);
    const barb = (breadth - parameter(shape?.parameter2, breadth / 2, breadth)) / 2;
    const at = (main: number, cross: number): string => (axis === 'x' ? `${main} ${cross}` : `${cross} ${main}`);
    const end = (tip: number, neck: number): string[] => {
      const point = tip === neck ? [] : [at(neck, 0), at(tip, breadth / 2), at(neck, breadth)];
      return [at(neck, barb), ...point, at(neck, breadth - barb)];
    };
    const [before, after] = [hasStart ? head : 0, hasEnd ? head : 0];
    const geometry = Geometry.parse(`F M${[...end(length, length - after), ...end(0, before).reverse()].join(' L')}z`);
    // The default shaft is a share of the breadth, and so is the room for content in it.
    const [share, inset] = Number.isNaN(shape?.parameter2 ?? NaN) ? [0.25, 0] : [0, barb];
    const spot = (main: number, cross: number, mainOffset: number, crossOffset: number): Spot =>
      axis === 'x' ? new Spot(main, cross, mainOffset, crossOffset) : new Spot(cross, main, crossOffset, mainOffset);
    geometry.spot1 = spot(0, share, before, inset);
    geometry.spot2 = spot(1, 1 - share, 0 - after, 0 - inset);
    return geometry;
  };
}

export function symbols(): Figures {
  const arrow = blockArrow('x', false, true);
  return {
    Arrow: arrow,
    ArrowRight: arrow,
    ArrowLeft: blockArrow('x', true, false),
    ArrowUp: blockArrow('y', true, false),
    ArrowDown: blockArrow('y', false, true),
    DoubleEndArrow: blockArrow('x', true, true),
    Chevron: detailed(
      14,
      [1, 0, 1, 0],
      (w, h, d) => `F M0 0 H${w - d} L${w} ${h / 2} ${w - d} ${h} H0 L${d} ${h / 2}z`,
    ),
    Signpost: detailed(14, [0, 0, 1, 0], (w, h, d) => `F M0 0 H${w - d} L${w} ${h / 2} ${w - d} ${h} H0z`),
    Heart: stretched(
      'F M50 22 C54 8 63 0 75 0 C90 0 100 13 100 31 C100 58 70 76 50 100 C30 76 0 58 0 31 C0 13 10 0 25 0 C37 0 46 8 50 22z',
      [22, 24, 78, 64],
    ),
    Spade: stretched(
      'F M50 0 C68 22 100 36 100 60 C100 84 68 90 54 70 Q55 90 66 100 H34 Q45 90 46 70 C32 90 0 84 0 60 C0 36 32 22 50 0z',
      [22, 32, 78, 68],
    ),
    Club: stretched(
      'F M34 41 A24 24 0 0 1 26 24 A24 24 0 0 1 74 24 A24 24 0 0 1 66 41 Q71 38 77 38 A23 23 0 0 1 77 84 Q61 84 54 68 Q55 90 66 100 H34 Q45 90 46 68 Q39 84 23 84 A23 23 0 0 1 23 38 Q29 38 34 41z',
      [12, 45, 88, 68],
    ),
    Cloud: stretched(
      'F M20 100 C9 100 0 88 0 72 C0 57 7 46 17 44 C16 19 28 0 43 0 C54 0 63 9 67 24 C77 18 88 30 86 48 C94 51 100 61 100 74 C100 89 92 100 82 100z',
      [18, 32, 84, 92],
    ),
    SpeechBubble: detailed(
      10,
      [0, 0, 0, 1],
      (w, h, d) => `F M0 0 H${w} V${h - d} H${w * 0.45} L${w * 0.2} ${h} V${h - d} H0z`,
    ),
    Package: detailed(10, [0, 1, 0, 0], (w, h, d) => `F M0 0 H${w * 0.4} V${d} H${w} V${h} H0z X M0 ${d} H${w * 0.4}`),
    Cube: detailed(
      10,
      [0, 1, 1, 0],
      (w, h, d) =>
        `F M${d} 0 H${w} V${h - d} L${w - d} ${h} H0 V${d}z X M0 ${d} H${w - d} V${h} M${w - d} ${d} L${w} 0`,
    ),
    Actor: stretched(`F ${oval(50, 14, 22, 14)} X M50 28 V66 M0 42 H100 M8 100 L50 66 92 100`),
    Ring: uniform(stretched(`F ${oval(50, 50, 50)} M14 50 A36 36 0 0 0 86 50 A36 36 0 0 0 14 50z`, [25, 25, 75, 75])),
    ThickCross: stretched('F M34 0 H66 V34 H100 V66 H66 V100 H34 V66 H0 V34 H34z', [0, 34, 100, 66]),
    ThickX: stretched('F M20 0 L50 30 80 0 100 20 70 50 100 80 80 100 50 70 20 100 0 80 30 50 0 20z', [40, 40, 60, 60]),
    Lightning: stretched('F M44 0 H86 L58 38 H100 L18 100 38 56 H0z', [24, 39, 70, 55]),
  };
}
