// An experiment's tables on the page.

import { css, html, nothing } from "lit";
import { groupsOf, textsOf } from "../../render/lab/table.js";
import { countOf } from "../../render/text/numbers.js";

/** @import { Table } from "../../render/lab/table.js" */

export const tableStyles = css`
  .card {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 0.5rem;
    min-width: 0;
    padding: 1rem;
    border: 1px solid var(--line);
    border-radius: 12px;
    background: var(--panel);
  }
  .cards {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 28rem), 1fr));
    gap: 1rem;
    margin-top: 1rem;
  }
  .wide {
    grid-column: 1 / -1;
  }
  .card > p {
    max-width: 56rem;
  }
  h2 {
    font-size: 1.125rem;
  }
  h3 {
    margin: 0;
    font-size: 1rem;
  }
  .finding {
    min-height: 2.8em;
  }
  .scroll {
    overflow-x: auto;
  }
  table {
    width: 100%;
    border-collapse: collapse;
    font-size: 0.8125rem;
  }
  th,
  td {
    padding: 0.25rem 0.375rem;
    border-top: 1px solid var(--line);
    text-align: right;
  }
  td,
  [scope="rowgroup"] {
    white-space: nowrap;
  }
  th {
    font-weight: 400;
  }
  th:first-child {
    text-align: left;
  }
  thead th {
    border-top: 0;
    color: var(--muted);
    vertical-align: bottom;
  }
  .beside {
    table-layout: fixed;
  }
  .beside thead th:first-child {
    width: 27%;
  }
  .beside.times thead th:first-child {
    width: 40%;
  }
  [scope="rowgroup"] {
    background: var(--ground);
    font-weight: 600;
  }
  [scope="rowgroup"] span {
    float: right;
    font-weight: 400;
  }
  td small {
    display: block;
    color: var(--muted);
    font-size: 0.75rem;
  }
  td .interval {
    display: none;
  }
  .grid [scope="row"] {
    white-space: nowrap;
  }
  .ours {
    font-weight: 600;
  }
  td small {
    font-weight: 400;
  }
  .agrees {
    color: var(--good);
  }
  .differs {
    background: var(--note-wash);
  }
  @media (max-width: 520px) {
    .card {
      padding: 0.75rem;
    }
    .beside {
      table-layout: auto;
    }
    .beside th,
    .beside td {
      padding-inline: 0.25rem;
    }
    .beside :is(td, th).interval {
      display: none;
    }
    td .interval {
      display: block;
    }
  }
`;

/**
 * One figure to a row, with the paper's beside it.
 * @param {Table} table
 */
export function besideThePaper(table) {
  const judged = table.figures.some(({ unit }) => unit === "%");
  return html`
    <table class="beside ${judged ? "" : "times"}" aria-label=${table.title}>
      <thead>
        <tr>
          <th scope="col">${table.groups}</th>
          <th scope="col">Ours</th>
          <th scope="col" class="interval">95 % interval</th>
          <th scope="col">Paper</th>
          ${judged ? html`<th scope="col">We are</th>` : nothing}
        </tr>
      </thead>
      ${groupsOf(table).map(
        ({ group, figures }) => html`
          <tbody>
            <tr>
              <th scope="rowgroup" colspan=${judged ? 5 : 4}>
                ${group}
                <span class="muted"
                  >${figures[0].ours ? countOf(figures[0].ours.sample, "instance") : ""}</span
                >
              </th>
            </tr>
            ${figures.map((figure) => {
              const { ours, interval, paper, verdict } = textsOf(figure);
              const kind = figure.agrees === undefined ? "" : figure.agrees ? "agrees" : "differs";
              return html`<tr>
                <th scope="row">${figure.measure}</th>
                <td class="ours">${ours}<small class="interval">${interval}</small></td>
                <td class="interval muted">${interval}</td>
                <td>${paper}</td>
                ${judged ? html`<td class=${kind}>${verdict}</td>` : nothing}
              </tr>`;
            })}
          </tbody>
        `,
      )}
    </table>
  `;
}

/**
 * One group to a row, with each interval under its figure.
 * @param {Table} table
 */
export function grid(table) {
  const groups = groupsOf(table);
  return html`
    <div class="scroll" tabindex="0" role="group" aria-label=${table.title}>
      <table class="grid">
        <thead>
          <tr>
            <th scope="col">${table.groups}</th>
            ${groups[0]?.figures.map(({ measure }) => html`<th scope="col">${measure}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${groups.map(
            ({ group, figures }) =>
              html`<tr>
                <th scope="row">${group}</th>
                ${figures
                  .map(textsOf)
                  .map(
                    ({ ours, interval }) =>
                      html`<td class="ours">${ours}<small>${interval || "\u00a0"}</small></td>`,
                  )}
              </tr>`,
          )}
        </tbody>
      </table>
    </div>
  `;
}
