import type {
  GoActionEvent,
  GoBeforeDeleteEvent,
  GoBeforeLinkEvent,
  GoDropEvent,
  GoLinkDrawnEvent,
  GoPartClickEvent,
  GoPartContextmenuEvent,
  GoPartDblclickEvent,
  GoSelectionChangeEvent,
  GoTextEditEvent,
} from './part-events.js';
import type { GoDiagramEvent, GoErrorEvent, GoLayoutEndEvent, GoViewportChangeEvent } from './diagram-events.js';
import type { GoModelChangeEvent, GoReadyEvent, GoTransactionEvent } from './model-events.js';

export type { DocumentPoint, LinkEnds, PartDetail, SelectionKeys } from './details.js';
export * from './diagram-events.js';
export * from './model-events.js';
export * from './part-events.js';

/** The events of the elements, by name. */
export interface GoEventMap {
  'go-ready': GoReadyEvent;
  'go-model-change': GoModelChangeEvent;
  'go-transaction': GoTransactionEvent;
  'go-selection-change': GoSelectionChangeEvent;
  'go-part-click': GoPartClickEvent;
  'go-part-dblclick': GoPartDblclickEvent;
  'go-part-contextmenu': GoPartContextmenuEvent;
  'go-before-link': GoBeforeLinkEvent;
  'go-before-delete': GoBeforeDeleteEvent;
  'go-link-drawn': GoLinkDrawnEvent;
  'go-text-edit': GoTextEditEvent;
  'go-drop': GoDropEvent;
  'go-action': GoActionEvent;
  'go-layout-end': GoLayoutEndEvent;
  'go-viewport-change': GoViewportChangeEvent;
  'go-error': GoErrorEvent;
  'go-diagram-event': GoDiagramEvent;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- this is how the DOM's own map is extended
  interface GlobalEventHandlersEventMap extends GoEventMap {}
}
