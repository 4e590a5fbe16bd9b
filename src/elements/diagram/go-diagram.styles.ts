import { css } from 'lit';

export const diagramStyles = css`
  :host {
    block-size: 400px;
  }
  :host(:disabled) {
    opacity: 0.6;
  }
  .overlay {
    position: absolute;
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
    align-items: start;
    max-inline-size: calc(100% - 24px);
    pointer-events: none;
  }
  .overlay ::slotted(*) {
    pointer-events: auto;
  }
  .top {
    top: 12px;
  }
  .bottom {
    bottom: 12px;
    align-items: end;
  }
  .left {
    left: 12px;
  }
  .right {
    right: 12px;
  }
`;
