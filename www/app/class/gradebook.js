// <bincover-gradebook>: the marks of a class, and its commonest mistakes. It fires `replay` with a
// student's work and where to open it, and `remove` with the files of a row.

import { css, html, LitElement, nothing } from "lit";
import { taskName } from "../../classroom/assignment.js";
import { scoresOf } from "../../classroom/gradebook.js";
import { define, emit } from "../../components/common/dom.js";
import { controls } from "../../components/common/theme.js";
import { countOf } from "../../render/text/numbers.js";
import { rankingTable } from "./ranking.js";
import { classStyles } from "./styles.js";

export class GradebookView extends LitElement {
  static properties = { gradebook: { attribute: false } };

  static styles = [
    controls,
    classStyles,
    css`
      .table {
        max-height: 70vh;
        overflow: auto;
      }
      table {
        width: 100%;
        border-collapse: collapse;
      }
      th,
      td {
        padding: 0.25rem 0.5rem;
        border-top: 1px solid var(--line);
        text-align: left;
      }
      thead :is(th, td) {
        position: sticky;
        top: 0;
        background: var(--panel);
        font-size: 0.8125rem;
      }
      tbody th,
      tbody td:nth-last-child(2) {
        min-width: 7rem;
        overflow-wrap: anywhere;
      }
      .bad {
        background: var(--note-wash);
      }
      ol {
        margin: 0;
        padding-left: 1rem;
      }
    `,
  ];

  constructor() {
    super();
    /** @type {import("../../classroom/marking.js").Gradebook | undefined} */
    this.gradebook = undefined;
  }

  render() {
    if (!this.gradebook) return nothing;
    const {
      assignment: { tasks },
      rows,
      mistakes,
      rankings,
    } = this.gradebook;
    // What needs the teacher's eye comes first.
    const sorted = rows.toSorted(
      (a, b) =>
        Number(!a.note) - Number(!b.note) ||
        (a.student ?? "").localeCompare(b.student ?? "", "en", { numeric: true }),
    );
    return html`
      <div class="table" tabindex="0" role="group" aria-label="Gradebook">
        <table>
          <thead>
            <tr>
              <th>Student</th>
              <th>Total</th>
              ${tasks.map((task, index) => html`<th>${index + 1}. ${taskName(task)}</th>`)}
              <th>Record</th>
              <td></td>
            </tr>
          </thead>
          <tbody>
            ${sorted.map((row) => {
              const scores = scoresOf(row);
              return html`
                <tr class=${row.note ? "bad" : ""}>
                  <th scope="row"><bdi>${row.student ?? "unknown"}</bdi></th>
                  <td><b>${scores?.total ?? "–"}</b></td>
                  ${tasks.map((_, index) => {
                    const { best = "–", first, attempts = 0 } = scores?.tasks[index] ?? {};
                    return html`<td>
                      ${best}
                      ${
                        attempts > 1
                          ? html`<span class="muted"
                              >in ${attempts} attempts, the first ${first}</span
                            >`
                          : nothing
                      }
                    </td>`;
                  })}
                  <td>
                    ${
                      row.work
                        ? html`<button
                            class="plain"
                            aria-label="Replay ${row.student}"
                            @click=${() => emit(this, "replay", { work: row.work })}
                          >
                            Replay
                          </button>`
                        : nothing
                    }
                    ${
                      row.note
                        ? html`<bdi>${row.file}</bdi>: <b>${row.status}.</b> ${row.note}`
                        : nothing
                    }
                  </td>
                  <td>
                    <button
                      class="plain"
                      data-once
                      aria-label="Remove ${row.file}"
                      title="Remove this row"
                      @click=${() => emit(this, "remove", row.files)}
                    >
                      ×
                    </button>
                  </td>
                </tr>
              `;
            })}
          </tbody>
        </table>
      </div>
      ${rankings.map((ranking) =>
        rankingTable(ranking, ({ row, attempt }, task) =>
          emit(this, "replay", { work: row.work, task, attempt }),
        ),
      )}
      <h3 ?hidden=${mistakes.length === 0}>
        The commonest mistakes and broken rules, in any attempt
      </h3>
      <ol ?hidden=${mistakes.length === 0}>
        ${mistakes.slice(0, 10).map(
          ({ task, mistake, students }) =>
            html`<li>
                ${mistake} <span class="muted">${countOf(students, "student")}, in ${task}</span>
              </li>`,
        )}
      </ol>
    `;
  }
}

define("bincover-gradebook", GradebookView);
