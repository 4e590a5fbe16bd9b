/** Moves the focus among items for an arrow key, Home or End, round the ends. `keys` are those for back and forward. */
export function rove(event: KeyboardEvent, items: HTMLElement[], keys: string[]): void {
  const path = event.composedPath();
  const index = items.findIndex((item) => path.includes(item));
  const next = [Math.max(index, 0) - 1, index + 1, 0, -1][[...keys, 'Home', 'End'].indexOf(event.key)];
  if (next === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  items.at(next % items.length)?.focus();
}
