import type { Key, ObjectData } from '../../model/types.js';
import {
  BUBBLING,
  CANCELABLE,
  type DocumentPoint,
  type LinkEnds,
  type PartDetail,
  type SelectionKeys,
} from './details.js';

/** A part, and where in the document the pointer was. */
export interface PartPointerDetail extends PartDetail {
  point: DocumentPoint;
}

/** `go-selection-change`: the selection has changed. What the app sets is not echoed. */
export class GoSelectionChangeEvent extends CustomEvent<SelectionKeys> {
  constructor(detail: GoSelectionChangeEvent['detail']) {
    super('go-selection-change', { ...BUBBLING, detail });
  }
}

/** `go-part-click`: the user has clicked a part. */
export class GoPartClickEvent extends CustomEvent<PartPointerDetail> {
  constructor(detail: GoPartClickEvent['detail']) {
    super('go-part-click', { ...BUBBLING, detail });
  }
}

/** `go-part-dblclick`: the user has double-clicked a part. Cancel it to keep the text editor closed. */
export class GoPartDblclickEvent extends CustomEvent<PartPointerDetail> {
  constructor(detail: GoPartDblclickEvent['detail']) {
    super('go-part-dblclick', { ...CANCELABLE, detail });
  }
}

/** `go-part-contextmenu`: the user has right-clicked a part, or pressed it for long. */
export class GoPartContextmenuEvent extends CustomEvent<PartPointerDetail> {
  constructor(detail: GoPartContextmenuEvent['detail']) {
    super('go-part-contextmenu', { ...BUBBLING, detail });
  }
}

/** `go-before-link`: the user is about to draw or reconnect a link. Cancel it to refuse. */
export class GoBeforeLinkEvent extends CustomEvent<
  LinkEnds & {
    /** The key of the link that is being reconnected, or undefined for a new one. */
    key: Key;
  }
> {
  constructor(detail: GoBeforeLinkEvent['detail']) {
    super('go-before-link', { ...CANCELABLE, detail });
  }
}

/** `go-before-delete`: the user is about to delete or cut the selection. Cancel it to refuse. */
export class GoBeforeDeleteEvent extends CustomEvent<SelectionKeys> {
  constructor(detail: GoBeforeDeleteEvent['detail']) {
    super('go-before-delete', { ...CANCELABLE, detail });
  }
}

/** `go-link-drawn`: the user has drawn a new link. */
export class GoLinkDrawnEvent extends CustomEvent<LinkEnds & { key: Key; data: ObjectData | null }> {
  constructor(detail: GoLinkDrawnEvent['detail']) {
    super('go-link-drawn', { ...BUBBLING, detail });
  }
}

/** `go-text-edit`: the user has changed a text. */
export class GoTextEditEvent extends CustomEvent<PartDetail & { text: string; oldText: string }> {
  constructor(detail: GoTextEditEvent['detail']) {
    super('go-text-edit', { ...BUBBLING, detail });
  }
}

/** `go-drop`: parts from a palette or another diagram have been dropped here. The keys are those of the new parts. */
export class GoDropEvent extends CustomEvent<SelectionKeys & { point: DocumentPoint }> {
  constructor(detail: GoDropEvent['detail']) {
    super('go-drop', { ...BUBBLING, detail });
  }
}

/** `go-action`: a button or menu item that has an `action` was used. On the background, `data` is null. */
export class GoActionEvent extends CustomEvent<{ action: string; key: Key; data: ObjectData | null }> {
  constructor(detail: GoActionEvent['detail']) {
    super('go-action', { ...BUBBLING, detail });
  }
}
