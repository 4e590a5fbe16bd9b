import type { GraphObject } from '../../objects/graph-object.js';
import { isPanel } from '../../objects/roles.js';
import { TextBlock } from '../../objects/text/text-block.js';
import { unrecorded } from '../../tools/editing/transactions.js';
import { TextEditingStarting } from '../../tools/enumerations.js';
import { outwards } from '../../tools/pointing/handlers.js';
import { editableTextIn, TextEditingTool } from '../../tools/text/text-editing-tool.js';

/** An editable text that is hidden for want of any words, as the label of a link is. */
function blankTextIn(object: GraphObject): TextBlock | null {
  if (object instanceof TextBlock) return object.editable && object.text === '' ? object : null;
  return isPanel(object) ? ([...object.elements].map(blankTextIn).find(Boolean) ?? null) : null;
}

/**
 * Edits text on a double click anywhere in a part. The engine's tool would take the click for itself, so this one
 * lets it pass, and is started by the element once the app has heard of it.
 */
export class DoubleClickEditingTool extends TextEditingTool {
  /** The objects that are shown only so that a blank text can be edited in its place. */
  #revealed: GraphObject[] = [];

  constructor() {
    super({ starting: TextEditingStarting.DoubleClick, acceptsOnEnter: true });
  }

  override canStart(): boolean {
    return this.starting !== TextEditingStarting.DoubleClick && super.canStart();
  }

  /** Edits the object if it is an editable text, or else the first one in its part, unless it has a handler of its own. */
  editAt(object: GraphObject): void {
    const { commandHandler, currentTool, defaultTool } = this.diagram;
    const { part } = object;
    if (!this.isEnabled || this.starting !== TextEditingStarting.DoubleClick || currentTool !== defaultTool) return;
    if (!part || outwards(object).some((each) => each.doubleClick !== null || each.isActionable)) return;
    const text = object instanceof TextBlock && object.editable ? object : (editableTextIn(part) ?? blankTextIn(part));
    if (!text || !commandHandler.canEditTextBlock(text)) return;
    this.#revealed = outwards(text).filter((each) => !each.visible);
    unrecorded(this.diagram, () => this.#revealed.forEach((each) => (each.visible = true)));
    commandHandler.editTextBlock(text);
  }

  override doStop(): void {
    const revealed = this.#revealed.splice(0);
    if (this.textBlock?.text === '') for (const each of revealed) each.visible = false;
    super.doStop();
  }
}
