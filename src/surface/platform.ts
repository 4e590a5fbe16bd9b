/** Canvases and paths: the platform's own in a browser or a worker, and those of the optional peer in Node. */

const PEER = '@napi-rs/canvas';

/** The part of the peer that is used. Its classes mimic those of the DOM. */
interface CanvasPeer {
  createCanvas(width: number, height: number): HTMLCanvasElement;
  Image: typeof Image;
}

interface NodeProcess {
  cwd(): string;
  getBuiltinModule?(name: 'node:module'): { createRequire(from: string): (name: string) => unknown };
}

let peer: CanvasPeer | null | undefined;
let peerFailure: unknown;

function findPeer(): CanvasPeer | null {
  if (peer !== undefined) return peer;
  peer = null;
  // Bundlers follow `import` and `require`, and would pull a native module into a web page. They do not follow this.
  const { process } = globalThis as { process?: NodeProcess };
  try {
    const load = process?.getBuiltinModule?.('node:module').createRequire(import.meta.url ?? `${process.cwd()}/`);
    peer = (load?.(PEER) as CanvasPeer | undefined) ?? null;
  } catch (cause) {
    peerFailure = cause;
  }
  return peer;
}

function requirePeer(): CanvasPeer {
  const found = findPeer();
  if (found) return found;
  const message = `There is no canvas here. In Node 20.16 or later, install the optional peer: npm install ${PEER}`;
  throw new Error(message, { cause: peerFailure });
}

/** Whether this is a browser or one of its workers. A simulated DOM has a document, but cannot draw. */
export function hasNativeCanvas(): boolean {
  return typeof OffscreenCanvasRenderingContext2D === 'function';
}

/** Whether {@link createCanvas} and {@link createPath} work here. */
export function canDraw(): boolean {
  return hasNativeCanvas() || findPeer() !== null;
}

/** A blank canvas. Outside a page it is not an element, and has only what drawing needs. */
export function createCanvas(width: number, height: number): HTMLCanvasElement {
  if (!hasNativeCanvas()) return requirePeer().createCanvas(width, height);
  if (typeof document === 'undefined') return new OffscreenCanvas(width, height) as unknown as HTMLCanvasElement;
  return Object.assign(document.createElement('canvas'), { width, height });
}

/** The drawing context of a new, blank canvas. */
export function createContext(width: number, height: number): CanvasRenderingContext2D {
  const context = createCanvas(width, height).getContext('2d');
  if (!context) throw new RangeError(`A canvas of ${width} by ${height} pixels cannot be made here.`);
  return context;
}

/** An image with no source yet, or null where there are none: in a worker, and in Node without the peer. */
export function createImage(): HTMLImageElement | null {
  if (hasNativeCanvas()) return typeof Image === 'function' ? new Image() : null;
  const found = findPeer();
  return found && new found.Image();
}
