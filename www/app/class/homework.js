// <bincover-homework>: a student's view of an assignment, from their id to the file that they hand in.

import { css, html, LitElement, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { define } from "../../components/common/dom.js";
import { download } from "../../components/common/download.js";
import { faultLine } from "../../components/common/fault-line.js";
import { controls, theme } from "../../components/common/theme.js";
import { fingerprint, readAssignment } from "../../render/homework/assignment.js";
import { MAX_ID_LENGTH } from "../../render/homework/record.js";
import { sheetOf } from "../../render/homework/sheet.js";
import { fileStem } from "../../render/text/names.js";
import { Homework } from "../../state/homework.js";
import { Stored } from "../../state/stored.js";
import { Task } from "../../state/task.js";
import { classStyles, pageStyles } from "./styles.js";
import "./task.js";

/** @import { Assignment } from "../../render/homework/assignment.js" */

export class HomeworkView extends LitElement {
  static properties = {
    client: { attribute: false },
    link: { attribute: false },
    assignment: { state: true },
    begun: { state: true },
    handedIn: { state: true },
  };

  static styles = [theme, controls, classStyles, pageStyles, css`h2 + p { font-size: 1rem; }`];

  #stored = new Stored(window);
  #opening = new Task(() => this.requestUpdate());

  constructor() {
    super();
    /** @type {import("../../api/client.js").Client | undefined} */
    this.client = undefined;
    /** The assignment, as it stands in a link. */
    this.link = "";
    /** @type {Assignment | undefined} */
    this.assignment = undefined;
    /** @type {{ work: Homework, sheet: import("../../render/homework/sheet.js").Problem[] } | undefined} */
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
    [this.assignment, this.begun] = [undefined, undefined];
    await this.#opening.run(
      () => readAssignment(`#assignment=${this.link}`),
      (assignment) => (this.assignment = assignment),
    );
    const student = this.assignment && this.#stored.get(this.#idKey)?.student;
    if (typeof student === "string") this.#begin(student);
  }

  /** @param {string} student */
  #begin(student) {
    const { client, assignment } = this;
    if (!client || !assignment) return;
    this.#opening.run(
      () =>
        student
          ? sheetOf(client, assignment, student)
          : Promise.reject(new Error("Enter your id first.")),
      (sheet) => {
        this.#stored.set(this.#idKey, { version: 1, student });
        [this.begun, this.handedIn] = [
          { work: new Homework(this.#stored, assignment, student), sheet },
          "",
        ];
      },
    );
  }

  render() {
    const { assignment, begun } = this;
    const fault = faultLine(this.#opening.error?.message);
    if (!assignment) return fault;
    if (!begun) {
      return html`
        <form class="card" @submit=${this.#onId}>
          <h2>${assignment.title}</h2>
          <p>Enter the id or the name that your teacher asked for. Your tasks are made from it, so check the spelling.</p>
          <div class="row"><input name="student" aria-label="Your id" maxlength=${MAX_ID_LENGTH} autocomplete="off" autocapitalize="off" /><button class="primary">Start</button></div>
          ${fault}
        </form>`;
    }
    const { work, sheet } = begun;
    return html`
      <div class="card">
        <h2>${assignment.title}</h2>
        <p>These are the tasks of <b><bdi>${work.student}</bdi></b>. <button class="plain" @click=${this.#changeId}>That is not me</button></p>
        <p class="muted">Your work is saved in this browser as you go. You may try a task again, and your teacher sees every attempt.</p>
      </div>
      ${keyed(
        work,
        sheet.map(
          (problem, index) =>
            html`<bincover-task .client=${this.client} .work=${work} .problem=${problem} .index=${index} @worked=${this.#onWork}></bincover-task>`,
        ),
      )}
      <div class="card">
        <h3>Hand it in</h3>
        <p>Save your record, and hand that one file in as your teacher asked. Do not change it.</p>
        ${work.saved ? nothing : faultLine("This browser is not keeping your work. Save your record before you leave the page.")}
        <div class="row"><button class="primary" @click=${this.#save}>Save my record</button><span role="status">${this.handedIn && `Saved as ${this.handedIn}.`}</span></div>
      </div>`;
  }

  /** @param {SubmitEvent} event */
  #onId(event) {
    event.preventDefault();
    this.#begin(
      String(new FormData(/** @type {HTMLFormElement} */ (event.target)).get("student")).trim(),
    );
  }

  /** The work of the earlier id stays, for when that is entered again. */
  #changeId() {
    this.#stored.set(this.#idKey, { version: 1 });
    this.begun = undefined;
  }

  #onWork() {
    this.handedIn = "";
    this.requestUpdate();
  }

  #save() {
    if (!this.begun) return;
    const { student, record } = this.begun.work;
    this.handedIn = `${fileStem(student) ?? "record"}-${fileStem(this.assignment?.title) ?? "homework"}.json`;
    download(this.handedIn, record);
  }
}

define("bincover-homework", HomeworkView);
