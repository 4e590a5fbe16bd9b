import { css } from 'lit';

export const inspectorStyles = css`
  :host {
    display: grid;
    inline-size: 260px;
    max-inline-size: 100%;
  }
  .card {
    display: grid;
    grid-template-columns: fit-content(40%) minmax(0, 1fr);
    gap: 8px 12px;
    align-content: start;
    padding: 12px;
    overflow: auto;
  }
  [part='heading'],
  p,
  [part='field'] {
    grid-column: 1 / -1;
    margin: 0;
  }
  [part='heading'] {
    display: flex;
    gap: 8px;
    justify-content: space-between;
    font: var(--_font-strong);
  }
  [part='heading'] span,
  label,
  p {
    color: var(--_text-muted);
    font: var(--_font-small);
    overflow-wrap: anywhere;
  }
  [part='field'] {
    display: grid;
    grid-template-columns: subgrid;
    align-items: center;
  }
  [part='field'] div {
    display: flex;
    gap: 6px;
    align-items: center;
    min-block-size: var(--_size);
  }
  [part='control'],
  [part='swatch'] {
    inline-size: 100%;
    min-inline-size: 0;
    min-block-size: var(--_size);
    margin: 0;
    padding: calc((var(--_size) - 20px) / 2) 8px;
    border: 1px solid var(--_border);
    border-block-end-color: var(--_link);
    border-radius: var(--_corner);
    background: var(--_background);
    color: inherit;
    font: inherit;
    line-height: 18px;
  }
  textarea {
    field-sizing: content;
    resize: none;
  }
  ::placeholder,
  [part][readonly] {
    color: var(--_text-muted);
  }
  [part][readonly] {
    border-color: transparent;
    background: none;
  }
  [part][aria-invalid='true'] {
    border: 1px dashed var(--_danger);
    outline-color: var(--_danger);
  }
  [part][type='checkbox'] {
    inline-size: calc(var(--_size) * 0.55);
    accent-color: var(--_accent);
    outline-offset: 2px;
  }
  [part='swatch'] {
    flex: none;
    inline-size: var(--_size);
    block-size: var(--_size);
    padding: 3px;
  }
  ::-webkit-color-swatch-wrapper {
    padding: 0;
  }
  ::-webkit-color-swatch {
    border: 0;
    border-radius: 4px;
  }
  .unset::-webkit-color-swatch {
    opacity: 0;
  }
  .unset::-moz-color-swatch {
    opacity: 0;
  }
`;
