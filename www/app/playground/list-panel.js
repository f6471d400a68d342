// The answer as a list, with what someone who follows it may want next.

import { html, nothing } from "lit";
import { ICONS } from "../../components/common/icons.js";
import "../../components/list/list.js";
import { groupsText } from "../../render/text/answer-list.js";
import { displayName } from "../../state/standing.js";
import { delay } from "../../state/task.js";
import { aboutTheLoad } from "../answer/load.js";
import { shortfall } from "../answer/shortfall.js";

/** @import { Screen } from "./screen.js" */

/** @param {Screen} screen */
export function listPanel(screen) {
  const { shown, algorithm, workspace, isPlain, isPhone, freshness, error, unfolded, focus } =
    screen;
  const { board, answer, standIn, findings } = shown;
  if (!board) return nothing;
  const own =
    isPlain && answer && !standIn ? groupsText(board.summary, answer.solution) : undefined;
  let label = own?.verdict ?? displayName(algorithm, board);
  if (standIn) label = standIn === findings.trial ? "A trial" : "With your pins";
  const isOutOfDate = Boolean(
    error ?? (answer && !standIn && board.results.get(algorithm.id)?.error),
  );
  const toAlgorithms = () => {
    workspace.look({ list: false });
    focus("bincover-scoreboard");
  };
  return html`
    <button class="plain back" ?hidden=${isPlain || isPhone} @click=${toAlgorithms}>
      ${ICONS.left} All algorithms
    </button>
    <bincover-list
      class=${isOutOfDate ? "stale" : freshness}
      ?inert=${isOutOfDate}
      .summary=${board.summary}
      .picture=${answer?.solution}
      heading=${own?.heading ?? "The list"}
      label=${label}
      ?pinned=${Boolean(standIn)}
      ?leads=${isPlain}
      ?whole=${unfolded.printing}
    >
      <button slot="tools" aria-label="Print the list" @click=${() => printList(screen)}>
        Print
      </button>
      ${aboutTheLoad(screen)} ${shortfall(screen)}
    </bincover-list>
    <div class="apart" ?hidden=${!isPlain || isPhone}>
      <button class="plain" @click=${toAlgorithms}>See how it was found</button>
    </div>
  `;
}

/** @param {Screen} screen */
async function printList({ unfold }) {
  unfold({ printing: true });
  addEventListener("afterprint", () => unfold({ printing: false }), { once: true });
  // The list is drawn whole by then.
  await delay(0);
  print();
}
