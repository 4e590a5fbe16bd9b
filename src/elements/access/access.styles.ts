import { css } from 'lit';

export const accessStyles = css`
  .spoken {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  .ring {
    position: absolute;
    border-radius: 8px;
    outline: 2px solid var(--go-text);
    outline-offset: 4px;
    pointer-events: none;
  }
  .ring.source {
    outline: 2px dashed var(--go-accent);
  }
  .pointed .cursor,
  :not(:focus) > .cursor {
    outline: none;
  }
  .hint {
    position: absolute;
    /* It is clear of the controls in the bottom corners. */
    inset: auto 12px 72px;
    max-inline-size: 64ch;
    text-align: center;
    z-index: 1;
    width: fit-content;
    margin: auto;
    padding: 6px 12px;
    border-radius: var(--go-radius);
    background: var(--go-text);
    color: var(--go-surface);
    font: var(--go-font-small);
    pointer-events: none;
  }
`;
