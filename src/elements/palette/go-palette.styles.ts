import { css } from 'lit';

export const paletteStyles = css`
  :host {
    background: var(--_surface);
  }
  /* Its natural size. In the flow of a page that makes it a strip, and in a row a column as high as its neighbours. */
  :host::before {
    content: '';
    display: block;
    inline-size: 178px;
    max-inline-size: 100%;
    block-size: 88px;
  }
`;
