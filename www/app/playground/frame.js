// Lays the playground's parts out: the title, the stage, the table, the side and a phone's tabs.

import { html, nothing } from "lit";
import { cache } from "lit/directives/cache.js";
import { keyed } from "lit/directives/keyed.js";
import { ICONS } from "../../components/common/icons.js";
import { showOwnList } from "../../state/own-list.js";
import { isOfARule, rulesDialog } from "../rules/draft-rules.js";
import { ACTIVITIES, leave } from "./activities.js";
import "./demand-form.js";
import "./history-bar.js";
import { notice } from "./notice.js";
import "./own-numbers.js";
import { resultStage } from "./result-stage.js";
import { side } from "./side.js";
import { openTable, showTable, table } from "./table.js";
import "./title-bar.js";

/** @import { Problem } from "../../api/index.js" */
/** @import { Draft } from "../../state/draft.js" */
/** @import { Screen, Unfolded } from "./screen.js" */
/** @typedef {CustomEvent<{ draft: Draft, leftOut: string[], notes?: string[] }>} Made */

const TABS = /** @type {const} */ ({
  picture: "Picture",
  edit: "Edit",
  list: "List",
  algorithms: "Algorithms",
});

/** @param {Screen} screen */
export function frame(screen) {
  const { activity, freshness, error, isPhone, hasTable, unfolded, shown, board } = screen;
  const isAtWork = activity !== "result" && activity !== "demand";
  const isAnswer = activity === "result" || activity === "steps";
  const classes = [
    isPhone && `phone ${isAtWork ? "at-work" : unfolded.tab}`,
    hasTable && "with-table",
    screen.hasEditor && "with-code",
    screen.isPlain && "plain-words",
    shown.isLarge && "large",
    unfolded.printing && "printing",
  ];
  return html`
    <div class="frame ${classes.filter(Boolean).join(" ")}">
      <section class="result" aria-label="The bins" aria-busy=${freshness === "pending"}>
        ${isPhone && activity === "steps" ? litLine(screen) : top(screen)}
        <div
          class="stage ${freshness} ${isAnswer || activity === "demand" ? "answer" : ""}"
          tabindex="-1"
          ?inert=${Boolean(error) && isAtWork}
        >
          ${activity === "hunt" ? nothing : stage(screen)}
          ${cache(activity === "hunt" ? stage(screen) : nothing)}
        </div>
      </section>
      ${hasTable && !(isPhone && isAtWork) ? table(screen) : nothing}
      <section
        class="side"
        tabindex="-1"
        aria-label="The algorithms and their answers"
        ?hidden=${activity === "demand" || !board}
      >
        ${side(screen)}
      </section>
      ${isPhone && !isAtWork && !screen.answers.selection ? tabs(screen) : nothing}
    </div>
    ${rulesDialog(screen)}
  `;
}

/** @param {Screen} screen */
function top(screen) {
  const { client, workspace, isPhone, hasTable, activity } = screen;
  const { canUndo, canRedo } = workspace.history;
  // Beside these two, the side has no way back of its own.
  const isAway =
    Object.hasOwn(ACTIVITIES, activity) && (isPhone || ["proof", "check"].includes(activity));
  const back = html`<button
    class="plain leave"
    aria-label="Back to all algorithms"
    @click=${() => leave(screen)}
  >
    ${ICONS.left} Back
  </button>`;
  const own = html`<bincover-own-numbers
    ?brief=${isPhone}
    .client=${client}
    .draft=${workspace.draft}
    @made=${(/** @type {Made} */ event) => onOwnNumbers(screen, event)}
  ></bincover-own-numbers>`;
  const remedies = {
    retry: screen.retry,
    reveal: async (/** @type {Problem} */ problem) =>
      isOfARule(problem)
        ? screen.unfold({ rulesOf: problem.index })
        : (await openTable(screen))?.reveal(problem),
  };
  return html`
    <bincover-title-bar .client=${client} .workspace=${workspace} .draft=${workspace.draft}>
      <bincover-history-bar
        .workspace=${workspace}
        .canUndo=${canUndo}
        .canRedo=${canRedo}
      ></bincover-history-bar>
      <button
        class="plain table-toggle"
        ?hidden=${isPhone}
        aria-expanded=${hasTable}
        @click=${() => showTable(screen, !hasTable)}
      >
        ${hasTable ? "Hide the table" : "Edit as a table"}
      </button>
      ${isAway ? back : own}
    </bincover-title-bar>
    ${notice(screen, remedies)}
  `;
}

/**
 * A phone has room for one line of pseudocode, in the place of the title.
 * @param {Screen} screen
 */
function litLine({ algorithm, tracer: { trace }, position }) {
  const line = trace?.pseudocode[trace.steps[position ?? -1]?.line];
  return html`<p class="lit-line">
    <span><b>${algorithm.name}:</b> ${line}</span>
  </p>`;
}

/** @param {Screen} screen */
function stage(screen) {
  const { activity, client, workspace, board, freshness } = screen;
  if (activity === "demand")
    return keyed(
      workspace.loads,
      html`<bincover-demand-form
        .client=${client}
        .workspace=${workspace}
        .items=${workspace.draft.items}
        .summary=${freshness ? undefined : board?.summary}
        @done=${() => onDemand(screen)}
      ></bincover-demand-form>`,
    );
  return Object.hasOwn(ACTIVITIES, activity)
    ? ACTIVITIES[activity].stage(screen)
    : resultStage(screen);
}

/** @param {Screen} screen */
function tabs({ unfolded, unfold, activity }) {
  /** @param {Unfolded["tab"]} tab */
  const open = (tab) => {
    unfold({ tab });
    if (tab === "algorithms" || tab === "list") unfold({ algorithms: tab === "algorithms" });
  };
  const offered = /** @type {(keyof typeof TABS)[]} */ (Object.keys(TABS)).slice(
    0,
    activity === "demand" ? 2 : 4,
  );
  return html`
    <div class="tabs" role="group" aria-label="What to show">
      ${offered.map(
        (tab) =>
          html`<button class="plain" aria-pressed=${tab === unfolded.tab} @click=${() => open(tab)}>
            ${TABS[tab]}
          </button>`,
      )}
    </div>
  `;
}

/** @param {Screen} screen */
function onDemand({ forgetUnsent, unfold, focus }) {
  forgetUnsent("amount", "pay", "rules");
  unfold({ tab: undefined });
  focus(".side");
}

/** @type {(screen: Screen, event: Made) => void} */
function onOwnNumbers({ workspace, unfold, remark }, { detail: { draft, ...remarks } }) {
  showOwnList(workspace, draft);
  unfold({ tab: undefined, algorithms: false });
  remark(remarks);
}
