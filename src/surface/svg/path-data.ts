import type { Geometry } from '../../geometry/geometry.js';
import { type Outline, traceOutline } from '../outlines.js';
import { decimal } from './svg-node.js';

/** The `d` attribute for an outline. */
export function pathData(geometry: Geometry, outline: Outline): string {
  const commands: string[] = [];
  const command =
    (letter: string) =>
    (...numbers: number[]): void =>
      void commands.push(letter + numbers.map((each) => decimal(each)).join(' '));
  traceOutline(geometry, outline, {
    moveTo: command('M'),
    lineTo: command('L'),
    quadraticCurveTo: command('Q'),
    bezierCurveTo: command('C'),
    closePath: command('Z'),
  });
  return commands.join('');
}
