import type { TemplateResult } from 'lit';
import { Palette } from '../../diagram/palette.js';
import type { Key } from '../../model/types.js';
import { KeyboardAccess } from '../access/keyboard-access.js';
import type { GoDiagram } from '../diagram/go-diagram.js';
import { adoptEarlyProperties, textAttribute } from '../foundation/attributes.js';
import { TargetController } from '../foundation/target-controller.js';
import { getWords } from '../foundation/words.js';
import { graph, GraphElement } from '../graph/graph-element.js';
import { StageController } from '../graph/stage-controller.js';
import { stylePalette } from '../look/editor.js';
import { paletteStyles } from './go-palette.styles.js';
import { insertParts } from './inserting.js';

/**
 * Nodes that the user can drag into a diagram, or insert with Enter or a double click. For each kind of template it
 * uses its own markup if it has any, and otherwise that of its target.
 *
 * @tag go-palette
 *
 * @slot node - The template of a node, with an optional `category`.
 * @slot link - The template of a link, with an optional `category`.
 * @slot group - The template of a group, with an optional `category`.
 *
 * @csspart canvas - The area in which the nodes are drawn.
 * @csspart scrollbar - The thumb of a scroll bar.
 * @csspart focus-ring - The ring around what has the keyboard's focus.
 * @csspart loading - The notice while `src` is being fetched.
 * @csspart error - The notice that `src` could not be opened.
 *
 * @fires {GoReadyEvent} go-ready
 * @fires {GoErrorEvent} go-error
 */
export class GoPalette extends GraphElement {
  static override styles = [GraphElement.styles, paletteStyles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'for'];
  }

  readonly #targets = new TargetController(this, (target) => this.#follow(target));

  /**
   * The id of the `<go-diagram>` that it serves.
   * @attribute for
   */
  @textAttribute() declare htmlFor: string;

  constructor() {
    const palette = new Palette();
    super(palette, {});
    stylePalette(palette);
    new StageController(this, palette, () => ({
      role: 'application',
      'aria-label': this.label || getWords().palette,
      'aria-description': getWords().paletteHint,
    }));
    new KeyboardAccess(this, palette, this[graph], true);
    this[graph].addHooks({ configured: () => this.#borrowTemplates() });
    palette.addDiagramListener('ObjectDoubleClicked', () => this.insert());
    this.addEventListener('keydown', (event) => {
      if (event.key === 'Enter' && event.target === this && !event.defaultPrevented && this.insert().length > 0)
        event.preventDefault();
    });
    adoptEarlyProperties(this);
  }

  /** The `<go-diagram>` that it serves. Setting this overrides `for`. */
  get target(): GoDiagram | null {
    return this.#targets.target;
  }
  set target(element: GoDiagram | null) {
    this.#targets.target = element;
  }

  /** Copies the selected nodes to the middle of the target's view, as one step of its history, and gives their keys. */
  insert(): Key[] {
    return this.target ? insertParts(this.diagram, this.target.diagram) : [];
  }

  protected override render(): TemplateResult {
    return this.renderStatus();
  }

  #follow(target: GoDiagram): () => void {
    const borrow = (): void => this.#borrowTemplates();
    this[graph].schedule();
    // A script may set the target's templates at any time before its model.
    const stop = target[graph].addHooks({ configured: borrow, ready: borrow });
    return () => {
      stop();
      this[graph].schedule();
    };
  }

  #borrowTemplates(): void {
    if (this.isConnected) this[graph].templates.borrow(this.target?.diagram ?? null);
  }
}
