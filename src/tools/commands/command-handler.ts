import { valuesOf } from '../../collections/iterator.js';
import { List } from '../../collections/list.js';
import type { GoMap } from '../../collections/map.js';
import { GoSet } from '../../collections/set.js';
import type { Diagram } from '../../diagram/diagram.js';
import type { SvgRendererOptions } from '../../diagram/export/options.js';
import type { Parts } from '../../diagram/markings.js';
import { ORIGIN } from '../../geometry/constants.js';
import type { Point } from '../../geometry/point.js';
import { Spot } from '../../geometry/spot.js';
import { asGraph } from '../../model/model-kinds.js';
import type { ObjectData } from '../../model/types.js';
import { animateView } from '../../objects/animation/hooks.js';
import { GraphObject } from '../../objects/graph-object.js';
import { isGroup, isLink, isNode } from '../../objects/roles.js';
import type { TextBlock } from '../../objects/text/text-block.js';
import type { Group } from '../../parts/group.js';
import { objectionToJoining } from '../../parts/membership.js';
import { outermost } from '../../parts/membership.js';
import type { Node } from '../../parts/node.js';
import type { Part } from '../../parts/part.js';
import { lineage } from '../../parts/trees.js';
import { assignProperties } from '../../properties/assign-properties.js';
import * as kinds from '../../properties/kinds.js';
import { property, PropertyOwner, storedValue } from '../../properties/property.js';
import { type DraggingInfo, type DraggingOptions, dragOptionsOf } from '../dragging/dragging-options.js';
import { copiesIn, gather, remember } from '../editing/gathering.js';
import { commitSelecting, isEditable, isInsertable, selectQuietly } from '../editing/transactions.js';
import { InputEvent } from '../input-event.js';
import { openMenu } from '../menus/context-menu-tool.js';
import { editableTextIn } from '../text/text-editing-tool.js';
import { vetoes } from '../vetoes.js';
import { clipboard, writeToSystem } from './clipboard.js';
import { groupParts, ungroupParts } from './grouping.js';
import { canRun, commandFor, scrollByKey } from './key-bindings.js';

/** A scale this close to a limit, as a ratio, is within it. */
const ROUNDING = 1e-9;

/** Carries out a diagram's commands. Each has a `can…` predicate, which keys ask first and toolbars should. */
export class CommandHandler extends PropertyOwner {
  /** The diagram that it serves. */
  diagram!: Diagram;
  /** The data that {@link groupSelection} copies for a new group. */
  @property(kinds.object, null) declare archetypeGroupData: ObjectData | null;
  /** Whether copying takes the links between the selected nodes too. */
  @property(kinds.boolean, true) declare copiesConnectedLinks: boolean;
  /** Whether copying takes the subtrees of the selected nodes too. */
  @property(kinds.boolean, false) declare copiesTree: boolean;
  /** Whether a copy is in the group of its original. */
  @property(kinds.boolean, false) declare copiesGroupKey: boolean;
  /** Whether a copy in a TreeModel has the parent of its original. */
  @property(kinds.boolean, false) declare copiesParentKey: boolean;
  /** Whether deleting a node deletes its links. Otherwise they are left loose. */
  @property(kinds.boolean, true) declare deletesConnectedLinks: boolean;
  /** Whether deleting a node deletes its subtree. */
  @property(kinds.boolean, false) declare deletesTree: boolean;
  /** Whether copies also go to the system's clipboard, for other tabs, or stay in this page. */
  @property(kinds.oneOf('systemClipboard', 'memory'), 'systemClipboard')
  declare storageLocation: 'systemClipboard' | 'memory';
  /** How far each paste with no point is from the one before. */
  @property(kinds.point, ORIGIN) declare pasteOffset: Point;
  /** Whether a second {@link zoomToFit} returns to the view before the first. */
  @property(kinds.boolean, false) declare isZoomToFitRestoreEnabled: boolean;
  /** The ratio of one step of zoom. */
  @property(kinds.numberWhere('a number above 1', (value) => value > 1), 1.05) declare zoomFactor: number;
  /** Decides whether the user may put a part in a group, or with null at the top level. */
  @property(kinds.callback, null) declare memberValidation: ((group: Group, part: Part) => boolean) | null;
  #beforeFit: { scale: number; position: Point; fitted: number } | null = null;
  #scrolledTo: Part | null = null;

  constructor(init?: Partial<CommandHandler>) {
    super();
    assignProperties(this, init);
  }

  get [Symbol.toStringTag](): string {
    return 'CommandHandler';
  }

  /** @deprecated Use {@link Diagram.defaultScale}. */
  get defaultScale(): number {
    return this.diagram.defaultScale;
  }
  set defaultScale(scale: number) {
    this.diagram.defaultScale = scale;
  }

  /** Runs the command for the latest key. A key that has none is left to the page. */
  doKeyDown(): void {
    const { lastInput: event, selection, toolManager } = this.diagram;
    const command = commandFor(event);
    // With nothing to stop, Escape may close a dialog around the diagram.
    const isIdle = selection.count === 0 && !toolManager.isActive && !toolManager.currentToolTip;
    if (!command) event.bubbles = !scrollByKey(event);
    else if (canRun(this, command)) this[command]();
    else event.bubbles = true;
    if (command === 'stopCommand' && isIdle) event.bubbles = true;
  }

  /** Handles the release of a key, which by default is left to the page. */
  doKeyUp(): void {
    this.diagram.lastInput.bubbles = true;
  }

  /** Cancels the running tool. If there is none, it clears the selection. */
  stopCommand(): void {
    const { diagram } = this;
    if (diagram.currentTool === diagram.toolManager && diagram.allowSelect) diagram.clearSelection();
    diagram.currentTool.doCancel();
  }
  canStopCommand(): boolean {
    return true;
  }

  /** Selects all that can be selected and seen. */
  selectAll(): void {
    const { diagram } = this;
    const isWanted = (part: Part): boolean => !part.layer!.isTemporary && part.isVisible();
    const all = [diagram.parts, diagram.nodes, diagram.links].flatMap((parts): Part[] => parts.toArray());
    diagram.selectCollection([...diagram.selection, ...all.filter(isWanted)]);
  }
  canSelectAll(): boolean {
    return this.diagram.allowSelect;
  }

  /** Deletes the selected parts that may be deleted. */
  deleteSelection(): void {
    const { diagram } = this;
    const doomed = (): Part[] => [
      ...gather(diagram.selection, { trees: this.deletesTree, admits: (part) => part.canDelete() }),
    ];
    const asked = doomed();
    if (asked.length === 0 || vetoes.get(diagram)?.mayDelete?.(asked) === false) return;
    commitSelecting(diagram, 'Delete', () => {
      diagram.raiseDiagramEvent('SelectionDeleting', diagram.selection);
      const parts = new GoSet<Part>(doomed());
      diagram.removeParts(parts, true);
      diagram.raiseDiagramEvent('SelectionDeleted', parts);
    });
  }
  canDeleteSelection(): boolean {
    const { diagram } = this;
    return isEditable(diagram) && diagram.allowDelete && diagram.selection.count > 0;
  }

  /** Copies the selection to the clipboard. */
  copySelection(): void {
    const reach = { trees: this.copiesTree, links: this.copiesConnectedLinks, admits: (part: Part) => part.canCopy() };
    this.copyToClipboard(new GoSet<Part>(gather(this.diagram.selection, reach)));
  }
  canCopySelection(): boolean {
    const { diagram } = this;
    return diagram.allowCopy && diagram.allowClipboard && diagram.selection.count > 0;
  }

  /** Copies the selection, and deletes it. */
  cutSelection(): void {
    this.copySelection();
    this.deleteSelection();
    // The first paste then puts the parts back where they were.
    clipboard.pastes = -1;
  }
  canCutSelection(): boolean {
    const { diagram } = this;
    const mayTake = diagram.allowCopy && diagram.allowDelete && diagram.allowClipboard;
    return isEditable(diagram) && mayTake && diagram.selection.count > 0;
  }

  /** Puts copies of parts in the clipboard, or with null empties it. */
  copyToClipboard(parts: Parts | null): void {
    const { diagram } = this;
    const copies = parts ? copiesIn(diagram.copyParts(parts, null, true)) : [];
    Object.assign(clipboard, { parts: copies, dataFormat: diagram.model.dataFormat, pastes: 0 });
    if (copies.length > 0 && this.storageLocation === 'systemClipboard') writeToSystem(diagram);
    diagram.raiseDiagramEvent('ClipboardChanged', parts && new List<Part>(copies));
  }

  /** Adds copies of what is in the clipboard, if its `dataFormat` is the model's, and answers with them. */
  pasteFromClipboard(): GoSet<Part> {
    const { diagram } = this;
    const parts = clipboard.dataFormat === diagram.model.dataFormat ? clipboard.parts : [];
    return new GoSet<Part>(copiesIn(diagram.copyParts(parts, diagram, false)));
  }

  /** Pastes and selects, with the middle of the parts at a point if one is given. */
  pasteSelection(point?: Point | null): void {
    const { diagram } = this;
    commitSelecting(diagram, 'Paste', () => {
      const parts = this.pasteFromClipboard();
      const steps = point ? 0 : ++clipboard.pastes;
      const offset = point
        ? point.copy().subtract(diagram.computePartsBounds(parts).center)
        : storedValue(this, 'pasteOffset').copy().scale(steps, steps);
      if (offset.isReal() && (offset.x || offset.y)) diagram.moveParts(parts, offset);
      if (parts.count > 0) selectQuietly(diagram, parts);
      diagram.raiseDiagramEvent('ClipboardPasted', diagram.selection);
    });
  }
  canPasteSelection(_point?: Point | null): boolean {
    const { diagram } = this;
    const hasParts = clipboard.parts.length > 0 && clipboard.dataFormat === diagram.model.dataFormat;
    return isInsertable(diagram) && diagram.allowClipboard && hasParts;
  }

  /** Undoes the latest transaction. */
  undo(): void {
    this.diagram.undoManager.undo();
  }
  canUndo(): boolean {
    return isEditable(this.diagram) && this.diagram.allowUndo && this.diagram.undoManager.canUndo();
  }

  /** Does again what was last undone. */
  redo(): void {
    this.diagram.undoManager.redo();
  }
  canRedo(): boolean {
    return isEditable(this.diagram) && this.diagram.allowUndo && this.diagram.undoManager.canRedo();
  }

  /** Zooms out by a factor below 1. */
  decreaseZoom(factor: number = 1 / this.zoomFactor): void {
    this.diagram.scale *= factor;
  }
  canDecreaseZoom(factor: number = 1 / this.zoomFactor): boolean {
    return this.#allowsScale(this.diagram.scale * factor);
  }

  /** Zooms in by a factor above 1. */
  increaseZoom(factor: number = this.zoomFactor): void {
    this.diagram.scale *= factor;
  }
  canIncreaseZoom(factor: number = this.zoomFactor): boolean {
    return this.#allowsScale(this.diagram.scale * factor);
  }

  /** Zooms to a scale. */
  resetZoom(scale: number = this.diagram.defaultScale): void {
    this.diagram.scale = scale;
  }
  canResetZoom(scale: number = this.diagram.defaultScale): boolean {
    return this.#allowsScale(scale);
  }

  /** Shows the whole document. */
  zoomToFit(): void {
    const { diagram } = this;
    diagram.animationManager[animateView]('Zoom To Fit', () => {
      const { scale, position } = diagram;
      const before = this.#beforeFit;
      if (this.isZoomToFitRestoreEnabled && before?.fitted === scale) {
        this.#beforeFit = null;
        diagram.scale = before.scale;
        diagram.position = before.position;
      } else {
        diagram.zoomToFit();
        this.#beforeFit = { scale, position, fitted: diagram.scale };
      }
    });
  }
  canZoomToFit(): boolean {
    return this.diagram.allowZoom;
  }

  /** Reveals and centres a part: by default the next of the highlighted ones, or else of the selected ones. */
  scrollToPart(part?: Part | null): void {
    const { diagram } = this;
    const parts = (diagram.highlighteds.count > 0 ? diagram.highlighteds : diagram.selection).toArray();
    const target = part ?? parts[(parts.indexOf(this.#scrolledTo!) + 1) % parts.length];
    if (!target) return;
    this.#scrolledTo = target;
    if (!target.isVisible()) {
      diagram.commit(() => {
        for (let group = target.containingGroup; group; group = group.containingGroup) group.expandSubGraph();
        for (const node of isNode(target) ? lineage(target) : []) if (node !== target) node.isTreeExpanded = true;
      }, 'Scroll To Part');
    }
    diagram.maybeUpdate();
    diagram.animationManager[animateView]('Scroll To Part', () => diagram.centerRect(target.actualBounds));
  }
  canScrollToPart(part?: Part | null): boolean {
    const { diagram } = this;
    const hasPart = !!part || diagram.highlighteds.count + diagram.selection.count > 0;
    return hasPart && diagram.allowHorizontalScroll && diagram.allowVerticalScroll;
  }

  /** Collapses the subtree of a node, or those of the selected ones. */
  collapseTree(node?: Node | null): void {
    this.#fold(this.#trees(node, true), 'Collapse Tree', 'TreeCollapsed', (each) => each.collapseTree());
  }
  canCollapseTree(node?: Node | null): boolean {
    return !this.diagram.isReadOnly && this.#trees(node, true).some((each) => !each.isTreeLeaf);
  }

  /** Expands the subtree of a node, or those of the selected ones. */
  expandTree(node?: Node | null): void {
    this.#fold(this.#trees(node, false), 'Expand Tree', 'TreeExpanded', (each) => each.expandTree());
  }
  canExpandTree(node?: Node | null): boolean {
    return !this.diagram.isReadOnly && this.#trees(node, false).length > 0;
  }

  /** Collapses a group, or the selected ones. */
  collapseSubGraph(group?: Group | null): void {
    this.#fold(this.#groups(group, true), 'Collapse SubGraph', 'SubGraphCollapsed', (each) => each.collapseSubGraph());
  }
  canCollapseSubGraph(group?: Group | null): boolean {
    return !this.diagram.isReadOnly && this.#groups(group, true).length > 0;
  }

  /** Expands a group, or the selected ones. */
  expandSubGraph(group?: Group | null): void {
    this.#fold(this.#groups(group, false), 'Expand SubGraph', 'SubGraphExpanded', (each) => each.expandSubGraph());
  }
  canExpandSubGraph(group?: Group | null): boolean {
    return !this.diagram.isReadOnly && this.#groups(group, false).length > 0;
  }

  /** Puts the selected parts in a new group, made from the {@link archetypeGroupData}. */
  groupSelection(): void {
    groupParts(this.diagram, this.diagram.selection.toArray());
  }
  canGroupSelection(): boolean {
    const { diagram } = this;
    if (!this.archetypeGroupData || !isInsertable(diagram) || !asGraph(diagram.model)) return false;
    return diagram.selection.any((part) => !isLink(part) && part.canGroup());
  }

  /** Dissolves a group, or the selected ones, and selects their members. */
  ungroupSelection(group?: Group | null): void {
    ungroupParts(this.diagram, this.#ungroupable(group));
  }
  canUngroupSelection(group?: Group | null): boolean {
    const { diagram } = this;
    return (
      isEditable(diagram) && diagram.allowDelete && !!asGraph(diagram.model) && this.#ungroupable(group).length > 0
    );
  }

  /** Takes parts out of their groups, with `check` only where that is valid. It answers whether it took them all. */
  addTopLevelParts(parts: Parts, check = false): boolean {
    const all = outermost(valuesOf(parts));
    const taken = all.filter((part) => !check || this.isValidMember(null, part));
    for (const part of taken) part.containingGroup = null;
    return taken.length === all.length;
  }

  /** Whether the user may put a part in a group, or with null at the top level. */
  isValidMember(group: Group | null, part: Part): boolean {
    if (!part || isLink(part) || (group && objectionToJoining(part, group))) return false;
    return [group?.memberValidation, this.memberValidation].every((test) => !test || test(group!, part));
  }

  /** Starts the editing of a text: by default the first editable one in the selection. */
  editTextBlock(textBlock?: TextBlock | null): void {
    const { diagram } = this;
    const tool = diagram.toolManager.textEditingTool;
    const block = textBlock ?? this.#editableText();
    if (!tool || !block) return;
    diagram.currentTool = null;
    tool.textBlock = block;
    diagram.currentTool = tool;
  }
  canEditTextBlock(textBlock?: TextBlock | null): boolean {
    const { diagram } = this;
    if (!isEditable(diagram) || !diagram.allowTextEdit || !diagram.toolManager.textEditingTool) return false;
    return textBlock ? (textBlock.part?.canEdit() ?? false) : this.#editableText() !== null;
  }

  /** Opens the context menu of an object or the diagram: by default that of the first selected part. */
  showContextMenu(object?: GraphObject | Diagram | null): void {
    const { diagram } = this;
    const holder = this.#menuHolder(object);
    if (!holder) return;
    const view = diagram.viewportBounds;
    const pointer = diagram.lastInput.documentPoint;
    const inBackground = view.containsPoint(pointer) ? pointer.copy() : view.center;
    const documentPoint = holder instanceof GraphObject ? holder.getDocumentPoint(Spot.Center) : inBackground;
    const viewPoint = diagram.transformDocToView(documentPoint);
    const click = { diagram, targetDiagram: diagram, documentPoint, viewPoint, button: 2, up: true, clickCount: 1 };
    diagram.firstInput = diagram.lastInput = Object.assign(new InputEvent(), click);
    diagram.currentTool = diagram.toolManager.contextMenuTool;
    diagram.toolManager.contextMenuTool[openMenu](holder);
  }
  canShowContextMenu(object?: GraphObject | Diagram | null): boolean {
    return this.#menuHolder(object) !== null;
  }

  /** Has the browser save the whole document, or what the options say, as an SVG file. */
  downloadSvg(options?: SvgRendererOptions & { name?: string }): void {
    const svg = this.diagram.makeSvg({ scale: 1, ...options })!;
    const href = URL.createObjectURL(new Blob([new XMLSerializer().serializeToString(svg)], { type: 'image/svg+xml' }));
    const download = options?.name ?? `${this.diagram.model.name || 'diagram'}.svg`;
    Object.assign(document.createElement('a'), { href, download }).click();
    setTimeout(() => URL.revokeObjectURL(href));
  }
  canDownloadSvg(): boolean {
    return this.diagram.div !== null;
  }

  /** Some parts with all that moves along with them, each with where it is now. */
  computeEffectiveCollection(parts: Parts, options?: DraggingOptions): GoMap<Part, DraggingInfo> {
    const { dragsTree, dragsMembers } = options ?? dragOptionsOf(this.diagram);
    const opens = (group: Group): boolean => dragsMembers || group.hasPlaceholder();
    return remember(gather(valuesOf(parts), { trees: dragsTree, links: true, opens }));
  }

  override toString(): string {
    return 'CommandHandler';
  }

  #allowsScale(scale: number): boolean {
    const { allowZoom, minScale, maxScale } = this.diagram;
    return allowZoom && scale >= minScale * (1 - ROUNDING) && scale <= maxScale * (1 + ROUNDING);
  }

  #oneOrSelected(part: Part | null | undefined): Part[] {
    return part ? [part] : this.diagram.selection.toArray();
  }

  #trees(node: Node | null | undefined, isExpanded: boolean): Node[] {
    return this.#oneOrSelected(node).filter((each): each is Node => isNode(each) && each.isTreeExpanded === isExpanded);
  }

  #groups(group: Group | null | undefined, isExpanded: boolean): Group[] {
    const groups = this.#oneOrSelected(group).filter(isGroup);
    return groups.filter((each) => each.isSubGraphExpanded === isExpanded);
  }

  #ungroupable(group: Group | null | undefined): Group[] {
    return this.#oneOrSelected(group).filter((each): each is Group => isGroup(each) && each.canUngroup());
  }

  #fold<T extends Node>(
    nodes: T[],
    transaction: string,
    event: `${'Tree' | 'SubGraph'}${'Collapsed' | 'Expanded'}`,
    fold: (node: T) => void,
  ): void {
    if (nodes.length === 0) return;
    this.diagram.commit((diagram) => {
      nodes.forEach(fold);
      diagram.raiseDiagramEvent(event, new List<T>(nodes));
    }, transaction);
  }

  #editableText(): TextBlock | null {
    for (const part of this.diagram.selection) {
      const block = part.canEdit() ? editableTextIn(part) : null;
      if (block) return block;
    }
    return null;
  }

  #menuHolder(object: GraphObject | Diagram | null | undefined): GraphObject | Diagram | null {
    const { toolManager, selection } = this.diagram;
    const tool = toolManager.contextMenuTool;
    return tool?.isEnabled ? tool.findObjectWithContextMenu(object ?? selection.first() ?? this.diagram) : null;
  }
}
