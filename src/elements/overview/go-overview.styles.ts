import { css } from 'lit';

export const overviewStyles = css`
  :host {
    inline-size: 180px;
    block-size: 120px;
    background: var(--_surface);
  }
  :host([slot]) {
    box-shadow: var(--_shadow);
  }
`;
