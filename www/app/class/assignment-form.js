// <bincover-assignment-form>: an assignment's title and tasks. It fires `edit` with what they now
// are, mistakes included.

import { css, html, LitElement, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { ALGORITHMS, DEFAULT_TO_PREDICT } from "../../api/algorithms.js";
import { KINDS, MAX_TASKS } from "../../classroom/assignment.js";
import { algorithmMenu } from "../../components/common/algorithm-menu.js";
import { define, emit, textOf } from "../../components/common/dom.js";
import { controls } from "../../components/common/theme.js";
import { instanceFrom } from "../../state/draft.js";
import { classStyles } from "./styles.js";

/** @typedef {Omit<import("../../classroom/assignment.js").Task, "ratio" | "share"> & { ratio?: number | string, share?: number | string }} TypedTask */
/** @typedef {{ title: string, tasks: TypedTask[] }} Typed */

export class AssignmentForm extends LitElement {
  static properties = { typed: { attribute: false }, workspace: { attribute: false } };

  static styles = [
    controls,
    classStyles,
    css`
      :host {
        gap: 0.375rem;
      }
      .ratio input {
        width: 4.5rem;
      }
      select {
        max-width: 100%;
      }
    `,
  ];

  constructor() {
    super();
    /** @type {Typed} */
    this.typed = { title: "", tasks: [] };
    /** @type {import("../../state/workspace.js").Workspace | undefined} */
    this.workspace = undefined;
  }

  render() {
    const { title, tasks } = this.typed;
    return html`
      <label
        >Title
        <input
          .value=${live(title)}
          @input=${(/** @type {Event} */ event) => this.#edit({ title: textOf(event) })}
      /></label>
      ${tasks.map((task, index) => this.#row(task, index))}
      <div>
        <button
          class="plain"
          ?hidden=${tasks.length >= MAX_TASKS}
          @click=${() => this.#edit({ tasks: [...tasks, { kind: "solve" }] })}
        >
          + Add task
        </button>
      </div>
    `;
  }

  /** @type {(task: TypedTask, index: number) => unknown} */
  #row({ kind, algorithm = "", ratio = "", share = "", instance }, index) {
    const { tasks } = this.typed;
    /** @param {Partial<TypedTask>} change */
    const set = (change) =>
      this.#edit({ tasks: tasks.with(index, { ...tasks[index], ...change }) });
    const { takes } = KINDS[kind];
    const name = `task ${index + 1}`;
    /** @param {Event} event */
    const onKind = (event) =>
      set({
        kind: /** @type {TypedTask["kind"]} */ (textOf(event)),
        algorithm: DEFAULT_TO_PREDICT,
        ratio: ratio || 1.5,
        share: share || 95,
      });
    /** @param {Event} event */
    const onSource = (event) =>
      set({
        instance:
          textOf(event) && this.workspace
            ? JSON.parse(JSON.stringify(instanceFrom(this.workspace.draft)))
            : undefined,
      });
    return html`
      <div class="row">
        <b>${index + 1}.</b>
        <select aria-label="Kind of ${name}" @change=${onKind}>
          ${Object.entries(KINDS).map(
            ([value, { label }]) =>
              html`<option value=${value} .selected=${live(value === kind)}>${label}</option>`,
          )}
        </select>
        ${
          takes
            ? algorithmMenu(`Algorithm of ${name}`, ALGORITHMS.filter(takes), algorithm, (id) =>
                set({ algorithm: id }),
              )
            : nothing
        }
        <label class="ratio" ?hidden=${kind !== "beat"}
          >by
          <input
            aria-label="Ratio of ${name}"
            inputmode="decimal"
            .value=${live(String(ratio))}
            @input=${(/** @type {Event} */ event) => set({ ratio: textOf(event) })}
        /></label>
        <label class="ratio" ?hidden=${kind !== "code"}
          >that reaches
          <input
            aria-label="Share of ${name}"
            inputmode="decimal"
            .value=${live(String(share))}
            @input=${(/** @type {Event} */ event) => set({ share: textOf(event) })}
          />
          % of the optimum</label
        >
        <select aria-label="Instance of ${name}" ?hidden=${kind === "code"} @change=${onSource}>
          <option value="" .selected=${live(!instance)}>Each student’s own</option>
          ${
            instance
              ? html`<option disabled .selected=${live(true)}>The same for all</option>`
              : nothing
          }
          <option value="playground" .selected=${live(false)}>
            Take the playground’s instance
          </option>
        </select>
        <button
          class="plain"
          data-once
          aria-label="Remove ${name}"
          @click=${() => this.#edit({ tasks: tasks.toSpliced(index, 1) })}
        >
          ×
        </button>
      </div>
    `;
  }

  /** @param {Partial<Typed>} change */
  #edit(change) {
    emit(this, "edit", { ...this.typed, ...change });
  }
}

define("bincover-assignment-form", AssignmentForm);
