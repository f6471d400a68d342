import { css } from "lit";

/** The card around a figure. An embedded one has the frame of its host. */
export const figureFrame = css`
  :host {
    container-type: inline-size;
  }
  :host(:not([embedded])) {
    padding: 0.75rem;
    border: 1px solid var(--line);
    border-radius: 12px;
    background: var(--panel);
    font-size: 0.875rem;
    line-height: 1.4;
  }
`;
