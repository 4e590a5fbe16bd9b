import { html, type TemplateResult } from 'lit';

/** A line drawing on a grid of 18 by 18. */
export function icon(path: string): TemplateResult {
  return html`<svg part="icon" viewBox="0 0 18 18" aria-hidden="true"><path d=${path} /></svg>`;
}
