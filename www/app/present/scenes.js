// The layouts of an algorithm on the stage: its steps, its result, and beside a rival.

import { css, html, nothing } from "lit";
import { algorithmOf, CODE, DEFAULT_ALGORITHM } from "../../api/algorithms.js";
import { listing, listingStyles } from "../../components/code/listing.js";
import { pseudocode, pseudocodeStyles } from "../../components/common/pseudocode.js";
import { total } from "../../components/common/total.js";
import { panelStyles, panelsOf } from "../../components/result/panels.js";
import "../../components/result/search-tree.js";
import "../../components/scoreboard/scoreboard.js";
import { copyAt } from "../../render/drawing/copy.js";
import { inPieces } from "../../render/drawing/pieces.js";
import { treeOf } from "../../render/drawing/tree.js";
import { difference } from "../../render/teach/difference.js";
import { binName } from "../../render/text/names.js";
import { countOf } from "../../render/text/numbers.js";
import { revenueOf } from "../../render/totals.js";
import { displayName, headline } from "../../state/standing.js";
import "./fitted.js";

/** @import { Trace } from "../../api/index.js" */
/** @import { Algorithm, Answer } from "../../api/internal.js" */

/**
 * @typedef {object} Shown
 * @property {import("./pages.js").ScenePage} page
 * @property {import("../../state/board.js").Board} board
 * @property {boolean} veiled whether the results are held back
 * @property {(algorithm: string) => void} choose
 * @property {(beside?: unknown, title?: string, text?: string) => unknown} heading
 */

const TREE_ROWS = 2;
const CODE_LINES = 18;

export const sceneStyles = [
  pseudocodeStyles,
  listingStyles,
  panelStyles,
  css`
    .row {
      display: flex;
      gap: 1rem;
    }
    .column {
      display: flex;
      flex-direction: column;
      gap: 0.3rem;
    }
    .side {
      flex: none;
      width: 16rem;
    }
    .side.wide {
      width: 22rem;
    }
    .side .listing {
      font-size: 0.625rem;
    }
    .side .above {
      flex: none;
    }
    .side .code {
      font-size: 0.625rem;
      line-height: 1.2;
    }
    .side bincover-scoreboard {
      font-size: 0.75rem;
    }
    .side .code li {
      padding-right: 0;
    }
    .side .code {
      margin-bottom: 0.4rem;
    }
    .total {
      display: flex;
      align-items: baseline;
      gap: 0.4rem;
      font-variant-numeric: tabular-nums;
      white-space: nowrap;
    }
    .total b {
      font-size: 1.5rem;
      line-height: 1;
    }
    .column > .total .muted {
      color: inherit;
      font-size: 1.1rem;
    }
    .words {
      flex: none;
      height: 2.8rem;
    }
    .words.long {
      height: 5.5rem;
    }
    .state {
      flex: none;
      height: calc(var(--lines) * max(1.55rem, 2.15 * var(--least-type)));
    }
    .state .panels {
      margin: 0;
    }
    .state .graph svg {
      width: auto;
      height: max(5.75rem, 7.75 * var(--least-type));
    }
    .state .graph line[class=""] {
      stroke: var(--muted);
      opacity: 0.8;
    }
    .state bincover-search-tree {
      font-size: max(0.875rem, 1.2 * var(--least-type));
    }
    .place {
      display: flex;
      align-items: center;
      gap: 0.5rem;
      white-space: nowrap;
      font-variant-numeric: tabular-nums;
    }
    .place input {
      width: 7rem;
      min-height: 0;
      padding: 0;
      border: 0;
      accent-color: var(--accent);
    }
    .place span {
      min-width: 5.5rem;
    }
    .late {
      animation: late 0.4s steps(1, end);
    }
    @keyframes late {
      from {
        visibility: hidden;
      }
    }
  `,
];

/** @type {(shown: Shown, algorithm: Algorithm, name?: string) => string} */
function titleOf({ page, board }, algorithm, name = algorithm.name) {
  // A teacher's own heading stands as it is. A lesson's is about several algorithms.
  if (page.title && page.scored) return page.title;
  const title = page.title || board.instance.title;
  return !title || title.includes(name) ? title || name : `${name} · ${title}`;
}

/** @type {(shown: Shown, id: string, veiled: boolean) => unknown} */
const scores = ({ page, board, choose }, id, veiled) =>
  page.scored
    ? html`<bincover-shrink class="fill"
        ><bincover-scoreboard
          compact
          .board=${board}
          .selected=${id}
          ?veiled=${veiled}
          @choose=${(/** @type {CustomEvent} */ { detail }) => choose(detail)}
        ></bincover-scoreboard
      ></bincover-shrink>`
    : nothing;

/**
 * @param {Shown} shown
 * @param {{ trace: Trace, position: number, asked: boolean, seek: (position: number) => void }} walk
 */
export function stepped(shown, { trace, position, asked, seek }) {
  const { page, board, veiled, heading } = shown;
  const { steps } = trace;
  const algorithm = algorithmOf(page.view.algorithm);
  const step = steps[position];
  const { summary, picture, label } = inPieces(board.summary, step);
  // The algorithm's state gets the room that its largest step needs, so that nothing jumps.
  const tree = treeOf(steps);
  const linesOf = (/** @type {typeof step} */ { panels }) =>
    panels.reduce(
      (sum, panel) => sum + (panel.kind === "graph" ? 4.2 : panel.entries.length > 8 ? 2 : 1),
      0,
    );
  const lines =
    tree.length > 1
      ? 2.3 + 1.5 * Math.min(TREE_ROWS, tree[tree.length - 1].row + 1)
      : Math.min(5.2, Math.max(...steps.map(linesOf)));
  const gap = step.leftOutBefore > 0 ? `${countOf(step.leftOutBefore, "step")} left out. ` : "";
  const place = `step ${position + 1} of ${steps.length}`;
  const beside = html`
    <span class="place">
      <input
        type="range"
        aria-label="Step"
        aria-valuetext=${place}
        min="0"
        max=${steps.length - 1}
        .value=${String(position)}
        @input=${(/** @type {InputEvent & { target: HTMLInputElement }} */ { target }) =>
          seek(Number(target.value))}
      />
      <span class="muted">${place}</span>
    </span>
    ${total(summary, revenueOf(summary, picture), label)}
  `;
  return html`
    ${heading(beside, titleOf(shown, algorithm))}
    <div class="fill row">
      <div class="fill column">
        <bincover-fitted
          class="fill"
          steady
          .summary=${summary}
          .picture=${picture}
          .others=${[undefined, trace.solution]}
          .flagged=${step.bin === undefined ? [] : [step.bin]}
          .flaggedCopy=${copyAt(steps, position)}
        ></bincover-fitted>
        <bincover-shrink class="words"
          ><p class="text say ${asked ? "ask" : ""}" aria-live="polite">
            ${asked ? `What does ${algorithm.name} do next?` : gap + step.text}
          </p></bincover-shrink
        >
        <bincover-shrink class="state" ?hidden=${lines === 0} .style=${`--lines: ${lines}`}>
          ${panelsOf(step)}<bincover-search-tree
            rows=${TREE_ROWS}
            .steps=${steps}
            .position=${position}
          ></bincover-search-tree>
        </bincover-shrink>
      </div>
      <div class="side column ${algorithm === CODE ? "wide" : ""}">
        <bincover-shrink class=${page.scored && algorithm !== CODE ? "above" : "fill"}>
          ${
            algorithm === CODE
              ? listing(trace.pseudocode, step.line, CODE_LINES)
              : pseudocode(trace.pseudocode, step.line)
          }
          <p ?hidden=${page.scored || algorithm === CODE}>${algorithm.rule}</p>
        </bincover-shrink>
        ${
          algorithm === CODE
            ? nothing
            : scores(shown, algorithm.id, veiled && position < steps.length - 1)
        }
      </div>
    </div>
  `;
}

/**
 * @param {Shown} shown
 * @param {Answer} [pinned] shown in the algorithm's place
 * @param {string} [why] the optimum is shown with this reason
 */
export function outcome(shown, pinned, why) {
  const { page, board, veiled, heading } = shown;
  const algorithm = algorithmOf(why || pinned ? DEFAULT_ALGORITHM : page.view.algorithm);
  const best = pinned ?? board.results.get(algorithm.id)?.best;
  const hidden = veiled && !why;
  const name = pinned ? "With the pins" : displayName(algorithm, board);
  const question = why
    ? "Why can nothing earn more?"
    : algorithm.pace === "search"
      ? "What is the most that these items can earn?"
      : `What does ${name} earn here?`;
  const { cover = [], place = [] } = page.pins ?? {};
  const pinnedBins = [...new Set([...cover, ...place.map(({ bin }) => bin)])];
  const insisted = `The pins are on ${pinnedBins
    .slice(0, 8)
    .map((bin) => binName(board.summary, bin))
    .join(", ")}.`;
  const proof = pinned?.solution.provenOptimal
    ? "Nothing that obeys the pins earns more."
    : "This is the best found that obeys the pins.";
  const words = why ?? (pinned ? `${insisted} ${proof}` : headline(algorithm, board));
  const title = why
    ? page.title || "Why is this optimal?"
    : page.scored || pinned
      ? titleOf(shown, algorithm, name)
      : page.title;
  return html`
    ${heading(
      total(board.summary, hidden ? undefined : best?.revenue),
      title,
      hidden && page.givesAway ? "" : undefined,
    )}
    <div class="fill row">
      <div class="fill column">
        <bincover-fitted
          class="fill"
          .summary=${board.summary}
          .picture=${hidden ? undefined : best?.solution}
          .flagged=${pinnedBins}
        ></bincover-fitted>
        <bincover-shrink class="words ${why ? "long" : ""}"
          ><p class="text say ${veiled ? "ask" : ""}" aria-live="polite">
            ${veiled ? question : words}
          </p></bincover-shrink
        >
      </div>
      <div class="side column" ?hidden=${!page.scored || why}>
        ${scores(shown, algorithm.id, hidden)}
      </div>
    </div>
  `;
}

/** @param {Shown} shown */
export function compared({ page, board, veiled, heading }) {
  const sides = [page.view.algorithm, page.view.rival].map(algorithmOf).map((algorithm) => ({
    name: displayName(algorithm, board),
    ...board.results.get(algorithm.id),
  }));
  const [one, other] = sides.map(({ name, best }) => best && { name, ...best });
  const { bins = [], text } =
    one && other
      ? difference(board.summary, one, other)
      : { text: sides.find(({ error }) => error)?.error?.message ?? "Working…" };
  const pictures = sides.map(({ best }) => (veiled ? undefined : best?.solution));
  return html`
    ${heading(
      nothing,
      page.title || board.instance.title || `${sides[0].name} and ${sides[1].name}`,
      veiled && page.givesAway ? "" : undefined,
    )}
    <div class="fill row">
      ${sides.map(
        ({ name, best }, side) => html`
          <div class="fill column">
            ${total(board.summary, veiled ? undefined : best?.revenue, `${name} earns`)}
            <bincover-fitted
              class="fill"
              .summary=${board.summary}
              .picture=${pictures[side]}
              .others=${[pictures[1 - side]]}
              .flagged=${veiled ? [] : bins}
            ></bincover-fitted>
          </div>
        `,
      )}
    </div>
    <bincover-shrink class="words"
      ><p class="text say ${veiled ? "ask" : ""}" aria-live="polite">
        ${veiled ? "What does each of them earn?" : text}
      </p></bincover-shrink
    >
  `;
}
