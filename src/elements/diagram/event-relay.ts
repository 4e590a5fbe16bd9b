import type { Diagram } from '../../diagram/diagram.js';
import type { DiagramEvent } from '../../diagram/diagram-event.js';
import { engine } from '../../diagram/internals.js';
import type { Rect } from '../../geometry/rect.js';
import type { GraphObject } from '../../objects/graph-object.js';
import { isAdornment } from '../../objects/roles.js';
import type { TextBlock } from '../../objects/text/text-block.js';
import type { Link } from '../../parts/link/link.js';
import type { Part } from '../../parts/part.js';
import { describePart, keysOf } from '../data/selection-keys.js';
import type { DocumentPoint } from '../events/details.js';
import {
  type DocumentArea,
  GoDiagramEvent,
  GoLayoutEndEvent,
  GoViewportChangeEvent,
} from '../events/diagram-events.js';
import {
  GoDropEvent,
  GoLinkDrawnEvent,
  GoPartClickEvent,
  GoPartContextmenuEvent,
  GoPartDblclickEvent,
  GoTextEditEvent,
  type PartPointerDetail,
} from '../events/part-events.js';
import { DoubleClickEditingTool } from './double-click-editing-tool.js';

const areaOf = ({ x, y, width, height }: Rect): DocumentArea => ({ x, y, width, height });

function pointerIn({ lastInput }: Diagram): DocumentPoint {
  const { x, y } = lastInput.documentPoint;
  return { x, y };
}

/** A click on a part's adornment is no click on the part: it is on a handle, a port or a menu. */
function clickDetail({ diagram, subject }: DiagramEvent): PartPointerDetail | null {
  const { part } = subject as GraphObject;
  return part && !isAdornment(part) ? { ...describePart(part), point: pointerIn(diagram) } : null;
}

function linkDrawn({ subject }: DiagramEvent): Event {
  const link = subject as Link;
  const { key, data } = describePart(link);
  const { fromNode, toNode, fromPortId, toPortId } = link;
  return new GoLinkDrawnEvent({
    key,
    data,
    from: fromNode?.key,
    to: toNode?.key,
    fromPort: fromPortId,
    toPort: toPortId,
  });
}

function clicked(type: new (detail: PartPointerDetail) => Event): (event: DiagramEvent) => Event | null {
  return (event) => {
    const detail = clickDetail(event);
    return detail && new type(detail);
  };
}

/** The DOM event for each DiagramEvent that has one. */
const TRANSLATIONS: Record<string, ((event: DiagramEvent) => Event | null) | undefined> = {
  ObjectSingleClicked: clicked(GoPartClickEvent),
  ObjectDoubleClicked: clicked(GoPartDblclickEvent),
  ObjectContextClicked: clicked(GoPartContextmenuEvent),
  LinkDrawn: linkDrawn,
  TextEdited: ({ subject, parameter }) => {
    const { part, text } = subject as TextBlock;
    const oldText = String(parameter);
    return part && text !== oldText ? new GoTextEditEvent({ ...describePart(part), text, oldText }) : null;
  },
  ExternalObjectsDropped: ({ diagram, subject }) =>
    new GoDropEvent({ ...keysOf(subject as Iterable<Part>), point: pointerIn(diagram) }),
  LayoutCompleted: ({ diagram }) => new GoLayoutEndEvent({ bounds: areaOf(diagram.documentBounds) }),
  ViewportBoundsChanged: ({ diagram }) =>
    new GoViewportChangeEvent({ ...areaOf(diagram.viewportBounds), scale: diagram.scale }),
};

/** Fires an element's DOM events for the DiagramEvents of its diagram. */
export function relayDiagramEvents(element: Element, diagram: Diagram): void {
  diagram[engine].listeners.ofAll.add((event) => {
    const { name, subject, parameter } = event;
    element.dispatchEvent(new GoDiagramEvent({ name, subject, parameter }));
    const translated = TRANSLATIONS[name]?.(event);
    if (!translated || !element.dispatchEvent(translated) || name !== 'ObjectDoubleClicked') return;
    // The tool that has heard the click has yet to stop, and would stop the editor with it.
    const tool = diagram.toolManager.textEditingTool;
    if (tool instanceof DoubleClickEditingTool) queueMicrotask(() => tool.editAt(subject as GraphObject));
  });
}
