// <bincover-code-panel>: the editor, what went wrong, and the scores. Its children stand under the
// editor. It fires `code` with each edit, and passes on the events of the scores.

import { css, html, LitElement, nothing } from "lit";
import { define, emit } from "../common/dom.js";
import { controls } from "../common/theme.js";
import "./editor.js";
import "./scores.js";

export class CodePanel extends LitElement {
  static properties = {
    client: { attribute: false },
    code: { attribute: false },
    error: { attribute: false },
    line: { attribute: false },
    ownUndo: { type: Boolean },
  };

  static styles = [
    controls,
    css`
      :host {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        align-content: start;
        gap: 0.5rem;
      }
      .fault {
        padding: 0.375rem 0.5rem;
        border-radius: 8px;
        background: var(--bad-wash);
      }
      pre {
        margin: 0.25rem 0 0;
        color: var(--ink);
        font-size: 0.75rem;
        white-space: pre-wrap;
      }
      summary {
        color: var(--accent);
        cursor: pointer;
      }
      details p {
        margin-top: 0.25rem;
      }
    `,
  ];

  constructor() {
    super();
    /** @type {import("../../api/client.js").Client | undefined} */
    this.client = undefined;
    this.code = "";
    /** @type {import("../../api/internal.js").Fault | undefined} */
    this.error = undefined;
    /** @type {number | undefined} that of the step on show, from 0 */
    this.line = undefined;
    this.ownUndo = false;
  }

  async focus() {
    await this.updateComplete;
    /** @type {HTMLElement} */ (this.renderRoot.querySelector("bincover-code-editor")).focus();
  }

  render() {
    const { client, code, error, line } = this;
    const passOn = (/** @type {CustomEvent} */ { type, detail }) => emit(this, type, detail);
    // The last step points to the end of the code, which made no move.
    const isMove = line !== undefined && /\w/.test(code.split("\n")[line] ?? "");
    const logs = error?.details?.logs ?? [];
    const fault = html`<div class="cause fault" role="alert">
      ${error?.message} ${logs.length > 0 ? html`<pre>${logs.join("\n")}</pre>` : nothing}
    </div>`;
    return html`
      <bincover-code-editor
        ?ownUndo=${this.ownUndo}
        .code=${code}
        .lit=${isMove ? line + 1 : undefined}
        .faulty=${error?.line}
        @code=${passOn}
      ></bincover-code-editor>
      ${error ? fault : nothing}
      <slot></slot>
      <details class="muted">
        <summary>What the code is given</summary>
        <p>
          Each bin has a <b>demand</b>, a <b>revenue</b>, a <b>load</b>, the <b>lack</b> that is
          left, and whether it is <b>covered</b>. Each item has a <b>size</b>, and whether it is
          <b>placed</b>. You may sort both lists.
        </p>
        <p>
          <b>put(item, bin)</b> makes one step, and <b>put(item, null)</b> takes the item out again.
          What you give to <b>console.log</b> shows with the next step.
        </p>
        <p>
          To be online, define <b>place(item, open)</b> in the place of cover. It gets one item at a
          time, and returns one of the <b>open</b> bins, or nothing to throw the item away.
        </p>
      </details>
      <bincover-code-scores
        .client=${client}
        .code=${code}
        .isFaulty=${error?.code === "code-failed"}
        @scored=${passOn}
        @open=${passOn}
      ></bincover-code-scores>
    `;
  }
}

define("bincover-code-panel", CodePanel);
