// The table in which every row of the instance is edited, and how it opens and closes.

import { html } from "lit";
import "../../components/editor/editor.js";
import { MAX_CHIPS } from "../../render/drawing/tray.js";
import { FEW_BINS } from "../../state/shown-answer.js";
import { withDetail } from "./activities.js";

/** @import { Editor } from "../../components/editor/editor.js" */
/** @import { Draft } from "../../state/draft.js" */
/** @import { Screen } from "./screen.js" */

/**
 * The drawing cannot be the editor of many rows.
 * @param {Draft} draft
 */
export const hasManyRows = ({ bins, items }) =>
  bins.length > FEW_BINS || (bins.length > 0 && items.length > MAX_CHIPS);

/** @param {Screen} screen */
export function table({ client, workspace, board, error, session, unfolded, unfold }) {
  return html`
    <section class="table" aria-label="The table">
      <bincover-editor
        listsOnly
        .client=${client}
        .draft=${workspace.draft}
        .loads=${workspace.loads}
        .summary=${board?.summary}
        ?pending=${session.pending}
        .problems=${error?.problems ?? []}
        .randomOpen=${Boolean(unfolded.random)}
        @random=${withDetail((random) => unfold({ random }))}
        @edit=${withDetail(({ draft, field }) => workspace.edit(draft, field))}
        @load=${withDetail((draft) => workspace.load(draft, { view: { list: undefined } }))}
      >
        <p class="muted">You can drop a spreadsheet here, or paste its cells.</p>
      </bincover-editor>
    </section>
  `;
}

/**
 * A table that is closed stays so only for as long as the instance is this large one.
 * @type {(screen: Screen, isOpen: boolean) => void}
 */
export function showTable({ workspace, unfold }, isOpen) {
  workspace.look({ table: isOpen || undefined, step: workspace.view.step });
  unfold({ table: !isOpen && hasManyRows(workspace.draft) ? false : undefined });
}

/**
 * @param {Screen} screen
 * @returns {Promise<Editor | null>} once it is on show
 */
export async function openTable(screen) {
  if (screen.isPhone) screen.workspace.look({ mode: "result" });
  else showTable(screen, true);
  screen.unfold({ tab: "edit" });
  return /** @type {Editor | null} */ (await screen.find("bincover-editor"));
}
