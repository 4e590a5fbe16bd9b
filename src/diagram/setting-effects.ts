import { ChangeType } from '../model/changed-event.js';
import { Stale } from '../parts/part-host.js';
import { Affects, type PropertySpec } from '../properties/property.js';
import type { Engine } from './engine.js';

/** Acts on a change to one of the DiagramSettings. */
export function applySetting(
  engine: Engine,
  { name, affects }: PropertySpec,
  oldValue: unknown,
  newValue: unknown,
): void {
  const { diagram, stage, markings, cycle, viewport } = engine;
  if (name === 'zoomPoint') return;
  engine.changes.raise(ChangeType.Property, name, diagram, oldValue, newValue);
  if (affects & Affects.Paint) engine.damage.addAll();
  if (affects & Affects.Adornments) for (const part of markings.selection) part.invalidateAdornments();
  if (affects & Affects.Size) {
    cycle.requestUpdate();
    if (!cycle.isInitial) viewport.update(false);
  }
  if (name === 'renderer') engine.display.replaceView();
  else if (name === 'defaultCursor') engine.controls.showCursor();
  else if (name === 'maxSelectionCount')
    markings.select(markings.selection.toArray().slice(0, diagram.maxSelectionCount));
  else if (name === 'isTreePathToChildren' || name === 'treeCollapsePolicy') {
    if (name === 'isTreePathToChildren') engine.sync.reconcile();
    for (const node of stage.nodes) stage.mark(node, Stale.Folding);
    for (const link of stage.links) stage.mark(link, Stale.Visibility);
  }
}
