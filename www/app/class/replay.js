// <bincover-replay>: a dialog with one student's tasks: their attempts, and the right answers.

import { css, html, LitElement, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { listing, listingStyles } from "../../components/code/listing.js";
import { dialog, dialogStyles } from "../../components/common/dialog.js";
import { define, emit, textOf } from "../../components/common/dom.js";
import { faultLine } from "../../components/common/fault-line.js";
import { controls } from "../../components/common/theme.js";
import "../../components/drawing/drawing.js";
import "../../components/result/stepper.js";
import { taskName } from "../../classroom/assignment.js";
import { answerOf, replayOf } from "../../classroom/replay.js";
import { sheetOf } from "../../classroom/sheet.js";
import { Task } from "../../state/task.js";
import { wordingOf } from "./task.js";

export class ReplayView extends LitElement {
  static properties = {
    client: { attribute: false },
    assignment: { attribute: false },
    work: { attribute: false },
    seed: { attribute: false },
    task: { attribute: false },
    attempt: { attribute: false },
    position: { state: true },
  };

  static styles = [
    controls,
    dialogStyles,
    listingStyles,
    css`
      :host {
        --width: 48rem;
        --window: 18rem;
        --details: none;
      }
      .menus {
        display: flex;
        flex-wrap: wrap;
        gap: 0.375rem;
      }
      .say {
        min-height: 4.2em;
      }
    `,
  ];

  /** @type {(import("../../classroom/replay.js").Replay & { wording: string }) | undefined} */
  #replay;
  #loading = new Task(() => this.requestUpdate());

  constructor() {
    super();
    /** @type {import("../../api/client.js").Client | undefined} */
    this.client = undefined;
    /** @type {import("../../classroom/assignment.js").Assignment | undefined} */
    this.assignment = undefined;
    /** @type {import("../../classroom/record.js").Work | undefined} A preview has no attempts. */
    this.work = undefined;
    /** That of the marking. */
    this.seed = 0;
    this.task = 0;
    /** One past the last attempt is the right answer. */
    this.attempt = 0;
    this.position = 0;
  }

  /** @param {import("lit").PropertyValues} changed */
  willUpdate(changed) {
    const { client, assignment, work, task } = this;
    if (
      !client ||
      !assignment ||
      !work ||
      !["work", "task", "attempt"].some((key) => changed.has(key))
    )
      return;
    const attempt = work.attempts[task]?.[this.attempt];
    const isAnswer = this.attempt === attemptLabels(work, task).length;
    this.#loading.run(
      async () => {
        const problem = (await sheetOf(client, assignment, work.student, this.seed))[task];
        const wording = wordingOf(problem);
        if (isAnswer) return { ...(await answerOf(client, problem)), wording };
        if (attempt) return { ...(await replayOf(client, problem, attempt)), wording };
        return { frames: [{ text: "This student did not try this task." }], wording };
      },
      (replay) => {
        this.#replay = replay;
        this.position = 0;
      },
    );
  }

  render() {
    const { assignment, work } = this;
    if (!assignment || !work) return nothing;
    const { summary, frames = [], wording, code } = this.#replay ?? {};
    const frame = frames[this.position];
    const choices = [...attemptLabels(work, this.task), "The right answer"];
    const content = html`
      <div class="menus">
        <select
          aria-label="Task"
          @change=${(/** @type {Event} */ event) => {
            this.task = Number(textOf(event));
            this.attempt = 0;
          }}
        >
          ${assignment.tasks.map(
            (task, index) =>
              html`<option value=${index} .selected=${index === this.task}>
                ${index + 1}. ${taskName(task)}
              </option>`,
          )}
        </select>
        <select
          aria-label="Attempt"
          @change=${(/** @type {Event} */ event) => (this.attempt = Number(textOf(event)))}
        >
          ${choices.map(
            (label, index) =>
              html`<option value=${index} .selected=${live(index === this.attempt)}>
                ${label}
              </option>`,
          )}
        </select>
      </div>
      ${faultLine(this.#loading.error?.message)}
      <p class="muted">${wording}</p>
      <bincover-drawing
        steady
        ?hidden=${!summary}
        .summary=${summary}
        .picture=${frame?.picture}
        .flagged=${frame?.bin === undefined ? [] : [frame.bin]}
        flag-meaning="This step is about it."
      ></bincover-drawing>
      <bincover-stepper
        .count=${frames.length}
        .position=${this.position}
        @seek=${(/** @type {CustomEvent} */ { detail }) => (this.position = detail)}
      ></bincover-stepper>
      <p class="say" aria-live="polite">${this.#loading.running ? "Working…" : frame?.text}</p>
      ${code === undefined ? nothing : listing(code.split("\n").slice(0, 2000), frame?.line)}
    `;
    return dialog(`The tasks of ${work.student}`, content, () => emit(this, "close"));
  }
}

/**
 * A task that a student left alone has an entry too, so that it never opens on the right answer.
 * @type {(work: import("../../classroom/record.js").Work, task: number) => string[]}
 */
function attemptLabels({ attempts }, task) {
  if (attempts[task]?.length === 0) return ["No attempt"];
  return (attempts[task] ?? []).map((_, index) => `Attempt ${index + 1}`);
}

define("bincover-replay", ReplayView);
