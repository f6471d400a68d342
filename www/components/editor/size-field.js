// <bincover-size-field>: a field for typing or pasting items. It fires `add` with their rows.

import { css, html, LitElement } from "lit";
import { faultOf } from "../../api/errors.js";
import { leftOutText } from "../../render/text/names.js";
import { typedItems } from "../../state/typed-items.js";
import { askForUnsent, define, emit } from "../common/dom.js";
import { controls } from "../common/theme.js";

export class SizeField extends LitElement {
  static properties = {
    client: { attribute: false },
    floating: { type: Boolean, reflect: true },
    cause: { state: true },
    remark: { state: true },
  };

  static styles = [
    controls,
    css`
      :host {
        position: relative;
      }
      form {
        display: flex;
        gap: 0.25rem;
      }
      button {
        flex: none;
      }
      p {
        margin-top: 0.25rem;
      }
      :host([floating]) input:placeholder-shown + button {
        display: none;
      }
      :host([floating]) p {
        position: absolute;
        right: 0;
        bottom: 100%;
        width: 20rem;
        max-width: 60vw;
        margin-bottom: 0.25rem;
        padding: 0.375rem 0.5rem;
        border-radius: 8px;
        background: var(--note-wash);
        color: var(--ink);
      }
      :host([floating]) .cause {
        background: var(--bad-wash);
        color: var(--bad);
      }
    `,
  ];

  constructor() {
    super();
    /** @type {import("../../api/client.js").Client | undefined} */
    this.client = undefined;
    /** Whether what it has to say floats above it, and takes no room. */
    this.floating = false;
    this.cause = "";
    this.remark = "";
  }

  get #field() {
    return /** @type {HTMLInputElement} */ (this.renderRoot.querySelector("input"));
  }

  /** What is typed, and not yet added. */
  get text() {
    return this.#field.value;
  }

  focus() {
    this.#field.focus();
  }

  firstUpdated() {
    askForUnsent(this);
  }

  /** @param {string} text */
  #write(text) {
    this.#field.value = text;
    this.#field.dispatchEvent(new Event("input", { bubbles: true, composed: true }));
  }

  render() {
    return html`
      <form @submit=${this.#onSubmit}>
        <input
          name="sizes"
          data-unsent
          aria-label="Type or paste sizes to add"
          placeholder="Add: 4, 6×3, Milk 3.49"
          autocomplete="off"
          aria-invalid=${this.cause !== ""}
          aria-describedby="cause"
          @input=${this.#forget}
          @paste=${keepLinesApart}
        />
        <button>Add</button>
      </form>
      <p class="cause" id="cause" role="alert" ?hidden=${!this.cause}>${this.cause}</p>
      <p class="muted" role="status" ?hidden=${!this.remark}>${this.remark}</p>
    `;
  }

  #forget() {
    this.cause = "";
    this.remark = "";
  }

  /** @param {SubmitEvent} event */
  #onSubmit(event) {
    event.preventDefault();
    this.addTyped();
  }

  /** Adds the whole list or nothing, and leaves the text alone unless it was added. */
  async addTyped() {
    const field = this.#field;
    const typed = field.value;
    if (!this.client || !typed.trim()) return;
    // The field is free for the next sizes while the solver looks at these. Every list counts, and
    // not just the latest, so this is no task.
    this.#write("");
    try {
      const { items, leftOut } = await typedItems(this.client, typed);
      await this.client.describe({ typed: true, bins: [], items });
      emit(this, "add", items);
      this.remark = leftOutText(leftOut);
    } catch (thrown) {
      const error = faultOf(thrown);
      this.#write(field.value ? `${typed}, ${field.value}` : typed);
      this.cause = error.problems[0]?.cause ?? error.message;
    }
    // The new chips push the field down, and what it has to say stands under it.
    requestAnimationFrame(
      () => this.matches(":focus-within") && this.scrollIntoView({ block: "nearest" }),
    );
  }
}

/**
 * The field would turn line ends into spaces, and so 1 and 1/2 into one number.
 * @param {ClipboardEvent} event
 */
function keepLinesApart(event) {
  const lines =
    event.clipboardData
      ?.getData("text/plain")
      .trim()
      .split(/[\s,;]*[\r\n]\s*/) ?? [];
  if (event.defaultPrevented || lines.length < 2) return;
  event.preventDefault();
  const field = /** @type {HTMLInputElement} */ (event.target);
  field.setRangeText(lines.join("; "), field.selectionStart ?? 0, field.selectionEnd ?? 0, "end");
}

define("bincover-size-field", SizeField);
