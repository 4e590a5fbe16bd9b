import type { Diagram } from './diagram.js';

export const DIAGRAM_EVENT_NAMES = [
  'InitialAnimationStarting',
  'AnimationStarting',
  'AnimationFinished',
  'BackgroundSingleClicked',
  'BackgroundDoubleClicked',
  'BackgroundContextClicked',
  'ChangingSelection',
  'ChangedSelection',
  'ClipboardChanged',
  'ClipboardPasted',
  'DocumentBoundsChanged',
  'ExternalObjectsDropped',
  'GainedFocus',
  'InitialLayoutCompleted',
  'LayoutCompleted',
  'LinkDrawn',
  'LinkRelinked',
  'LinkReshaped',
  'LostFocus',
  'Modified',
  'ObjectSingleClicked',
  'ObjectDoubleClicked',
  'ObjectContextClicked',
  'PartCreated',
  'PartResized',
  'PartRotated',
  'SelectionMoved',
  'SelectionCopied',
  'SelectionDeleted',
  'SelectionDeleting',
  'SelectionGrouped',
  'SelectionUngrouped',
  'SubGraphCollapsed',
  'SubGraphExpanded',
  'TextEdited',
  'TreeCollapsed',
  'TreeExpanded',
  'ViewportBoundsChanged',
] as const;

/** The name of a DiagramEvent. */
export type DiagramEventName = (typeof DIAGRAM_EVENT_NAMES)[number];
/** Listens for a DiagramEvent. */
export type DiagramEventHandler = (event: DiagramEvent) => void;

/** Tells of something that happened to a diagram as a whole, such as a new selection or a finished layout. */
export class DiagramEvent {
  /** The diagram that raised it. */
  diagram!: Diagram;
  /** What happened. */
  name = '';
  /* eslint-disable @typescript-eslint/no-explicit-any -- each name has its own types, and programs raise their own */
  /** What it happened to. */
  subject: any = null;
  /** A further detail, often the state before. */
  parameter: any = null;
  /* eslint-enable @typescript-eslint/no-explicit-any */

  get [Symbol.toStringTag](): string {
    return 'DiagramEvent';
  }

  toString(): string {
    return `DiagramEvent ${this.name}`;
  }
}
