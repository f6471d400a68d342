// What stands beside the stage: the algorithms, or the one that is at work, or the answer as a list.

import { css, html, nothing } from "lit";
import { CODE, findAlgorithm, isOnline, pseudocodeOf } from "../../api/algorithms.js";
import { ICONS } from "../../components/common/icons.js";
import { pseudocode, pseudocodeStyles } from "../../components/common/pseudocode.js";
import { explained } from "../../components/common/terms.js";
import "../../components/list/list.js";
import { panelStyles, panelsOf } from "../../components/result/panels.js";
import "../../components/result/search-tree.js";
import { hasStory } from "../../components/scoreboard/gap-plot.js";
import "../../components/scoreboard/options.js";
import "../../components/scoreboard/scoreboard.js";
import { countOf } from "../../render/text/numbers.js";
import { itemCount } from "../../render/totals.js";
import { hasProof } from "../../state/standing.js";
import { inspector } from "../answer/inspector.js";
import { aboutTheLoad } from "../answer/load.js";
import { shortfall } from "../answer/shortfall.js";
import "../answer/why.js";
import { ACTIVITIES, enter, leave, withDetail } from "./activities.js";
import { listPanel } from "./list-panel.js";
import "./order.js";
import { codePanel, writeYourOwn } from "./own-code.js";

/** @import { Board } from "../../state/board.js" */
/** @import { Screen } from "./screen.js" */

/** @type {import("../../api/internal.js").Algorithm["options"]} */
const OPEN_BINS = ["openBins"];
/** The least load of so few is found at once, so it needs no word here. */
const FEW_ITEMS = 12;

export const sideStyles = [
  pseudocodeStyles,
  panelStyles,
  css`
    .side {
      display: flex;
      flex-direction: column;
      gap: 0.75rem;
    }
    .side > * {
      flex: none;
    }
    .side button.plain {
      white-space: normal;
      text-align: left;
    }
    .back,
    .by-hand {
      align-self: start;
    }
    .apart > .plain {
      margin-left: 0.5rem;
    }
    .apart {
      padding-top: 0.5rem;
      border-top: 1px solid var(--line);
    }
    .about {
      display: grid;
      gap: 0.375rem;
      color: var(--muted);
      font-size: 0.8125rem;
    }
    .about > p button {
      min-height: 1.5rem;
    }
    .load > button {
      display: block;
      margin-left: -0.25rem;
    }
    /* Its words change while a lighter answer is looked for, and must not move the rest. */
    .about > .load {
      min-height: 5rem;
    }
    .offers {
      display: flex;
      flex-wrap: wrap;
      gap: 0 0.75rem;
      margin-inline: -0.25rem;
    }
    .offers > button {
      min-height: var(--target, 1.75rem);
    }
    .offers.apart {
      flex-direction: column;
      align-items: start;
    }
    .chosen {
      display: grid;
      gap: 0.25rem;
      padding: 0.75rem;
      border-radius: 8px;
      background: var(--panel);
      box-shadow: 0 1px 3px #0002;
    }
    .side .code {
      padding: 0;
      background: none;
    }
    .side .panel > .muted {
      width: 100%;
    }
  `,
];

/** @param {Screen} screen */
export function side(screen) {
  const { board, isPhone } = screen;
  if (!board) return nothing;
  return html`${isPhone ? nothing : inspector(screen)} ${content(screen, board)}`;
}

/** @type {(screen: Screen, board: Board) => unknown} */
function content(screen, board) {
  const { activity, view, isPhone, unfolded, hasEditor } = screen;
  const isList = activity === "result" && (isPhone ? unfolded.tab === "list" : view.list);
  if (isList) return listPanel(screen);
  const isAtWork = !["result", "play", "proof", "check"].includes(activity);
  return isAtWork || hasEditor ? atWork(screen, board) : algorithms(screen, board);
}

/** @type {(screen: Screen, board: Board) => unknown} */
function algorithms(screen, board) {
  const { workspace, activity, algorithm, freshness, error } = screen;
  const isByHand = activity === "play";
  const isApart = isByHand || activity === "check";
  return html`
    <bincover-scoreboard
      class=${freshness}
      ?inert=${Boolean(error)}
      .board=${board}
      .selected=${isApart ? "" : algorithm.id}
      @choose=${withDetail((id) => workspace.look({ algorithm: id, mode: "result" }))}
    >
      ${isApart ? nothing : about(screen, board)}
    </bincover-scoreboard>
    <p class="muted" ?hidden=${!workspace.draft.pins}>These results leave your pins out.</p>
    <div class="apart">
      <button
        class="plain by-hand"
        aria-pressed=${isByHand}
        @click=${() => (isByHand ? leave(screen) : enter(screen, "play"))}
      >
        Try it by hand
      </button>
      <button class="plain" ?hidden=${!isByHand} @click=${() => enter(screen, "online", "next-fit")}>
        Play online
      </button>
      ${writeYourOwn(screen)}
    </div>
  `;
}

/**
 * What the selected algorithm does, and what can be done with it.
 * @type {(screen: Screen, board: Board) => unknown}
 */
function about(screen, board) {
  const { client, algorithm, activity, unfolded, unfold } = screen;
  const isProved = hasProof(algorithm, board);
  const isDrawn = activity === "proof";
  const isOpen = isDrawn || Boolean(unfolded.why);
  function ask() {
    unfold({ why: !isOpen && Boolean(board.summary.rules) });
    if (isDrawn) screen.workspace.look({ mode: "result" });
    // A certificate knows no rules, so then the reason is only said.
    else if (!isOpen && !board.summary.rules) enter(screen, "proof");
  }
  const proved = html`Proved: nothing earns more.
    <button
      class="plain"
      aria-label="Why does nothing earn more?"
      aria-expanded=${isOpen}
      @click=${ask}
    >
      Why?
    </button>`;
  const why = () => html`
    <bincover-why ?brief=${isDrawn} .client=${client} .board=${board}></bincover-why>
    ${shortfall(screen)}
  `;
  return html`
    <div class="about">
      <p>${isProved ? proved : ruleOf(screen, board)}</p>
      ${isProved && itemCount(board.summary) > FEW_ITEMS && !isDrawn ? aboutTheLoad(screen) : nothing}
      ${isProved && isOpen ? why() : nothing} ${offers(screen, board)}
    </div>
  `;
}

/** @type {(screen: Screen, board: Board) => unknown} */
function ruleOf(
  { algorithm: { id, rule, triesPartitions } },
  { results, summary: { partitions } },
) {
  const winner = findAlgorithm(results.get(id)?.best?.solution.winner);
  const digits = Math.min(308, Math.floor(Math.log10(partitions)));
  let here = "";
  if (winner) here = `Here ${winner.name} wins.`;
  else if (triesPartitions && partitions < 1e15)
    here = `Here that is ${countOf(partitions, "partition")}.`;
  else if (triesPartitions) here = `Here the number of partitions has over ${digits} digits.`;
  return explained(`${rule} ${here}`);
}

/** @type {(screen: Screen, board: Board) => unknown} */
function offers(screen, board) {
  const { algorithm, activity, view, workspace, unfolded, unfold } = screen;
  const { code } = workspace.draft;
  const isOnLine = isOnline(algorithm, code);
  // A person and their code have open bins too.
  const hasOpenBins = activity === "online" || (isOnLine && algorithm === CODE);
  const names = hasOpenBins ? OPEN_BINS : algorithm.options;
  const hasOrder = isOnLine && !["adversary", "family", "hunt"].includes(activity);
  const history = (algorithm.pace === "search" && board.results.get(algorithm.id)?.history) || [];
  /** @param {"options" | "progress" | "stepList" | "order"} part */
  async function flip(part) {
    unfold({ [part]: !unfolded[part] });
    if (part === "order" || part === "options")
      (await screen.find(`bincover-${part}`))?.scrollIntoView({ block: "nearest" });
  }
  /** @type {(part: Parameters<typeof flip>[0], label: string, isOffered: boolean) => unknown} */
  const toggle = (part, label, isOffered) =>
    isOffered
      ? html`<button
          class="plain"
          aria-expanded=${Boolean(unfolded[part])}
          @click=${() => flip(part)}
        >
          ${label} ${ICONS.down}
        </button>`
      : nothing;
  const activities = Object.entries(ACTIVITIES).map(([mode, { takes, takesRules, label }]) =>
    label && takes(algorithm, code) && mode !== activity && (takesRules || !board.summary.rules)
      ? html`<button class="plain" @click=${() => enter(screen, mode)}>${label(algorithm)}</button>`
      : nothing,
  );
  const options = html`<bincover-options
    .names=${names}
    .settings=${view.settings}
    @settings=${withDetail((settings) => workspace.look({ settings, step: view.step }))}
  ></bincover-options>`;
  const order = html`<bincover-order
    .draft=${workspace.draft}
    .summary=${board.summary}
    .isBehind=${screen.freshness !== ""}
    @edit=${withDetail((draft) => {
      workspace.edit(draft);
      workspace.look({ step: view.step });
    })}
  ></bincover-order>`;
  const plot = html`<bincover-gap-plot
    .summary=${board.summary}
    .history=${history}
  ></bincover-gap-plot>`;
  return html`
    <div class="offers ${["result", "proof"].includes(activity) || screen.hasEditor ? "" : "apart"}">
      ${activities} ${toggle("stepList", "This step as a list", activity === "steps")}
      ${toggle("progress", "Its progress", hasStory(history))}
      ${toggle("order", "Change the order", hasOrder)}
      ${toggle("options", "Options", names.length > 0)}
    </div>
    ${unfolded.order && hasOrder ? order : nothing}
    ${unfolded.options && names.length > 0 ? options : nothing}
    ${unfolded.progress && hasStory(history) ? plot : nothing}
  `;
}

/** @type {(screen: Screen, board: Board) => unknown} */
function atWork(screen, board) {
  const { algorithm, activity, view, tracer, position, unfolded } = screen;
  const steps = activity === "steps" ? tracer.trace?.steps : undefined;
  const step = steps?.[position ?? -1];
  const list = html`<bincover-list
    heading="This step"
    .summary=${board.summary}
    .picture=${step}
  ></bincover-list>`;
  const more = html`${offers(screen, board)} ${step && unfolded.stepList ? list : nothing}`;
  if (screen.hasEditor) return html`${codePanel(screen, step)} ${more}`;
  return html`
    <button class="plain back" @click=${() => leave(screen)}>${ICONS.left} All algorithms</button>
    <div class="chosen">
      <h2>${algorithm.name}</h2>
      <p class="muted">${ruleOf(screen, board)}</p>
    </div>
    <p class="muted" ?hidden=${!screen.workspace.draft.pins}>This leaves your pins out.</p>
    <p class="muted" ?hidden=${activity !== "predict"}>Each step is marked by these rules.</p>
    ${pseudocode(pseudocodeOf(algorithm, view.settings), step?.line)}
    ${step ? panelsOf(step) : nothing}
    ${
      step
        ? html`<bincover-search-tree
            rows="6"
            .steps=${steps}
            .position=${position}
          ></bincover-search-tree>`
        : nothing
    }
    ${more}
  `;
}
