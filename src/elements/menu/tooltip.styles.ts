import { css } from 'lit';

export const tooltipStyles = css`
  [part='tooltip'] {
    inset: 0 auto auto 0;
    max-inline-size: min(280px, 85vw);
    margin: 0;
    padding: 6px 10px;
    border: 1px solid var(--go-border);
    border-radius: calc(var(--go-radius) * 0.8);
    background: var(--go-surface);
    box-shadow: var(--go-shadow);
    color: var(--go-text);
    font: var(--go-font-small);
    line-height: 1.45;
    overflow: visible;
    overflow-wrap: anywhere;
  }
  [part='tooltip'] slot {
    pointer-events: none;
  }
  /* Bridges the gap, so that the pointer can move onto the tooltip. */
  [part='tooltip']::before {
    content: '';
    position: absolute;
    inset: -9px 0;
    z-index: -1;
  }
`;
