// <bincover-homework>: a student's view of an assignment, from their id to the file that they hand in.

import { css, html, LitElement, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { messageOf } from "../../api/errors.js";
import { fingerprint, readAssignment } from "../../classroom/assignment.js";
import { MAX_ID_LENGTH, MAX_RECORD_BYTES, readRecord } from "../../classroom/record.js";
import { sheetOf } from "../../classroom/sheet.js";
import { define } from "../../components/common/dom.js";
import { download } from "../../components/common/download.js";
import { faultLine } from "../../components/common/fault-line.js";
import { controls, theme } from "../../components/common/theme.js";
import { fileStem } from "../../render/text/names.js";
import { Homework } from "../../state/homework.js";
import { Stored } from "../../state/stored.js";
import { Task } from "../../state/task.js";
import { sourcesOf } from "../importing/gestures.js";
import { classStyles, pageStyles } from "./styles.js";
import { TaskView } from "./task.js";

/** @import { Assignment } from "../../classroom/assignment.js" */
/** @import { Work } from "../../classroom/record.js" */

export class HomeworkView extends LitElement {
  static properties = {
    client: { attribute: false },
    link: { attribute: false },
    assignment: { state: true },
    begun: { state: true },
    handedIn: { state: true },
  };

  static styles = [
    theme,
    controls,
    classStyles,
    pageStyles,
    css`
      h2 + p {
        font-size: 1rem;
      }
    `,
  ];

  #stored = new Stored(window);
  /** Only this tab knows who is working, because the next student may use the same browser. */
  #tab = new Stored(window, "sessionStorage");
  #saving = new Task(() => this.requestUpdate());
  #opening = new Task(() => this.requestUpdate());

  constructor() {
    super();
    /** @type {import("../../api/client.js").Client | undefined} */
    this.client = undefined;
    /** The assignment, as it stands in a link. */
    this.link = "";
    /** @type {Assignment | undefined} */
    this.assignment = undefined;
    /** @type {{ work: Homework, sheet: import("../../classroom/sheet.js").Problem[] } | undefined} */
    this.begun = undefined;
    /** The name of the file that was saved, until more work is done. */
    this.handedIn = "";
  }

  get #idKey() {
    return `bincover.homework.${fingerprint(this.assignment)}`;
  }

  /** @param {import("lit").PropertyValues} changed */
  willUpdate(changed) {
    if (changed.has("link")) this.#open();
  }

  async #open() {
    this.assignment = undefined;
    this.begun = undefined;
    await this.#opening.run(
      () => readAssignment(`#assignment=${this.link}`),
      (assignment) => (this.assignment = assignment),
    );
    const student = this.assignment && this.#tab.get(this.#idKey)?.student;
    if (typeof student === "string") this.#begin(() => ({ student }));
  }

  /** @param {(assignment: Assignment) => Promise<Work> | { student: string }} identify */
  #begin(identify) {
    const { client, assignment } = this;
    if (!client || !assignment) return;
    this.#opening.run(
      async () => {
        const who = await identify(assignment);
        if (!who.student) throw new Error("Enter your id first.");
        return { who, sheet: await sheetOf(client, assignment, who.student) };
      },
      ({ who, sheet }) => {
        const work = new Homework(this.#stored, assignment, who.student);
        if ("attempts" in who) work.resume(who);
        this.#tab.set(this.#idKey, { version: 1, student: who.student });
        this.begun = { work, sheet };
        this.handedIn = "";
      },
    );
  }

  /** @param {import("../../state/source.js").Source[]} sources The first is a record to go on from. */
  take([source]) {
    if (!source) return;
    this.#begin(async (assignment) => {
      try {
        const start = new Blob([source.content]).slice(0, MAX_RECORD_BYTES + 1);
        return readRecord(assignment, new Uint8Array(await start.arrayBuffer()));
      } catch (cause) {
        throw new Error(`You cannot go on from ${source.name}. ${messageOf(cause)}`, { cause });
      }
    });
  }

  render() {
    const { assignment, begun } = this;
    const fault = faultLine(this.#opening.error?.message);
    if (!assignment) return fault;
    if (!begun) {
      return html`
        <form class="card" @submit=${this.#onId}>
          <h2>${assignment.title}</h2>
          <p>
            Enter the id or the name that your teacher asked for. Your tasks are made from it, so
            check the spelling.
          </p>
          <div class="row">
            <input
              name="student"
              aria-label="Your id"
              maxlength=${MAX_ID_LENGTH}
              autocomplete="off"
              autocapitalize="off"
            /><button class="primary">Start</button>
          </div>
          <p>Did you begin on another computer? ${this.#recordPicker()}</p>
          ${fault}
        </form>
      `;
    }
    const { work, sheet } = begun;
    return html`
      <div class="card">
        <h2>${assignment.title}</h2>
        <p>
          These are the tasks of <b><bdi>${work.student}</bdi></b
          >. <button class="plain" @click=${this.#signOut}>That is not me</button>
        </p>
        <p class="muted">
          You may try a task again, and your teacher sees every attempt. This browser keeps your
          work as you go, but some clear it after a week. So save your record whenever you stop.
          ${this.#recordPicker()}
        </p>
        ${fault}
      </div>
      ${keyed(
        work,
        sheet.map(
          (problem, index) =>
            html`<bincover-task
              .client=${this.client}
              .work=${work}
              .problem=${problem}
              .index=${index}
              @worked=${this.#onWork}
            ></bincover-task>`,
        ),
      )}
      <div class="card">
        <h3>Hand it in</h3>
        <p>Save your record, and hand that one file in as your teacher asked. Do not change it.</p>
        ${
          work.saved
            ? nothing
            : faultLine(
                "This browser is not keeping your work. Save your record before you leave the page.",
              )
        }
        <div class="row">
          <button class="primary" @click=${this.#save}>Save my record</button
          ><span role="status">${this.handedIn && `Saved as ${this.handedIn}.`}</span>
        </div>
        ${faultLine(this.#saving.error?.message)}
        <p ?hidden=${!this.handedIn}>
          Do others use this computer? <button @click=${this.#signOut}>Sign out</button>
        </p>
      </div>
    `;
  }

  #recordPicker() {
    /** @param {Event} event */
    const onFile = (event) => {
      const input = /** @type {HTMLInputElement} */ (event.target);
      this.take(sourcesOf(input.files ?? []));
      input.value = "";
    };
    const choose = () =>
      /** @type {HTMLElement} */ (this.renderRoot.querySelector("[type=file]")).click();
    return html`
      <input type="file" hidden @change=${onFile} />
      <button type="button" class="plain" @click=${choose}>Go on from my record</button>
    `;
  }

  /** @param {SubmitEvent} event */
  #onId(event) {
    event.preventDefault();
    const form = new FormData(/** @type {HTMLFormElement} */ (event.target));
    this.#begin(() => ({ student: String(form.get("student")).trim() }));
  }

  /** The work of the earlier id stays, for when that is entered again. */
  #signOut() {
    this.#tab.set(this.#idKey, { version: 1 });
    this.#opening.reset();
    this.begun = undefined;
  }

  #onWork() {
    this.handedIn = "";
    this.requestUpdate();
  }

  #save() {
    const { work } = this.begun ?? {};
    if (!work) return;
    const tasks = [...this.renderRoot.children].filter((child) => child instanceof TaskView);
    this.#saving.run(
      () => Promise.all(tasks.map((task) => task.settle())),
      () => {
        const title = fileStem(this.assignment?.title) ?? "homework";
        this.handedIn = `${fileStem(work.student) ?? "record"}-${title}.json`;
        download(this.handedIn, work.record);
      },
    );
  }
}

define("bincover-homework", HomeworkView);
