import type { TemplateResult } from 'lit';
import { adoptEarlyProperties } from '../foundation/attributes.js';
import { getWords } from '../foundation/words.js';
import { BarElement } from './bar-element.js';

const STANDARD = 'undo redo  copy paste delete  group ungroup  zoom-out zoom-reset zoom-in zoom-to-fit  export-svg';

/**
 * A row of commands for a diagram. It is one tab stop, in which the arrow keys move. Without children it has the
 * commands that most editors need.
 *
 * @tag go-toolbar
 *
 * @slot - `<go-command>`, `<go-zoom>`, `<go-search>`, `<hr>` as a divider, or anything else.
 *
 * @csspart bar - The row.
 * @csspart button - Each of the standard buttons.
 * @csspart icon - The icon of each.
 * @csspart divider - The lines between them.
 */
export class GoToolbar extends BarElement {
  constructor() {
    super();
    adoptEarlyProperties(this);
  }

  protected override render(): TemplateResult {
    return this.renderBar(getWords().toolbar, STANDARD.split(' '));
  }
}
