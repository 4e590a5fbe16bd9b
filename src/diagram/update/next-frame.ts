/** Calls a function before the next paint. A hidden tab and Node have no frames, so there it is called soon. */
export function nextFrame(action: () => void): void {
  if (typeof requestAnimationFrame === 'function' && !globalThis.document?.hidden) requestAnimationFrame(action);
  else setTimeout(action);
}
