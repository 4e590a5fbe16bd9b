import type { GraphObject } from '../../objects/graph-object.js';
import { measure } from '../../objects/measure.js';
import { isPanel } from '../../objects/roles.js';
import { TextBlock } from '../../objects/text/text-block.js';
import { assignProperties } from '../../properties/assign-properties.js';
import * as kinds from '../../properties/kinds.js';
import { property } from '../../properties/property.js';
import { TextEditingAccept, TextEditingStarting, TextEditingState } from '../enumerations.js';
import { hideInfo, type HTMLInfo } from '../html-info.js';
import { Tool } from '../tool.js';
import { TextAreaEditor } from './text-area-editor.js';

/** The first visible, editable text in an object. */
export function editableTextIn(object: GraphObject): TextBlock | null {
  if (!object.visible) return null;
  if (object instanceof TextBlock) return object.editable ? object : null;
  for (const element of isPanel(object) ? object.elements : []) {
    const found = editableTextIn(element);
    if (found) return found;
  }
  return null;
}

/** Lets the user edit a TextBlock in place. */
export class TextEditingTool extends Tool {
  /** @deprecated Use {@link TextEditingAccept.LostFocus}. */
  static readonly LostFocus = TextEditingAccept.LostFocus;
  /** @deprecated Use {@link TextEditingAccept.MouseDown}. */
  static readonly MouseDown = TextEditingAccept.MouseDown;
  /** @deprecated Use {@link TextEditingAccept.Tab}. */
  static readonly Tab = TextEditingAccept.Tab;
  /** @deprecated Use {@link TextEditingAccept.Enter}. */
  static readonly Enter = TextEditingAccept.Enter;
  /** @deprecated Use {@link TextEditingStarting.SingleClick}. */
  static readonly SingleClick = TextEditingStarting.SingleClick;
  /** @deprecated Use {@link TextEditingStarting.SingleClickSelected}. */
  static readonly SingleClickSelected = TextEditingStarting.SingleClickSelected;
  /** @deprecated Use {@link TextEditingStarting.DoubleClick}. */
  static readonly DoubleClick = TextEditingStarting.DoubleClick;
  /** @deprecated Use {@link TextEditingState.None}. */
  static readonly StateNone = TextEditingState.None;
  /** @deprecated Use {@link TextEditingState.Active}. */
  static readonly StateActive = TextEditingState.Active;
  /** @deprecated Use {@link TextEditingState.Editing}. */
  static readonly StateEditing = TextEditingState.Editing;
  /** @deprecated Use {@link TextEditingState.Validating}. */
  static readonly StateValidating = TextEditingState.Validating;
  /** @deprecated Use {@link TextEditingState.Invalid}. */
  static readonly StateInvalid = TextEditingState.Invalid;
  /** @deprecated Use {@link TextEditingState.Validated}. */
  static readonly StateValidated = TextEditingState.Validated;

  /** The click that starts it. */
  @property(kinds.enumeration(TextEditingStarting), TextEditingStarting.SingleClickSelected)
  declare starting: TextEditingStarting;
  /** Whether the whole text is selected at first. */
  @property(kinds.boolean, true) declare selectsTextOnActivate: boolean;
  /** Whether Enter also ends the editing of a text that may have several lines. Shift with Enter then starts a line. */
  @property(kinds.boolean, false) declare acceptsOnEnter: boolean;
  /** The default editor is never shown smaller than this, however far out the view is. */
  @property(kinds.positive, 1) declare minimumEditorScale: number;
  /** Decides whether a new text is valid, besides the TextBlock's own test. */
  @property(kinds.callback, null) declare textValidation:
    ((textBlock: TextBlock, oldText: string, newText: string) => boolean) | null;
  /** The text that is being edited. */
  textBlock: TextBlock | null = null;
  /** The editor for a TextBlock that has none of its own. */
  defaultTextEditor: HTMLInfo = new TextAreaEditor();
  /** The editor that shows now. */
  currentTextEditor: HTMLInfo | null = null;
  /** How far the editing has come. */
  state: TextEditingState = TextEditingState.None;

  constructor(init?: Partial<TextEditingTool>) {
    super();
    this.name = 'TextEditing';
    assignProperties(this, init);
  }

  override canStart(): boolean {
    const { diagram, starting } = this;
    const { clickCount, shift, control, meta } = diagram.lastInput;
    if (
      !this.isEnabled ||
      diagram.isReadOnly ||
      !this.canStartButton() ||
      shift ||
      control ||
      meta ||
      this.isBeyondDragSize()
    )
      return false;
    const part = this.#textAtPointer()?.part;
    if (!part?.canEdit()) return false;
    if (starting === TextEditingStarting.DoubleClick) return clickCount === 2;
    return starting === TextEditingStarting.SingleClick || part.isSelected;
  }

  override doStart(): void {
    if (this.textBlock) this.doActivate();
  }

  override doActivate(): void {
    const { diagram } = this;
    const block = (this.textBlock ??= this.#textAtPointer());
    if (this.isActive || !block) return;
    const editor = (this.currentTextEditor = block.textEditor ?? this.defaultTextEditor);
    this.isActive = true;
    this.state = TextEditingState.Active;
    if (diagram.animationManager.isAnimating) diagram.animationManager.stopAnimation();
    diagram.maybeUpdate();
    const bounds = block.getDocumentBounds();
    if (bounds.isReal() && !diagram.viewportBounds.intersectsRect(bounds)) diagram.centerRect(bounds);
    editor.show?.(block, diagram, this);
  }

  override doDeactivate(): void {
    const editor = this.currentTextEditor;
    this.isActive = false;
    this.state = TextEditingState.None;
    if (editor) hideInfo(editor, this);
  }

  override doStop(): void {
    this.textBlock = this.currentTextEditor = null;
  }

  override doMouseDown(): void {
    const { diagram } = this;
    if (!this.isActive) return;
    this.acceptText(TextEditingAccept.MouseDown);
    // The press that ends the editing also does what it would have done.
    if (diagram.currentTool === diagram.defaultTool && diagram.currentTool !== this) diagram.currentTool.doMouseDown();
  }

  override doMouseUp(): void {
    if (!this.isActive && this.canStart()) this.doActivate();
  }

  /** Ends the editing with the editor's text, if that is valid. */
  acceptText(reason: TextEditingAccept): void {
    const { diagram, textBlock: block, state } = this;
    if (!this.isActive || !block || state === TextEditingState.Validating || state === TextEditingState.Validated)
      return;
    if (reason === TextEditingAccept.Enter && block.isMultiline && !this.acceptsOnEnter) return;
    const oldText = block.text;
    const newText = String(this.currentTextEditor?.valueFunction?.() ?? oldText);
    this.state = TextEditingState.Validating;
    // The part may have been removed meanwhile, and then there is nothing to change.
    if (block.diagram === diagram && !this.isValidText(block, oldText, newText)) {
      this.state = TextEditingState.Invalid;
      return this.doError(oldText, newText);
    }
    this.state = TextEditingState.Validated;
    if (block.diagram === diagram) {
      this.startTransaction(this.name);
      this.transactionResult = this.name;
      block.text = newText;
      this.doSuccess(oldText, newText);
      diagram.raiseDiagramEvent('TextEdited', block, oldText);
      this.stopTransaction();
    }
    // A listener may have gone on to edit another text.
    if (this.state === TextEditingState.Validated) this.stopTool();
    if (reason !== TextEditingAccept.LostFocus && !this.isActive) diagram.doFocus();
  }

  /** Whether the TextBlock's and the tool's validation both allow a text. */
  isValidText(textBlock: TextBlock, oldText: string, newText: string): boolean {
    return [textBlock.textValidation, this.textValidation].every((test) => !test || test(textBlock, oldText, newText));
  }

  /** Called for an invalid text. It calls the TextBlock's `errorFunction`, and shows the editor again. */
  doError(oldText: string, newText: string): void {
    const block = this.textBlock!;
    block.errorFunction?.(this, oldText, newText);
    if (this.isActive) this.currentTextEditor?.show?.(block, this.diagram, this);
  }

  /** Called once the TextBlock has its new text. It calls that block's `textEdited`. */
  doSuccess(oldText: string, newText: string): void {
    this.textBlock?.textEdited?.(this.textBlock, oldText, newText);
  }

  /** A measured copy of the TextBlock with another text, by which an editor can size itself. */
  measureTemporaryTextBlock(text: string): TextBlock {
    const block = this.textBlock?.copy() ?? new TextBlock();
    const isWrapped = block.text.split('\n').length < (this.textBlock?.lineCount ?? 0);
    block.set({ text, angle: 0, scale: 1, height: NaN, maxLines: Infinity });
    measure(block, isWrapped ? this.textBlock!.naturalBounds.width : Infinity, Infinity);
    return block;
  }

  #textAtPointer(): TextBlock | null {
    const { diagram } = this;
    const isCandidate = (object: GraphObject): boolean => !object.layer!.isTemporary || object instanceof TextBlock;
    const object = diagram.findObjectAt(diagram.lastInput.documentPoint, null, isCandidate);
    return object instanceof TextBlock && object.editable ? object : null;
  }
}
