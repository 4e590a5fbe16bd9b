import { css } from 'lit';

export const searchStyles = css`
  :host {
    display: block;
    inline-size: 280px;
    max-inline-size: 100%;
  }
  [part='search'] {
    display: flex;
    align-items: center;
    border-radius: var(--_radius);
  }
  [part='search']:has(input:focus) {
    outline: 2px solid var(--_accent);
    outline-offset: -1px;
  }
  [part='search'] > svg {
    margin-inline: 7px;
    color: var(--_text-muted);
  }
  input {
    flex: 1;
    min-inline-size: 0;
    block-size: var(--_size);
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
  }
  input:focus-visible {
    outline: 0;
  }
  input::placeholder,
  output {
    color: var(--_text-muted);
  }
  input::-webkit-search-cancel-button {
    display: none;
  }
  output {
    padding-inline: 6px;
    font: var(--_font-small);
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
`;
