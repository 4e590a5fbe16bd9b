import { css } from 'lit';

/** The card that a control lies on, and its buttons. */
export const controlStyles = css`
  :host {
    --_size: var(--go-control-size, 32px);
    --_corner: calc(var(--_radius) * 0.6);
  }
  @media (pointer: coarse) {
    :host {
      --_size: var(--go-control-size, 44px);
    }
  }
  * {
    box-sizing: border-box;
  }
  [hidden] {
    display: none !important;
  }
  .card {
    padding: 4px;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
    color: inherit;
  }
  :host([slot]) .card {
    box-shadow: var(--_shadow);
  }
  button {
    display: flex;
    flex: none;
    gap: 8px;
    align-items: center;
    justify-content: center;
    min-inline-size: var(--_size);
    min-block-size: var(--_size);
    padding: 0 7px;
    border: 0;
    border-radius: var(--_corner);
    background: none;
    color: inherit;
    font: inherit;
    white-space: nowrap;
    cursor: pointer;
    touch-action: manipulation;
  }
  @media (hover: hover) {
    button:hover {
      background: var(--_hover);
    }
  }
  button:active {
    background: var(--_accent-soft);
  }
  button[aria-disabled='true'] {
    background: none;
    opacity: 0.38;
    cursor: default;
  }
  @media (forced-colors: active) {
    button[aria-disabled='true'] {
      color: GrayText;
      opacity: 1;
    }
  }
  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }
  svg {
    flex: none;
    width: 18px;
    height: 18px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
`;
