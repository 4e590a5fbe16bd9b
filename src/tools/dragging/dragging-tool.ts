import type { GoMap } from '../../collections/map.js';
import { GoSet } from '../../collections/set.js';
import type { Diagram } from '../../diagram/diagram.js';
import type { Parts } from '../../diagram/markings.js';
import { Point } from '../../geometry/point.js';
import type { GraphObject } from '../../objects/graph-object.js';
import { isLink } from '../../objects/roles.js';
import type { Link } from '../../parts/link/link.js';
import type { Part } from '../../parts/part.js';
import { assignProperties } from '../../properties/assign-properties.js';
import { storedValue } from '../../properties/property.js';
import { previewParts, removePreviews } from '../editing/copy-parts.js';
import { copiesIn, partsOf, remember } from '../editing/gathering.js';
import { moveBack, moveRemembered, rerouteBlocked } from '../editing/move-parts.js';
import { changingSelection, isInsertable, selectQuietly, unrecorded } from '../editing/transactions.js';
import { isApple, pointInTarget } from '../input-event.js';
import { confine, isAstray } from '../limits.js';
import { nodeOf } from '../linking/ports.js';
import { respond } from '../recovery.js';
import { partOrGroup } from '../tool.js';
import type { DraggingInfo, DraggingOptions } from './dragging-options.js';
import { DraggingSettings } from './dragging-settings.js';
import { dragAway, dragOver, dropOn } from './drop-targets.js';
import { Ghost } from './ghost.js';
import { Guidelines } from './guidelines.js';
import { connect, loosen, markPorts } from './loose-link.js';
import { Reordering } from './reordering.js';

type Remembered = GoMap<Part, DraggingInfo>;

const isDraggable = (part: Part): boolean => part.canMove() || part.canCopy();

/**
 * Moves or copies the selection as the user drags it. Until the drop, copies are mere previews outside the model.
 * While parts are dragged over another diagram, the tool of that one runs too, and shows and drops the copies.
 */
export class DraggingTool extends DraggingSettings {
  /** The part under the pointer. Set it before activating the tool from a program. */
  currentPart: Part | null = null;
  /** All that is dragged, each with where it started. */
  draggedParts: Remembered | null = null;
  /** The previews of the copies, while parts are copied. */
  copiedParts: Remembered | null = null;
  /** The point of the document that the drag is measured from. */
  startPoint = new Point();
  /** The link that is dragged by itself, if {@link dragsLink} allows. */
  draggedLink: Link | null = null;
  /** The tool of another diagram whose parts are dragged over this one. */
  draggingSource: DraggingTool | null = null;
  /** The reverse of that. */
  #receiver: DraggingTool | null = null;
  #previews: Remembered | null = null;
  #ghost: Ghost | null = null;
  #guidelines: Guidelines | null = null;
  #reordering: Reordering | null = null;
  #formerPorts: (GraphObject | null)[] = [];
  #hasMoved = false;

  constructor(init?: Partial<DraggingTool>) {
    super();
    this.name = 'Dragging';
    assignProperties(this, init);
  }

  /** The parts that follow the pointer: the copies if there are any. */
  get draggingParts(): GoSet<Part> {
    const parts = this.copiedParts ?? this.draggedParts;
    return new GoSet<Part>(parts ? partsOf(parts) : []);
  }

  override canStart(): boolean {
    const { diagram } = this;
    const { firstInput, lastInput } = diagram;
    const mayEdit = !diagram.isReadOnly && (diagram.allowMove || diagram.allowCopy);
    if (!this.isEnabled || !(mayEdit || diagram.allowDragOut) || !diagram.allowSelect || !this.canStartButton())
      return false;
    const isTooQuick = lastInput.isTouchEvent && lastInput.timestamp - firstInput.timestamp < this.delay;
    if (diagram.currentTool !== this && (isTooQuick || !this.isBeyondDragSize())) return false;
    return this.findDraggablePart() !== null;
  }

  /** The part at the press, or a group around it, that may be selected and moved or copied. */
  findDraggablePart(): Part | null {
    const { diagram } = this;
    const part = partOrGroup(diagram.findPartAt(diagram.firstInput.documentPoint, false), (each) => each.canSelect());
    return part && isDraggable(part) ? part : null;
  }

  /** Selects the part at the press and makes it the {@link currentPart}. It never deselects that part. */
  override standardMouseSelect(): void {
    const { diagram } = this;
    const part = (this.currentPart = this.findDraggablePart());
    const { control, meta, shift } = diagram.lastInput;
    if (!part || part.isSelected) return;
    if (control || meta || shift) changingSelection(diagram, () => (part.isSelected = true));
    else diagram.select(part);
  }

  override doActivate(): void {
    const { diagram } = this;
    if (!this.currentPart) this.standardMouseSelect();
    if (!this.currentPart) return this.stopTool();
    const selected = new GoSet<Part>(diagram.selection.toArray().filter(isDraggable));
    this.startPoint = diagram.firstInput.documentPoint.copy();
    this.draggedParts = this.computeEffectiveCollection(selected, this.dragOptions);
    this.draggedLink = this.mayDragLink() ? (selected.first() as Link) : null;
    this.#formerPorts = [this.draggedLink?.fromPort ?? null, this.draggedLink?.toPort ?? null];
    this.startTransaction('Drag');
    this.isActive = true;
  }

  override doDeactivate(): void {
    this.isActive = false;
    try {
      this.#clear();
    } finally {
      this.stopTransaction();
    }
  }

  override doStop(): void {
    this.currentPart = null;
    this.#clear();
  }

  override doMouseMove(): void {
    if (!this.isActive) return;
    const { diagram } = this;
    const { targetDiagram, event } = diagram.lastInput;
    const isAway = diagram.allowDragOut && targetDiagram !== diagram;
    const receiver = isAway && this.#mayEnter(targetDiagram) ? targetDiagram.toolManager.draggingTool : null;
    const copies = !isAway && this.mayCopy();
    const moves = !isAway && !copies && this.mayMove();
    if (receiver !== this.#receiver) this.#receiver?.stopTool();
    this.#receiver = receiver;
    if (!moves) this.#putBack();
    if (!copies) this.#removePreviews();
    else if (!this.#previews) this.#showPreviews(this.#originals());
    this.#haunt(diagram.allowDragOut && !receiver && !copies && !moves, event);
    if (receiver) {
      this.#handOver(receiver, () => receiver.#receive(this));
      this.copiedParts = receiver.copiedParts;
      diagram.currentCursor = receiver.diagram.currentCursor;
    } else if (copies || moves) {
      diagram.currentCursor = copies ? this.copyCursor : this.moveCursor;
      this.#follow();
    } else diagram.currentCursor = this.#ghost ? 'grabbing' : this.nodropCursor;
  }

  override doMouseUp(): void {
    const { diagram } = this;
    this.doMouseMove();
    const receiver = this.#receiver;
    if (receiver?.draggingSource === this) {
      // This transaction ends first, as the two diagrams may share a history.
      const originals = this.#originals();
      this.#receiver = null;
      this.stopTool();
      this.#handOver(receiver, () => receiver.#dropFrom(diagram, originals));
    } else if (this.isActive && this.#previews) {
      changingSelection(diagram, () => {
        const copies = this.#makeCopies(diagram, this.#originals());
        if (this.#drop('Copy')) diagram.raiseDiagramEvent('SelectionCopied', copies);
        this.stopTool();
      });
    } else if (this.isActive && this.#hasMoved) {
      const moved = this.draggingParts;
      if (this.#drop('Move')) diagram.raiseDiagramEvent('SelectionMoved', moved);
    }
    this.stopTool();
  }

  override doKeyDown(): void {
    if (this.diagram.lastInput.commandKey === 'Escape') this.doCancel();
    else this.doMouseMove();
  }

  override doKeyUp(): void {
    this.doMouseMove();
  }

  /** Whether the drag copies now. */
  mayCopy(): boolean {
    const { diagram } = this;
    const isAsked = this.isCopyEnabled && diagram.lastInput[isApple() ? 'alt' : 'control'];
    return isAsked && isInsertable(diagram) && diagram.selection.any((part) => part.canCopy());
  }

  /** Whether the drag may move anything. */
  mayMove(): boolean {
    return !this.diagram.isReadOnly && this.diagram.selection.any((part) => part.canMove());
  }

  /** Whether the selection is one link, which may be dragged off its nodes. */
  mayDragLink(): boolean {
    const { selection } = this.diagram;
    const link = selection.first();
    if (!this.dragsLink || selection.count !== 1 || !isLink(link)) return false;
    return (!link.fromNode || link.canRelinkFrom()) && (!link.toNode || link.canRelinkTo());
  }

  /** See {@link CommandHandler.computeEffectiveCollection}. */
  computeEffectiveCollection(parts: Parts, options: DraggingOptions = this.dragOptions): Remembered {
    return this.diagram.commandHandler.computeEffectiveCollection(parts, options);
  }

  /** Moves parts to an offset from where they started. With `check`, only those that the user may move. */
  moveParts(parts: Remembered, offset: Point, check = false): void {
    moveRemembered(parts, offset, check, this.dragOptions, (part, wanted) => this.computeMove(part, wanted, parts));
  }

  /** See {@link Diagram.computeMove}. A member of a lane stays in it, unless Shift is held. */
  computeMove(part: Part, location: Point, _parts?: Remembered | null, result?: Point): Point {
    const { diagram } = this;
    const moved = diagram.computeMove(part, location, this.dragOptions, result);
    return diagram.lastInput.shift || this.copiedParts ? moved : moved.set(confine(part, moved));
  }

  /** The object at a point that is neither dragged nor temporary. */
  findDragOverObject(point: Point): GraphObject | null {
    const moving = this.copiedParts ?? this.draggedParts;
    return this.diagram.findObjectAt(point, null, ({ part }) => !part!.layer!.isTemporary && !moving?.has(part!));
  }

  /** Called at each step, after the handlers, with the object under the pointer or null. */
  doDragOver(_point: Point, _object: GraphObject | null): void {
    // For subclasses.
  }

  /** Called at the drop, after the handlers, with the object under the pointer or null. */
  doDropOnto(_point: Point, _object: GraphObject | null): void {
    // For subclasses.
  }

  #originals(): Part[] {
    return this.copiesEffectiveCollection ? partsOf(this.draggedParts!) : this.diagram.selection.toArray();
  }

  /** The offset for the pointer, drawn to any guideline. */
  #offset(): Point {
    const offset = this.diagram.lastInput.documentPoint.copy().subtract(this.startPoint);
    const snaps = this.isGuidelineSnapEnabled && !this.isGridSnapEnabled;
    return snaps && this.#guidelines ? this.#guidelines.snap(offset, this.guidelineSnapDistance) : offset;
  }

  #follow(): void {
    const { diagram } = this;
    const { documentPoint, viewPoint } = diagram.lastInput;
    const previews = this.#previews;
    const parts = previews ?? this.draggedParts!;
    const reordering = (this.#reordering ??= new Reordering(diagram, partsOf(parts), previews !== null));
    if (storedValue(this, 'isGuidelineEnabled') && !this.#guidelines) {
      const leader = previews ? partsOf(previews)[0] : this.currentPart;
      if (leader && !isLink(leader)) this.#guidelines = new Guidelines(leader, (part) => parts.has(part));
    }
    if (previews) unrecorded(diagram, () => this.moveParts(previews, this.#offset(), false));
    else {
      if (this.draggedLink && !this.#hasMoved) loosen(this.draggedLink);
      this.#hasMoved = true;
      this.moveParts(parts, this.#offset(), true);
    }
    if (this.dragsLink) markPorts(diagram, this.#looseLink(parts));
    diagram.doAutoScroll(viewPoint);
    const object = this.findDragOverObject(documentPoint);
    reordering.show(documentPoint, object);
    if (reordering.isShown) this.#guidelines?.hide();
    else this.#guidelines?.show();
    dragOver(diagram, object);
    if (diagram.currentTool === this) this.doDragOver(documentPoint, object);
  }

  #looseLink(parts: Remembered): Link | null {
    const [link] = this.dragsLink && parts.count === 1 ? partsOf(parts) : [];
    return isLink(link) && !link.fromNode && !link.toNode ? link : null;
  }

  /** Calls the drop handlers, and answers whether they have let the drag stand. */
  #drop(transaction: string): boolean {
    const { diagram } = this;
    const point = diagram.lastInput.documentPoint;
    const parts = (this.copiedParts ?? this.draggedParts)!;
    const link = this.#looseLink(parts);
    const object = this.findDragOverObject(point);
    // Copies have only just been made, so their stack is yet to be looked at.
    const reordering = this.#reordering ?? new Reordering(diagram, partsOf(parts), true);
    reordering.show(point, object);
    reordering.drop();
    reordering.hide();
    this.#clearFeedback();
    if (link && !connect(diagram, link, this.copiedParts ? [] : this.#formerPorts)) return false;
    rerouteBlocked(parts);
    this.transactionResult = transaction;
    dropOn(diagram, object);
    if (diagram.currentTool === this && partsOf(parts).some(isAstray)) this.doCancel();
    if (diagram.currentTool === this) this.doDropOnto(point, object);
    return diagram.currentTool === this;
  }

  /** Replaces the previews with real parts, and selects those. */
  #makeCopies(source: Diagram, originals: Part[]): GoSet<Part> {
    const { diagram } = this;
    const offset = this.#offset();
    this.#removePreviews();
    const copies = copiesIn(source.copyParts(new GoSet(originals), diagram, true));
    for (const copy of copies) if (!isLink(copy)) copy.ensureBounds();
    this.copiedParts = remember(copies);
    // An override that looks at what is around the parts must find them where their previews were.
    const { moveParts } = DraggingTool.prototype;
    if (this.moveParts !== moveParts) moveParts.call(this, this.copiedParts, offset);
    this.moveParts(this.copiedParts, offset, false);
    selectQuietly(diagram, copies);
    return new GoSet<Part>(copies);
  }

  #showPreviews(originals: Part[]): Part[] {
    const previews = previewParts(originals, this.diagram);
    this.#clearFeedback();
    unrecorded(this.diagram, () => this.diagram.computePartsBounds(previews, true));
    this.copiedParts = this.#previews = remember(previews);
    return previews;
  }

  #removePreviews(): void {
    const previews = this.#previews;
    this.copiedParts = this.#previews = null;
    if (!previews) return;
    removePreviews(this.diagram, partsOf(previews));
    this.#clearFeedback();
  }

  #putBack(): void {
    if (!this.#hasMoved) return;
    this.#hasMoved = false;
    this.#formerPorts.forEach((port, end) => {
      if (port) this.diagram.toolManager.relinkingTool.reconnectLink(this.draggedLink!, nodeOf(port), port, end === 1);
    });
    moveBack(this.draggedParts!);
    this.#clearFeedback();
  }

  #haunt(isNeeded: boolean, event: Event | null): void {
    if (isNeeded && event && 'clientX' in event) {
      (this.#ghost ??= new Ghost(this.diagram, this.#originals(), this.startPoint)).moveTo(event as MouseEvent);
    } else if (!isNeeded) {
      this.#ghost?.remove();
      this.#ghost = null;
    }
  }

  #mayEnter(target: Diagram | null): target is Diagram {
    if (!target?.isEnabled || !target.allowDrop || !isInsertable(target)) return false;
    const { model, selection } = this.diagram;
    return target.model.dataFormat === model.dataFormat && selection.any((part) => part.canCopy());
  }

  /** Runs an action of the receiving tool, with the latest input as its diagram would have had it. */
  #handOver({ diagram }: DraggingTool, action: () => void): void {
    const event = this.diagram.lastInput.copy();
    const documentPoint = event[pointInTarget] ?? event.documentPoint;
    diagram.lastInput = Object.assign(event, {
      diagram,
      documentPoint,
      viewPoint: diagram.transformDocToView(documentPoint),
    });
    respond(diagram, action);
  }

  #receive(source: DraggingTool): void {
    const { diagram } = this;
    if (this.draggingSource !== source) {
      diagram.currentTool = this;
      this.draggingSource = source;
      const originals = source.#originals();
      const before = source.diagram.computePartsBounds(originals, true);
      const after = diagram.computePartsBounds(this.#showPreviews(originals), true);
      // The templates may differ, so the pointer holds the copies at the same share of their width and height.
      const hold = (axis: 'x' | 'y', extent: 'width' | 'height'): number =>
        after[axis] + ((source.startPoint[axis] - before[axis]) / before[extent] || 0) * after[extent];
      const held = new Point(hold('x', 'width'), hold('y', 'height'));
      this.startPoint = held.isReal() ? held : source.startPoint;
    }
    diagram.currentCursor = this.copyCursor;
    this.#follow();
  }

  #dropFrom(source: Diagram, originals: Part[]): void {
    const { diagram } = this;
    changingSelection(diagram, () => {
      this.startTransaction('ExternalCopy');
      const copies = this.#makeCopies(source, originals);
      diagram.doFocus();
      if (this.#drop('ExternalCopy')) diagram.raiseDiagramEvent('ExternalObjectsDropped', copies, source);
      this.stopTool();
      this.stopTransaction();
    });
  }

  #clearFeedback(): void {
    this.#guidelines?.hide();
    this.#reordering?.hide();
    this.#guidelines = this.#reordering = null;
    this.diagram.stopAutoScroll();
    if (this.dragsLink) markPorts(this.diagram, null);
    dragAway(this.diagram);
  }

  #clear(): void {
    const receiver = this.#receiver;
    this.draggedParts = this.draggedLink = this.draggingSource = this.#receiver = null;
    this.#hasMoved = false;
    this.#haunt(false, null);
    receiver?.stopTool();
    this.#removePreviews();
    this.#clearFeedback();
  }
}
