import type { GoMap } from '../../collections/map.js';
import { Point } from '../../geometry/point.js';
import { asGraph, asTree } from '../../model/model-kinds.js';
import type { Key, ObjectData } from '../../model/types.js';
import { isGroup } from '../../objects/roles.js';
import type { Part } from '../../parts/part.js';
import { assignProperties } from '../../properties/assign-properties.js';
import { type DraggingInfo, DraggingOptions } from '../dragging/dragging-options.js';
import { dragAway, dragOver, dropOn } from '../dragging/drop-targets.js';
import { removePreviews, showPreview } from '../editing/copy-parts.js';
import { partsOf, remember } from '../editing/gathering.js';
import { moveRemembered } from '../editing/move-parts.js';
import { isInsertable, selectQuietly, unrecorded } from '../editing/transactions.js';
import { Tool } from '../tool.js';
import { createParts, insertData } from './insert-data.js';

/** The space between new nodes that have no location of their own. */
const GAP = 20;
const ARROWS: Record<string, [number, number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/**
 * Lets new nodes follow the pointer, or the arrow keys, until a click or Enter drops them as one transaction.
 * Until then they are previews, so Escape leaves the model untouched. Start it by making it the `currentTool`.
 */
export class PlacingTool extends Tool {
  /** The data that is copied for the new nodes. */
  nodeDataArray: readonly ObjectData[] = [];
  #previews: GoMap<Part, DraggingInfo> = remember([]);
  /** The middle of the previews, as they are remembered. */
  #middle = new Point();
  /** Where that middle is wanted now. */
  #point = new Point();
  #isPressed = false;

  constructor(init?: Partial<PlacingTool>) {
    super();
    this.name = 'Placing';
    assignProperties(this, init);
  }

  override doStart(): void {
    this.doActivate();
  }

  override doActivate(): void {
    const { diagram } = this;
    if (this.isActive) return;
    if (!isInsertable(diagram) || this.nodeDataArray.length === 0) return this.stopTool();
    this.isActive = true;
    this.#isPressed = false;
    unrecorded(diagram, () => this.#showPreviews());
    const { viewportBounds: view, lastInput } = diagram;
    const isPointerInside = diagram.div?.matches(':hover') && view.containsPoint(lastInput.documentPoint);
    this.#moveTo(isPointerInside ? lastInput.documentPoint : view.center);
    diagram.currentCursor = 'copy';
    diagram.doFocus();
  }

  override doDeactivate(): void {
    this.isActive = false;
    removePreviews(this.diagram, partsOf(this.#previews));
    this.#previews = remember([]);
    dragAway(this.diagram);
  }

  override doMouseDown(): void {
    if (this.diagram.lastInput.right) return this.doCancel();
    this.#isPressed = true;
    this.doMouseMove();
  }

  override doMouseMove(): void {
    this.#moveTo(this.diagram.lastInput.documentPoint);
    dragOver(this.diagram, this.#objectBelow());
  }

  override doMouseUp(): void {
    // The release of the click that started the tool is no drop.
    if (!this.#isPressed) return;
    this.#moveTo(this.diagram.lastInput.documentPoint);
    this.#drop();
  }

  override doMouseWheel(): void {
    this.standardMouseWheel();
    this.#moveTo(this.diagram.transformViewToDoc(this.diagram.lastInput.viewPoint));
  }

  override doKeyDown(): void {
    const { diagram } = this;
    const { commandKey, shift } = diagram.lastInput;
    const arrow = ARROWS[commandKey];
    if (commandKey === 'Enter' || commandKey === 'Space') return this.#drop();
    if (!arrow) return super.doKeyDown();
    const { width, height } = diagram.grid.gridCellSize;
    const cells = shift ? 5 : 1;
    this.#moveTo(this.#point.copy().offset(arrow[0] * width * cells, arrow[1] * height * cells));
    diagram.maybeUpdate();
    diagram.scrollToRect(diagram.computePartsBounds(partsOf(this.#previews)));
  }

  /** The key of the group, or the tree parent, that data names. */
  #holderKey(data: ObjectData): Key {
    const { model } = this.diagram;
    return asGraph(model)?.getGroupKeyForNodeData(data) ?? asTree(model)?.getParentKeyForNodeData(data);
  }

  /** Pairs each of the parts for the data with the one among them that is its group or parent, if any. */
  #withHolders(parts: Part[]): [Part, Part | undefined, Key][] {
    const { model } = this.diagram;
    const byKey = new Map(this.nodeDataArray.map((data, index) => [model.getKeyForNodeData(data), parts[index]]));
    byKey.delete(undefined);
    return this.nodeDataArray.map((data, index) => [
      parts[index],
      byKey.get(this.#holderKey(data)),
      this.#holderKey(data),
    ]);
  }

  #showPreviews(): void {
    const { diagram } = this;
    const parts = this.nodeDataArray.map((data) => showPreview(diagram, diagram.model.copyNodeData(data)!, false));
    this.#previews = remember(parts);
    for (const [part, holder] of this.#withHolders(parts)) if (isGroup(holder)) part.containingGroup = holder;
    const placed = diagram.computePartsBounds(parts);
    let x = placed.isReal() ? placed.right + GAP : 0;
    for (const part of parts) {
      if (part.location.isReal() || (isGroup(part) && part.memberParts.count > 0)) continue;
      part.position = new Point(x, placed.y || 0);
      x += part.actualBounds.width + GAP;
    }
    this.#middle = diagram.computePartsBounds(parts).center;
    this.#previews = remember(parts);
  }

  #moveTo(point: Point): void {
    const { diagram } = this;
    const options = diagram.toolManager.draggingTool?.dragOptions ?? new DraggingOptions();
    const land = (part: Part, wanted: Point): Point => diagram.computeMove(part, wanted, options);
    this.#point = point;
    unrecorded(diagram, () =>
      moveRemembered(this.#previews, point.copy().subtract(this.#middle), false, options, land),
    );
  }

  #objectBelow(): Parameters<typeof dropOn>[1] {
    return this.diagram.findObjectAt(this.#point, null, ({ part }) => !part!.layer!.isTemporary && !part!.isSelected);
  }

  #drop(): void {
    const { diagram } = this;
    const { model } = diagram;
    const locations = partsOf(this.#previews).map((part) => part.location);
    const below = this.#objectBelow();
    this.doDeactivate();
    createParts(this, () => {
      const parts = this.nodeDataArray.map((data, index) =>
        insertData(diagram, data).set({ location: locations[index] }),
      );
      for (const [part, holder, key] of this.#withHolders(parts)) {
        asGraph(model)?.setGroupKeyForNodeData(part.data, holder?.key ?? key);
        asTree(model)?.setParentKeyForNodeData(part.data, holder?.key ?? key);
      }
      selectQuietly(diagram, parts);
      dropOn(diagram, below);
      return parts;
    });
    this.stopTool();
  }
}
