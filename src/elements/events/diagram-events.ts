import type { DiagramEvent } from '../../diagram/diagram-event.js';
import { BUBBLING, CANCELABLE, type DocumentPoint } from './details.js';

/** An area of the document. */
export interface DocumentArea extends DocumentPoint {
  width: number;
  height: number;
}

/** `go-layout-end`: a layout has placed the parts. */
export class GoLayoutEndEvent extends CustomEvent<{
  /** The bounds of the document afterwards. */
  bounds: DocumentArea;
}> {
  constructor(detail: GoLayoutEndEvent['detail']) {
    super('go-layout-end', { ...BUBBLING, detail });
  }
}

/** `go-viewport-change`: the diagram was scrolled, zoomed or resized. The area is the one in view. It does not bubble. */
export class GoViewportChangeEvent extends CustomEvent<DocumentArea & { scale: number }> {
  constructor(detail: GoViewportChangeEvent['detail']) {
    super('go-viewport-change', { detail });
  }
}

/** `go-error`: something went wrong, or was repaired. Cancel it to keep it out of the console. */
export class GoErrorEvent extends CustomEvent<{ message: string; cause: unknown; severity: 'error' | 'warning' }> {
  constructor(detail: GoErrorEvent['detail']) {
    super('go-error', { ...CANCELABLE, detail });
  }
}

/** `go-diagram-event`: the engine has raised a DiagramEvent. It does not bubble. */
export class GoDiagramEvent extends CustomEvent<Pick<DiagramEvent, 'name' | 'subject' | 'parameter'>> {
  constructor(detail: GoDiagramEvent['detail']) {
    super('go-diagram-event', { detail });
  }
}
