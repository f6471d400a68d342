// A class's programs for one task, from the best down.

import { html, nothing } from "lit";
import { worstText } from "../../classroom/programs.js";
import { percentText } from "../../render/teach/programs.js";

/** @import { Ranked, Ranking } from "../../classroom/programs.js" */

/** @type {(ranking: Ranking, replay: (program: Ranked, task: number) => void) => unknown} */
export function rankingTable({ task, programs }, replay) {
  /** @param {Ranked} program */
  function row(program) {
    const {
      rank,
      row: { student },
      percent,
      worst,
      sameAs,
    } = program;
    const twins = html`Same as <bdi>${sameAs.join(", ")}</bdi>, but for names and spacing.`;
    return html`
      <tr class=${sameAs.length > 0 ? "bad" : ""}>
        <td>${rank}</td>
        <th scope="row"><bdi>${student}</bdi></th>
        <td><b>${percentText(percent)}</b></td>
        <td>
          <button class="plain" title=${worstText(program)} @click=${() => replay(program, task)}>
            ${worst ? `It earns ${worst.revenue} of ${worst.optimum}` : "See the code"}
          </button>
        </td>
        <td>${sameAs.length > 0 ? twins : nothing}</td>
      </tr>
    `;
  }
  return html`
    <h3>The programs of task ${task + 1}</h3>
    <div class="table" tabindex="0" role="group" aria-label="The ranking of task ${task + 1}">
      <table>
        <thead>
          <tr>
            <th>Rank</th>
            <th>Student</th>
            <th>Share</th>
            <th>Its worst instance</th>
            <th>Likeness</th>
          </tr>
        </thead>
        <tbody>
          ${programs.map(row)}
        </tbody>
      </table>
    </div>
  `;
}
