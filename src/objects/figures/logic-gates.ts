/** Logic gates, with their inputs on the left and their output at the middle of the right side. */
import { type FigureGenerator, type Figures, type Interior, oval, stretched } from './generator.js';

/** The path of a gate whose output is at this x. */
type Body = (tip: number) => string;

const BUBBLE_RADIUS = 8;

const shield = (back: number, tip: number): string =>
  `F M${back} 0 Q${tip - 26} 0 ${tip} 50 Q${tip - 26} 100 ${back} 100 Q${back + 30} 50 ${back} 0z`;

const and: Body = (tip) => `F M0 0 H${tip - 50} A50 50 0 0 1 ${tip - 50} 100 H0z`;
const or: Body = (tip) => shield(0, tip);
const xor: Body = (tip) => `${shield(12, tip)} X M0 0 Q30 50 0 100`;
const buffer: Body = (tip) => `F M0 0 L${tip} 50 0 100z`;

/** A gate and its negation. */
function pair(body: Body, interior: Interior): FigureGenerator[] {
  const bubble = oval(100 - BUBBLE_RADIUS, 50, BUBBLE_RADIUS);
  return [stretched(body(100), interior), stretched(`${body(100 - 2 * BUBBLE_RADIUS)} X F ${bubble}`, interior)];
}

export function logicGates(): Figures {
  const [AndGate, NandGate] = pair(and, [0, 15, 68, 85]);
  const [OrGate, NorGate] = pair(or, [16, 25, 62, 75]);
  const [XorGate, XnorGate] = pair(xor, [28, 25, 64, 75]);
  const [Buffer, Inverter] = pair(buffer, [0, 25, 42, 75]);
  return { AndGate, NandGate, OrGate, NorGate, XorGate, XnorGate, Buffer, Inverter };
}
