// <bincover-class>: where a teacher makes an assignment, hands it out, and marks the records.

import { html, LitElement, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { fileTooLarge, MAX_FILE_BYTES } from "../../api/calls/files.js";
import { readAssignment, taskName } from "../../classroom/assignment.js";
import { gradebookCsv } from "../../classroom/gradebook.js";
import { freshSeed } from "../../classroom/marking.js";
import { copy } from "../../components/common/clipboard.js";
import { define, textOf } from "../../components/common/dom.js";
import { download } from "../../components/common/download.js";
import { faultLine } from "../../components/common/fault-line.js";
import { controls, theme } from "../../components/common/theme.js";
import { PRACTICE_SEED } from "../../render/teach/programs.js";
import { fileStem } from "../../render/text/names.js";
import { countOf } from "../../render/text/numbers.js";
import { readSeed } from "../../render/text/whole.js";
import { Classwork } from "../../state/classwork.js";
import { Stored } from "../../state/stored.js";
import { Task } from "../../state/task.js";
import { isLocal } from "../address.js";
import { sourcesOf } from "../importing/gestures.js";
import { keep, recall } from "../kept.js";
import "./assignment-form.js";
import "./gradebook.js";
import "./replay.js";
import { classStyles, pageStyles } from "./styles.js";

/** @import { HandIn } from "../../classroom/hand-ins.js" */
/** @import { Source } from "../../state/source.js" */

export class ClassView extends LitElement {
  static properties = { shown: { state: true }, remark: { state: true } };

  static styles = [theme, controls, classStyles, pageStyles];

  #client;
  #workspace;
  #work;
  #opening = new Task(() => this.requestUpdate());
  /** @type {Promise<unknown>} Files are taken in the order in which they came. */
  #taking;

  /**
   * @param {import("../../api/client.js").Client} client
   * @param {import("../../state/workspace.js").Workspace} workspace
   */
  constructor(client, workspace) {
    super();
    this.#client = client;
    this.#workspace = workspace;
    this.#work = new Classwork(client, new Stored(window), () => this.requestUpdate());
    /** @type {{ work: import("../../classroom/record.js").Work, task?: number, attempt?: number } | undefined} whose tasks are in the dialog */
    this.shown = undefined;
    this.remark = "";
    this.#taking = recall("records").then((kept) => kept && this.#work.take(kept.files));
  }

  /** @param {Source[]} sources records, zips of them, or an assignment */
  take(sources) {
    /** @type {(source: Source) => Promise<HandIn>} */
    const read = async ({ name = "", content, folder }) => {
      const file = new Blob([content]);
      if (file.size > MAX_FILE_BYTES) return [name, fileTooLarge().message, folder];
      const bytes = await file.arrayBuffer().catch(() => undefined);
      return [name, bytes ? new Uint8Array(bytes) : "It cannot be read.", folder];
    };
    this.#change(async () => this.#work.take(await Promise.all(sources.map(read))));
  }

  /** @param {() => Promise<void>} change of the records */
  #change(change) {
    this.#taking = this.#taking.then(async () => {
      await change();
      this.requestUpdate();
      await keep("records", { files: this.#work.files });
    });
  }

  render() {
    const {
      ready,
      typed,
      checking,
      drafts: [draft],
    } = this.#work;
    return html`
      <section class="card" aria-label="Make">
        <h2>Make an assignment</h2>
        <p ?hidden=${!draft}>
          Your draft “<bdi>${draft?.title}</bdi>” is kept.
          <button class="plain" data-once @click=${() => this.#switchTo(draft)}>
            Back to that draft
          </button>
        </p>
        <bincover-assignment-form
          .typed=${typed}
          .workspace=${this.#workspace}
          @edit=${(/** @type {CustomEvent} */ { detail }) => this.#edit(detail)}
        ></bincover-assignment-form>
        ${faultLine(checking.error?.message)}
        <form class="row" @submit=${this.#onPreview}>
          <input
            name="student"
            aria-label="A student’s id"
            placeholder="A student’s id"
            autocomplete="off"
          />
          <button ?disabled=${!ready}>Preview, with the answers</button>
        </form>
      </section>
      ${this.#handOut()} ${this.#marks()}
      <section class="card" aria-label="Lecture">
        <h2>Give the lecture</h2>
        <p>
          Present <a href="#view=deck&deck=lesson-plan">a ready 50-minute class</a>, or put together
          <a href="#view=deck">your own deck</a>.
        </p>
      </section>
      ${
        this.shown && ready
          ? html`<bincover-replay
              .client=${this.#client}
              .assignment=${ready.assignment}
              .work=${this.shown.work}
              .task=${this.shown.task ?? 0}
              .attempt=${this.shown.attempt ?? 0}
              .seed=${this.#work.seed}
              @close=${() => (this.shown = undefined)}
            ></bincover-replay>`
          : nothing
      }
    `;
  }

  #handOut() {
    const { assignment, packed } = this.#work.ready ?? {};
    const link = packed ? new URL(`#view=homework&assignment=${packed}`, location.href).href : "";
    const copyLink = async () => {
      this.#work.handOut();
      this.remark = (await copy(link))
        ? "The link is copied."
        : "This browser refused. Select the link, and copy it.";
    };
    const save = () => {
      this.#work.handOut();
      this.remark = "Keep this file for marking.";
      download(
        `${fileStem(assignment?.title) ?? "homework"}.assignment.json`,
        `${JSON.stringify(assignment, null, 2)}\n`,
      );
    };
    return html`
      <section class="card" aria-label="Hand out">
        <h2>Hand it out</h2>
        <div class="row">
          <input
            readonly
            aria-label="The students’ link"
            .value=${link}
            @copy=${() => this.#work.handOut()}
            @focus=${(/** @type {Event} */ { target }) =>
              /** @type {HTMLInputElement} */ (target).select()}
          />
          <button class="primary" ?disabled=${!link} @click=${copyLink}>Copy the link</button>
          <button ?disabled=${!assignment} @click=${save}>Save the assignment</button>
        </div>
        ${faultLine(
          assignment && !packed
            ? "This assignment is too large for a link. Use fewer or smaller instances."
            : "",
        )}
        <p role="status">${this.remark || nothing}</p>
        <p class="muted">
          Any change above makes another assignment, with another link. Each student’s own instances
          stop them from copying each other. Nothing stops a student from asking the solver.
          ${isLocal() ? "This link points to this computer. For a class, host the playground." : ""}
        </p>
      </section>
    `;
  }

  #marks() {
    const { files, removed, marking, handedOut, drafts } = this.#work;
    const gradebook = marking.error ? undefined : this.#work.gradebook;
    const earlier = [...handedOut, ...drafts];
    const hasFailed = gradebook?.rows.some(({ status }) => status === "not marked");
    const faulty = gradebook?.rows.filter(({ note }) => note).length;
    const status = marking.running
      ? `Marking ${countOf(files.length, "file")}…`
      : gradebook &&
        `${countOf(files.length, "file")}, of which ${faulty} ${faulty === 1 ? "needs" : "need"} a look. Each task is worth 1, and the best attempt counts.`;
    return html`
      <section class="card" aria-label="Mark">
        <h2>Mark it</h2>
        <p>
          Drop the records on this page, or the zip or the folder from your course system. They are
          marked against the assignment above, and do not leave this browser.
        </p>
        <div class="row">
          <input type="file" multiple hidden @change=${this.#onFiles} />
          <button
            @click=${() =>
              /** @type {HTMLElement} */ (this.renderRoot.querySelector("[type=file]")).click()}
          >
            Choose files
          </button>
          <select
            aria-label="An earlier assignment"
            ?hidden=${earlier.length === 0}
            @change=${(/** @type {Event} */ event) =>
              this.#switchTo(earlier[Number(textOf(event))])}
          >
            <option disabled .selected=${live(true)}>An earlier assignment</option>
            ${earlier.map(
              ({ title, tasks }, index) =>
                html`<option value=${index}>
                  ${title}${index < handedOut.length ? "" : " (draft)"}:
                  ${tasks.map(taskName).join(", ").slice(0, 40)}
                </option>`,
            )}
          </select>
          <input
            name="assignment"
            aria-label="Or paste its link"
            placeholder="Or paste an assignment’s link"
            autocomplete="off"
            @input=${this.#onLink}
          />
        </div>
        ${
          this.#work.ready?.assignment.tasks.some(({ kind }) => kind === "code")
            ? this.#seedField()
            : nothing
        }
        ${faultLine((this.#opening.error ?? marking.error)?.message)}
        <p role="status">${status || nothing}</p>
        <p class="muted">${gradebook?.note || nothing}</p>
        <bincover-gradebook
          ?hidden=${!gradebook}
          .gradebook=${gradebook}
          @replay=${(/** @type {CustomEvent} */ { detail }) => (this.shown = detail)}
          @remove=${(/** @type {CustomEvent} */ { detail }) =>
            this.#change(() => this.#work.remove(detail))}
        ></bincover-gradebook>
        <div class="row" ?hidden=${files.length + removed.length === 0}>
          <button
            class="primary"
            ?hidden=${files.length === 0}
            ?disabled=${!gradebook || marking.running}
            @click=${() =>
              gradebook &&
              download(
                `${fileStem(gradebook.assignment.title) ?? "homework"}.gradebook.csv`,
                gradebookCsv(gradebook),
              )}
          >
            Download the gradebook
          </button>
          <button ?hidden=${!hasFailed && !marking.error} @click=${() => this.#work.mark()}>
            Mark again
          </button>
          <button
            ?hidden=${files.length === 0}
            @click=${() => this.#change(() => this.#work.remove(this.#work.files))}
          >
            Remove the records
          </button>
          <button
            ?hidden=${removed.length === 0}
            @click=${() => this.#change(() => this.#work.putBack())}
          >
            Put back ${countOf(removed.length, "file")}
          </button>
        </div>
      </section>
    `;
  }

  #seedField() {
    /** @param {Event} event */
    const onSeed = (event) =>
      this.#opening.run(
        () => readSeed(textOf(event)) ?? freshSeed(),
        (seed) => this.#work.markWith(seed),
      );
    return html`
      <div class="row">
        <label
          >Seed
          <input
            class="seed"
            inputmode="numeric"
            .value=${String(this.#work.seed)}
            @change=${onSeed}
        /></label>
        <span class="muted">
          It draws the instances on which the programs are marked. Students practise on seed
          ${PRACTICE_SEED}.
        </span>
      </div>
    `;
  }

  /** @param {Classwork["typed"]} typed */
  #edit(typed) {
    this.remark = "";
    this.#work.edit(typed);
  }

  /** @param {Classwork["typed"]} typed */
  #switchTo(typed) {
    this.remark = "";
    this.#work.switchTo(typed);
  }

  /** @param {SubmitEvent} event */
  #onPreview(event) {
    event.preventDefault();
    const id = String(
      new FormData(/** @type {HTMLFormElement} */ (event.target)).get("student"),
    ).trim();
    this.shown = { work: { student: id || "s1234567", attempts: [] } };
  }

  /** @param {Event} event */
  #onFiles(event) {
    const input = /** @type {HTMLInputElement} */ (event.target);
    this.take(sourcesOf(input.files ?? []));
    input.value = "";
  }

  /** @param {Event} event */
  #onLink(event) {
    const input = /** @type {HTMLInputElement} */ (event.target);
    if (!input.value) return this.#opening.reset();
    this.#opening.run(
      () => readAssignment(input.value),
      (assignment) => {
        input.value = "";
        this.#work.open(assignment);
      },
    );
  }
}

define("bincover-class", ClassView);
