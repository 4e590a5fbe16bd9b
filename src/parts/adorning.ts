/** Gives a part its adornments, and keeps them with it. */
import { guarded } from '../diagnostics/problems.js';
import { describeValue } from '../diagnostics/wording.js';
import type { Diagram } from '../diagram/diagram.js';
import { isAdornment, isGroup, isLink } from '../objects/roles.js';
import type { Adornment } from './adornment.js';
import type { Part } from './part.js';
import { state } from './part-state.js';
import { invalidateSize } from './placement.js';

/** The category of the adornment that shows a part as selected. */
export const SELECTION = 'Selection';

export function addAdornment(part: Part, category: string, adornment: Adornment): void {
  if (!isAdornment(adornment)) throw new TypeError(`addAdornment needs an Adornment, not ${describeValue(adornment)}.`);
  const own = part[state];
  if (own.adornments?.get(category) === adornment) return;
  removeAdornment(part, category);
  const { adorned } = adornment[state];
  if (adorned) removeAdornment(adorned, adornment.category);
  adornment[state].host?.detach(adornment);
  (own.adornments ??= new Map()).set(category, adornment);
  adornment[state].adorned = part;
  adornment.category = category;
  adornment.adornedObject ??= part;
  own.host?.attach(adornment);
  if (part.data === null) return;
  if (adornment.data === part.data) adornment.updateTargetBindings();
  else adornment.data = part.data;
}

export function removeAdornment(part: Part, category: string): void {
  const own = part[state];
  const adornment = own.adornments?.get(category);
  if (!adornment) return;
  own.adornments!.delete(category);
  if (own.adornments!.size === 0) own.adornments = null;
  adornment[state].adorned = null;
  adornment[state].host?.detach(adornment);
}

function selectionTemplate(part: Part, diagram: Diagram): Adornment {
  if (part.selectionAdornmentTemplate) return part.selectionAdornmentTemplate;
  if (isLink(part)) return diagram.linkSelectionAdornmentTemplate;
  return isGroup(part) ? diagram.groupSelectionAdornmentTemplate : diagram.nodeSelectionAdornmentTemplate;
}

function refreshSelectionAdornment(part: Part, diagram: Diagram): void {
  const object = part.isSelected && part.selectionAdorned && part.isVisible() ? part.selectionObject : null;
  if (!object?.isVisibleObject()) return part.removeAdornment(SELECTION);
  const existing = part.findAdornment(SELECTION);
  const adornment = existing ?? selectionTemplate(part, diagram).copy();
  if (isLink(part) && object === part.path && !adornment.placeholder) adornment.type = part.type;
  adornment.adornedObject = object;
  if (!existing) part.addAdornment(SELECTION, adornment);
}

export function refreshAdornments(part: Part): void {
  const { diagram } = part;
  if (!diagram || isAdornment(part)) return;
  if (part.isSelected && !part[state].adornments && part[state].host!.postponesAdornments(part)) return;
  refreshSelectionAdornment(part, diagram);
  const { mouseDownTools, mouseMoveTools, mouseUpTools } = diagram.toolManager;
  guarded(diagram, "A tool's updateAdornments", () => {
    for (const tools of [mouseDownTools, mouseMoveTools, mouseUpTools]) {
      for (const tool of tools) if (tool.isEnabled) tool.updateAdornments(part);
    }
  });
  part[state].adornments?.forEach(invalidateSize);
}
