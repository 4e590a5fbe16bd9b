import { html, nothing, type TemplateResult } from 'lit';
import { getWords } from '../foundation/words.js';
import type { LoadState } from './loader.js';

/** What lies over the canvas while a model loads, while a layout runs, or when loading has failed. */
export function renderStatus(state: LoadState, progress: number | null, retry: (() => void) | null): TemplateResult {
  const words = getWords();
  let card: TemplateResult | typeof nothing = nothing;
  if (state.name === 'failed') {
    card = html`<div class="card" part="error">
      <strong>${words.loadFailed}</strong>
      <span>${state.reason}</span>
      ${retry ? html`<button type="button" @click=${retry}>${words.retry}</button>` : nothing}
    </div>`;
  } else if (state.name === 'loading') card = html`<div class="card busy" part="loading">${words.loading}</div>`;
  else if (progress !== null) {
    card = html`<label class="card busy" part="progress">${words.arranging}<progress value=${progress}></progress></label>`;
  }
  return html`<div class="notice" role="status">${card}</div>`;
}
