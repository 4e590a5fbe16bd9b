import { css } from 'lit';

export const paletteStyles = css`
  :host {
    inline-size: 180px;
    block-size: 400px;
    background: var(--_surface);
  }
`;
