import { css } from 'lit';

/** The box that a diagram, a palette and an overview are drawn in. */
export const frameStyles = css`
  :host {
    display: block;
    position: relative;
    min-inline-size: 0;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_background);
    overflow: clip;
    isolation: isolate;
  }
  .stage {
    /* The engine makes a div relative if it cannot see its position, as in a slot that is not rendered yet. */
    position: absolute !important;
    inset: 0;
    border-radius: inherit;
    /* The tokens give the canvas the forced colours themselves. */
    forced-color-adjust: none;
  }
  .stage:not(.pointed):has(> [tabindex]:focus-visible)::after {
    content: '';
    position: absolute;
    inset: 0;
    border: 2px solid var(--go-accent);
    border-radius: inherit;
    pointer-events: none;
  }
`;

export const statusStyles = css`
  .notice {
    position: absolute;
    inset: 0;
    display: grid;
    place-items: center;
    padding: 16px;
    color: var(--go-text-muted);
    text-align: center;
    pointer-events: none;
  }
  .notice[hidden] {
    display: none;
  }
  .notice ::slotted(:is(a, button, :has(a, button))) {
    pointer-events: auto;
  }
  .card {
    display: grid;
    justify-items: center;
    gap: 6px;
    max-inline-size: 46ch;
    padding: 12px 18px;
    border: 1px solid var(--go-border);
    border-radius: var(--go-radius);
    background: var(--go-surface);
    box-shadow: var(--go-shadow);
    overflow-wrap: anywhere;
    pointer-events: auto;
  }
  .card strong {
    color: var(--go-danger);
    font: var(--go-font-strong);
  }
  .card span {
    font: var(--go-font-small);
  }
  .card button {
    min-block-size: 32px;
    margin-block-start: 4px;
    padding-inline: 12px;
    border: 1px solid var(--go-border);
    border-radius: 6px;
    background: var(--go-surface);
    color: var(--go-text);
    font: inherit;
    cursor: pointer;
  }
  .card button:hover {
    background: var(--go-hover);
  }
  .card progress {
    accent-color: var(--go-accent);
  }
  /* What is over in a moment should not flash. */
  .busy {
    animation: appear 150ms 200ms both;
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
`;
