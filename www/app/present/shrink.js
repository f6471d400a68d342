// <bincover-shrink>: a box that makes its content smaller until all of it fits. Everything on the
// stage is sized in `--rem`, so that one length scales it all.

import { css, html, LitElement } from "lit";
import { define } from "../../components/common/dom.js";

const SMALLEST = 0.3;
const STEP = 0.95;

export class Shrink extends LitElement {
  static properties = { most: { type: Number } };

  static styles = css`
    :host {
      display: block;
      min-width: 0;
      min-height: 0;
      overflow: hidden;
    }
    div {
      --rem: calc(var(--stage-rem) * var(--scale, 1));
      display: flow-root;
      font-size: 0.875rem;
    }
  `;

  // Fitting changes the size that is being observed, so it waits for the next frame.
  #resizes = new ResizeObserver(() => requestAnimationFrame(() => this.#fit()));

  constructor() {
    super();
    /** The scale that it tries first. */
    this.most = 1;
  }

  get #content() {
    return /** @type {HTMLElement} */ (this.renderRoot.firstElementChild);
  }

  async connectedCallback() {
    super.connectedCallback();
    await this.updateComplete;
    this.#fit();
    if (this.isConnected) for (const box of [this, this.#content]) this.#resizes.observe(box);
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#resizes.disconnect();
  }

  #fit() {
    for (let scale = this.most; scale > SMALLEST; scale *= STEP) {
      this.#content.style.setProperty("--scale", String(scale));
      if (this.scrollHeight <= this.clientHeight + 1 && this.scrollWidth <= this.clientWidth + 1)
        return;
    }
  }

  render() {
    return html`<div><slot></slot></div>`;
  }
}

define("bincover-shrink", Shrink);
