/** Real input, sent through the browser's driver. Positions are client coordinates in an 800 by 600 window. */
import { executeServerCommand } from '@web/test-runner-commands';

export interface Position {
  readonly x: number;
  readonly y: number;
}

export type Button = 'left' | 'middle' | 'right';

export const isFirefox = navigator.userAgent.includes('Firefox');

async function send(device: string, ...steps: object[]): Promise<void> {
  await executeServerCommand(
    'input',
    steps.map((step) => ({ device, ...step })),
  );
}

const pixel = ({ x, y }: Position): Position => ({ x: Math.round(x), y: Math.round(y) });

export const mouse = {
  move: (to: Position, steps = 1) => send('mouse', { type: 'move', ...pixel(to), steps }),
  down: (button: Button = 'left') => send('mouse', { type: 'down', button }),
  up: (button: Button = 'left') => send('mouse', { type: 'up', button }),
  click: (at: Position, button: Button = 'left') => send('mouse', { type: 'click', ...pixel(at), button }),
  doubleClick: (at: Position) => send('mouse', { type: 'click', ...pixel(at), count: 2 }),
  wheel: (deltaX: number, deltaY: number) => send('mouse', { type: 'wheel', deltaX, deltaY }),
  drag: (from: Position, to: Position, steps = 4) =>
    send(
      'mouse',
      { type: 'move', ...pixel(from) },
      { type: 'down' },
      { type: 'move', ...pixel(to), steps },
      { type: 'up' },
    ),
};

export const keyboard = {
  down: (key: string) => send('keyboard', { type: 'down', key }),
  up: (key: string) => send('keyboard', { type: 'up', key }),
  type: (text: string) => send('keyboard', { type: 'type', key: text }),
  /** Presses a key or a chord, such as `Delete` or `Control+Shift+z`. */
  press(chord: string): Promise<void> {
    // Firefox's driver knows the space bar only by its character.
    const keys = chord.split(/\+(?=.)/).map((key) => (key === 'Space' ? ' ' : key));
    const downs = keys.map((key) => ({ type: 'down', key }));
    return send('keyboard', ...downs, ...keys.reverse().map((key) => ({ type: 'up', key })));
  },
};

/** Chromium aims a touch by the last frame that reached the screen, which on a busy machine lags behind the page. */
async function shown(): Promise<void> {
  for (let frames = 0; frames < 3; frames++) await new Promise(requestAnimationFrame);
}

/** Fingers are told apart by a number of the test's choosing. */
export const touch = {
  start: (at: Position, finger = 0) => shown().then(() => send('touch', { type: 'start', ...pixel(at), finger })),
  move: (to: Position, finger = 0) => send('touch', { type: 'move', ...pixel(to), finger }),
  end: (finger = 0) => send('touch', { type: 'end', finger }),
  tap: (at: Position) =>
    shown().then(() => send('touch', { type: 'start', ...pixel(at), finger: 0 }, { type: 'end', finger: 0 })),
};

/** Lets go of every button, key and finger. For `afterEach`, so that a failed test does not spoil the next. */
export async function releaseInput(): Promise<void> {
  await executeServerCommand('release-input');
}

/** The ratio outlasts the test file, so set it back to 1. */
export async function setPixelRatio(ratio: number): Promise<void> {
  await executeServerCommand('pixel-ratio', { ratio });
}

export interface MediaFeatures {
  'prefers-color-scheme'?: 'light' | 'dark';
  'prefers-reduced-motion'?: 'reduce' | 'no-preference';
  'prefers-contrast'?: 'more' | 'less' | 'no-preference';
  'forced-colors'?: 'active' | 'none';
}

/** Chromium only. The features outlast the test file; `setMedia({})` clears them. */
export async function setMedia(features: MediaFeatures): Promise<void> {
  await executeServerCommand('media', features);
}
