// The user's own algorithm beside the stage: its editor, and the way to it.

import { css, html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { until } from "lit/directives/until.js";
import { CODE, DEFAULT_ALGORITHM } from "../../api/algorithms.js";
import { textOf } from "../../components/common/dom.js";
import { ICONS } from "../../components/common/icons.js";
import { panelsOf } from "../../components/result/panels.js";
import { FIRST_PROGRAM, PROGRAMS } from "../../render/teach/programs.js";
import { openFound, withDetail } from "./activities.js";

/** @import { Screen } from "./screen.js" */

export const codeStyles = css`
  .with-code > .side {
    --code-height: max(10rem, 100vh - 25rem);
  }
  .with-code:not(.phone, .with-table) > .side {
    width: min(29rem, 44%);
  }
  .phone .side {
    --code-height: none;
  }
  /* A phone's keyboard leaves no room for the drawing. */
  .phone.frame.with-code.algorithms > .result {
    height: auto;
  }
  .phone.with-code.algorithms bincover-drawing {
    display: none;
  }
  .phone.with-code.algorithms .foot {
    min-height: 3.5rem;
  }
  .heading.of-code {
    align-items: center;
  }
  .of-code select {
    width: 8rem;
    border-color: transparent;
    background: none;
    color: var(--accent);
  }
`;

/** @type {Promise<string> | undefined} what to say in the editor's place, once it has loaded or not */
let loading;

function loadEditor() {
  loading ??= import("../../components/code/panel.js").then(
    () => "",
    () => "The editor could not be loaded. Check the connection, and reload the page.",
  );
  return loading;
}

/** @param {Screen} screen */
export function writeYourOwn(screen) {
  const { workspace, unfold, focus, isPhone } = screen;
  async function open() {
    workspace.write(workspace.draft.code ?? FIRST_PROGRAM);
    workspace.look({ algorithm: CODE.id, mode: "result", editor: true, list: false, table: false });
    unfold({ tab: undefined });
    await loadEditor();
    // A phone would open its keyboard over the code.
    focus(isPhone ? ".side" : "bincover-code-panel");
  }
  return html`<button class="plain" @click=${open}>
    ${workspace.draft.code === undefined ? "Write your own" : "Edit your algorithm"}
  </button>`;
}

/**
 * @param {Screen} screen
 * @param {import("../../api/index.js").Step | undefined} step the one on show
 */
export function codePanel(screen, step) {
  const { client, workspace, board, unfold, focus } = screen;
  function close() {
    workspace.look({ mode: "result", editor: false });
    unfold({ tab: "algorithms" });
    focus("bincover-scoreboard");
  }
  /** @param {Event} event */
  function startFrom(event) {
    const program = Object.values(PROGRAMS)[Number(textOf(event))];
    workspace.write(program?.code);
    if (program) return;
    workspace.look({ algorithm: DEFAULT_ALGORITHM });
    close();
  }
  return html`
    <div class="heading of-code">
      <button class="plain back" @click=${close}>${ICONS.left} All algorithms</button>
      <select aria-label="Start from another program" @change=${startFrom}>
        <option disabled .selected=${live(true)}>Start from…</option>
        ${Object.values(PROGRAMS).map(
          ({ title }, index) => html`<option value=${index}>${title}</option>`,
        )}
        <option value="-1">Remove my algorithm</option>
      </select>
    </div>
    <bincover-code-panel
      .client=${client}
      .code=${workspace.draft.code}
      .error=${board?.results.get(CODE.id)?.error}
      .line=${step?.line}
      @code=${withDetail((code) => workspace.write(code, "code"))}
      @open=${withDetail((instance) => openFound(workspace, { instance, mode: "result" }))}
      >${until(loadEditor(), "Loading the editor…")}${
        step?.panels.length ? panelsOf(step) : nothing
      }</bincover-code-panel
    >
  `;
}

/**
 * @param {Screen["workspace"]} workspace
 * @param {() => void} dismiss
 * @returns {import("../messages.js").Message | undefined}
 */
export function replacedCodeNote(workspace, dismiss) {
  const code = workspace.replacedCode;
  if (code === undefined) return undefined;
  function useMine() {
    workspace.write(code);
    dismiss();
  }
  return {
    tone: "note",
    text: "This came with an algorithm of its own. The one that you had stays under File, in Recent.",
    actions: html`<button @click=${useMine}>Use mine here</button>`,
  };
}
