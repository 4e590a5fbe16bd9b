import type { TemplateResult } from 'lit';
import { adoptEarlyProperties } from '../foundation/attributes.js';
import { getWords } from '../foundation/words.js';
import { BarElement } from './bar-element.js';

/**
 * Buttons that zoom a diagram out, in and to fit, and its scale, which resets the zoom.
 *
 * @tag go-zoom
 *
 * @csspart bar - The row.
 * @csspart button - Each button.
 * @csspart icon - The icon of each.
 */
export class GoZoom extends BarElement {
  constructor() {
    super();
    adoptEarlyProperties(this);
  }

  protected override render(): TemplateResult {
    return this.renderBar(getWords().zoom, ['zoom-out', 'zoom-reset', 'zoom-in', 'zoom-to-fit']);
  }
}
