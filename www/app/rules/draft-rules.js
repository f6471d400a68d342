// The rules of one of the draft's bins, wherever they are edited: in its card, or in a dialog.

import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { dialog } from "../../components/common/dialog.js";
import { faultLine } from "../../components/common/fault-line.js";
import { inPlainWords, letters } from "../../render/text/names.js";
import { RULE_FIELDS } from "../../state/draft.js";
import { withField } from "../../state/edits.js";
import { keepingApart, rulesIn } from "../../state/rules.js";
import { headline } from "../../state/standing.js";
import "./rules.js";

/** @import { Problem } from "../../api/index.js" */
/** @import { Draft } from "../../state/draft.js" */
/** @import { Screen } from "../playground/screen.js" */
/** @typedef {(change: (draft: Draft) => Draft, field?: string) => void} Edit */

export const GROUP_HINT =
  "Select an item to give it one, or choose a column as the group when you open a file.";

/** @type {(items: Draft["items"]) => (index: number) => string} */
export const itemTextIn = (items) => (index) => `${items[index].name} ${items[index].size}`.trim();

/** @param {Problem} problem */
export const isOfARule = ({ field }) => RULE_FIELDS.bins.some((rule) => rule === field);

/** @type {(draft: Draft, bin: number, problems: Problem[], edit: Edit, isAskedFor?: boolean) => unknown} */
export function rulesOfBin(draft, bin, problems, edit, isAskedFor = false) {
  /** @param {CustomEvent<{ rule: string, text?: string }>} event */
  const onRule = ({ detail: { rule, text } }) =>
    // Only typing is one step to undo.
    edit(
      (now) => withField(now, "bins", bin, rule, text),
      text && rule !== "accepts" ? `bins ${bin} ${rule}` : undefined,
    );
  /** @param {CustomEvent<{ indices: number[], apart?: string }>} event */
  const onApart = ({ detail }) => edit((now) => keepingApart(now, detail.indices, detail.apart));
  return keyed(
    bin,
    html`<bincover-rules
      .rules=${rulesIn(draft.bins[bin])}
      .items=${draft.items}
      .itemText=${itemTextIn(draft.items)}
      .problems=${problems}
      ?offersAtOnce=${isAskedFor}
      groupHint=${GROUP_HINT}
      @rule=${onRule}
      @apart=${onApart}
    ></bincover-rules>`,
  );
}

/**
 * A phone has no room for them in the card. And a faulty rule may have kept its bin from ever being
 * drawn, so that it has no card.
 * @param {Screen} screen
 */
export function rulesDialog(screen) {
  const { workspace, board, algorithm, error, answers, unfolded, unfold } = screen;
  const bin = unfolded.rulesOf;
  const { draft } = workspace;
  if (bin === undefined || !draft.bins[bin]) return nothing;
  const problems = error?.problems.filter((one) => one.index === bin && isOfARule(one)) ?? [];
  const content = html`
    <p class="muted" role="status">
      It demands ${draft.bins[bin].demand}.
      ${board && !error ? headline(algorithm, board) : nothing}
    </p>
    ${rulesOfBin(draft, bin, problems, answers.editRules, true)}
    ${faultLine(problems[0] && inPlainWords(problems[0].cause))}
  `;
  const name = draft.bins[bin].name.trim() || letters(bin);
  return dialog(`The rules of bin ${name}`, content, () => unfold({ rulesOf: undefined }));
}
