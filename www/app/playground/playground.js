// <bincover-playground>: what is in the workspace, drawn and solved. It works only while it is in the
// document. It fires `left-out` with the totals in a typed list.

import { html, LitElement, nothing } from "lit";
import { algorithmOf, pseudocodeOf } from "../../api/algorithms.js";
import { define, emit } from "../../components/common/dom.js";
import { ICONS } from "../../components/common/icons.js";
import { controls, theme } from "../../components/common/theme.js";
import "../../components/editor/editor.js";
import { MAX_CHIPS } from "../../render/drawing/tray.js";
import { instanceFrom } from "../../state/draft.js";
import { isGroups, showOwnList } from "../../state/own-list.js";
import { Session } from "../../state/session.js";
import { FEW_BINS } from "../../state/shown-answer.js";
import { Tracer } from "../../state/tracer.js";
import { AnswerController } from "../answer/controller.js";
import { pinStyles } from "../answer/pin-chips.js";
import { shortfallStyles } from "../answer/shortfall.js";
import { lectureOf } from "../present/playground-lecture.js";
import { ACTIVITIES, leave, withDetail } from "./activities.js";
import "./demand-form.js";
import "./history-bar.js";
import { notice, noticeStyles } from "./notice.js";
import "./own-numbers.js";
import { resultStage, resultStyles } from "./result-stage.js";
import { side, sideStyles } from "./side.js";
import { PHONE_WIDTH, playgroundStyles } from "./styles.js";
import "./title-bar.js";

/** @import { Problem } from "../../api/index.js" */
/** @import { Draft } from "../../state/draft.js" */
/** @import { Screen, Unfolded } from "./screen.js" */

export const PHONE = matchMedia(`(max-width: ${PHONE_WIDTH}px)`);
const TABS = /** @type {const} */ ({
  picture: "Picture",
  edit: "Edit",
  list: "List",
  algorithms: "Algorithms",
});

export class Playground extends LitElement {
  static properties = { unfolded: { state: true } };

  static styles = [
    theme,
    controls,
    noticeStyles,
    resultStyles,
    ...sideStyles,
    pinStyles,
    shortfallStyles,
    playgroundStyles,
  ];

  #session;
  #answers;
  #tracer = new Tracer(() => this.requestUpdate());
  /** @type {unknown[]} what the session was last given */
  #solved = [];
  #loads = 0;

  /**
   * @param {import("../../api/client.js").Client} client
   * @param {import("../../state/workspace.js").Workspace} workspace
   */
  constructor(client, workspace) {
    super();
    this.client = client;
    this.workspace = workspace;
    /** @type {Unfolded} */
    this.unfolded = {};
    this.#answers = new AnswerController(client, workspace, () => this.requestUpdate());
    this.#session = new Session(client, () => this.#followBoard());
    this.#session.pause();
    PHONE.addEventListener("change", () => this.requestUpdate());
    this.#follow();
    workspace.addEventListener("change", () => this.#follow());
  }

  /** The workspace's view. A link may name a mode or an algorithm that there is not. */
  get view() {
    const { view } = this.workspace;
    const algorithm = algorithmOf(view.algorithm);
    const fits = Object.hasOwn(ACTIVITIES, view.mode) && ACTIVITIES[view.mode].takes(algorithm);
    const rival = algorithmOf(view.rival).id;
    return { ...view, algorithm: algorithm.id, rival, mode: fits ? view.mode : "result" };
  }

  /**
   * An algorithm's own solution, unless it is out of date or has not arrived.
   * @param {string} id
   */
  answerOf(id) {
    const { board, pending, error } = this.#session;
    return pending || error ? undefined : board?.results.get(id)?.best;
  }

  /** If the solution on show obeys pins: those, and itself unless it is out of date. */
  get pinned() {
    const { standIn, pins } = this.#answers.shown;
    if (!standIn || this.view.mode !== "result") return undefined;
    return this.#screen.freshness ? { pins } : { pins: standIn.pins, answer: standIn.result?.best };
  }

  get lecture() {
    const hunt = /** @type {import("../../components/hunt/hunt.js").HuntView | null} */ (
      this.renderRoot.querySelector("bincover-hunt")
    );
    return lectureOf(this, {
      board: this.#session.board,
      explained: Boolean(this.renderRoot.querySelector("bincover-why")),
      hunt: hunt?.request,
      isLastStep: this.#screen.position === (this.#tracer.trace?.steps.length ?? 0) - 1,
    });
  }

  connectedCallback() {
    super.connectedCallback();
    this.#session.resume();
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#session.pause();
    this.#followBoard();
  }

  /** Solves again if the workspace has changed what an algorithm sees. Pins are no part of that. */
  #follow() {
    const { draft, settings } = this.workspace.scene;
    const parts = [settings, draft.bins, draft.items, draft.sizeFormat, draft.revenueFormat];
    const hasChanged = parts.some((part, index) => part !== this.#solved[index]);
    this.#solved = parts;
    if (hasChanged) this.#solve();
    if (this.workspace.loads !== this.#loads) {
      this.#loads = this.workspace.loads;
      if (!this.unfolded.random) this.#unfold({ tab: undefined, why: false });
      if (draft.bins.length === 0) this.focusOn("bincover-demand-form");
    }
    this.#followBoard();
  }

  #solve() {
    const { draft, settings } = this.workspace.scene;
    this.#session.show(() => instanceFrom(draft), settings);
  }

  /** Pins are searched and steps are made only while the board is current, and someone is looking. */
  #followBoard() {
    const { board, pending, error } = this.#session;
    const { mode, algorithm, step } = this.view;
    const isCurrent = board && !pending && !error && this.isConnected;
    if (isCurrent) this.#answers.whatIf.follow(board, this.workspace.draft.pins);
    else this.#answers.whatIf.pause();
    this.#tracer.aimAt(board, algorithm);
    if (isCurrent && mode === "result" && step !== undefined) this.#tracer.fetch(this.client);
    else this.#tracer.pause();
    this.requestUpdate();
  }

  /** @returns {Screen} */
  get #screen() {
    const { client, workspace, view } = this;
    const { draft } = workspace;
    const { board, pending, error } = this.#session;
    const { shown } = this.#answers;
    const isPhone = PHONE.matches;

    let activity = view.mode;
    if (activity === "result" && view.step !== undefined && !shown.standIn) activity = "steps";
    if (draft.bins.length === 0 && draft.items.length > 0) activity = "demand";
    const isBehind = pending || (view.mode === "result" && shown.findings.pending);
    const last = (this.#tracer.trace?.steps.length ?? 0) - 1;
    const tab =
      this.unfolded.tab ?? (view.list && !error && activity === "result" ? "list" : "picture");
    // The drawing cannot be the editor of many rows, or of a draft that has never been drawn.
    const isLarge =
      activity !== "demand" && (draft.bins.length > FEW_BINS || draft.items.length > MAX_CHIPS);
    const needsTable = !board && error?.code === "invalid-instance";
    return {
      client,
      workspace,
      session: this.#session,
      answers: this.#answers,
      tracer: this.#tracer,
      view,
      algorithm: algorithmOf(view.algorithm),
      board,
      error,
      shown,
      freshness: error ? "stale" : isBehind ? "pending" : "",
      activity,
      position: activity === "steps" && last >= 0 ? Math.min(view.step ?? 0, last) : undefined,
      isPhone,
      isPlain: isGroups(draft) && Boolean(view.list) && activity === "result" && shown.obeysPins,
      hasTable: isPhone ? tab === "edit" : needsTable || (view.table ?? isLarge),
      unfolded: { ...this.unfolded, tab },
      unfold: (changes) => this.#unfold(changes),
      focus: (selector) => this.focusOn(selector),
    };
  }

  /** @param {Unfolded} changes */
  #unfold(changes) {
    this.unfolded = { ...this.unfolded, ...changes };
  }

  /** @param {string} selector */
  async focusOn(selector) {
    await this.updateComplete;
    const element = [...this.renderRoot.querySelectorAll(selector)].find(
      (one) => one instanceof HTMLElement && one.offsetParent,
    );
    if (element instanceof LitElement) await element.updateComplete;
    if (element instanceof HTMLElement) element.focus();
    return element ?? null;
  }

  render() {
    const screen = this.#screen;
    const { activity, freshness, error, isPhone, hasTable, unfolded, shown, board } = screen;
    const isAtWork = activity !== "result" && activity !== "demand";
    const isAnswer = activity === "result" || activity === "steps";
    const classes = [
      isPhone && `phone ${isAtWork ? "at-work" : unfolded.tab}`,
      hasTable && "with-table",
      (isAtWork || this.#answers.selection) && "busy",
      screen.isPlain && "plain-words",
      shown.isLarge && "large",
      unfolded.printing && "printing",
    ];
    return html`
      <div class="frame ${classes.filter(Boolean).join(" ")}">
        <section class="result" aria-label="The bins" aria-busy=${freshness === "pending"}>
          ${isPhone && activity === "steps" ? this.#litLine(screen) : this.#top(screen)}
          <div
            class="stage ${freshness} ${isAnswer || activity === "demand" ? "answer" : ""}"
            tabindex="-1"
            ?inert=${Boolean(error) && isAtWork}
          >
            ${this.#stage(screen)}
          </div>
        </section>
        ${hasTable && !(isPhone && isAtWork) ? this.#table(screen) : nothing}
        <section
          class="side"
          tabindex="-1"
          aria-label="The algorithms and their answers"
          ?hidden=${activity === "demand" || !board}
        >
          ${side(screen)}
        </section>
        ${isPhone && !isAtWork && !this.#answers.selection ? this.#tabs(screen) : nothing}
      </div>
    `;
  }

  /** @param {Screen} screen */
  #top(screen) {
    const { client, workspace, view, isPhone, hasTable, activity } = screen;
    const { canUndo, canRedo } = workspace.history;
    const isAway = isPhone && Object.hasOwn(ACTIVITIES, activity);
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
      @made=${this.#onOwnNumbers}
    ></bincover-own-numbers>`;
    const remedies = {
      retry: () => this.#solve(),
      reveal: (/** @type {Problem} */ problem) => this.#reveal(problem),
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
          @click=${() => workspace.look({ table: !hasTable, step: view.step })}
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
  #litLine({ algorithm, view, tracer, position }) {
    const line = pseudocodeOf(algorithm, view.settings)[
      tracer.trace?.steps[position ?? -1]?.line ?? -1
    ];
    return html`<p class="lit-line">
      <span><b>${algorithm.name}:</b> ${line}</span>
    </p>`;
  }

  /** @param {Screen} screen */
  #stage(screen) {
    const { activity, client, workspace, board, freshness } = screen;
    if (activity === "demand")
      return html`<bincover-demand-form
        .client=${client}
        .workspace=${workspace}
        .summary=${freshness ? undefined : board?.summary}
      ></bincover-demand-form>`;
    return Object.hasOwn(ACTIVITIES, activity)
      ? ACTIVITIES[activity].stage(screen)
      : resultStage(screen);
  }

  /** @param {Screen} screen */
  #table({ client, workspace, board, error, session, unfolded }) {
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
          @random=${withDetail((random) => this.#unfold({ random }))}
          @edit=${withDetail(({ draft, field }) => workspace.edit(draft, field))}
          @load=${withDetail((draft) => workspace.load(draft, { view: { list: undefined } }))}
        >
          <p class="muted">You can drop a spreadsheet here, or paste its cells.</p>
        </bincover-editor>
      </section>
    `;
  }

  /** @param {Screen} screen */
  #tabs({ unfolded, isPlain, workspace, activity }) {
    /** @param {Unfolded["tab"]} tab */
    const open = (tab) => {
      if (tab === "algorithms" && isPlain) workspace.look({ list: false });
      this.#unfold({ tab });
    };
    const tabs = /** @type {(keyof typeof TABS)[]} */ (Object.keys(TABS)).slice(
      0,
      activity === "demand" ? 2 : 4,
    );
    return html`
      <div class="tabs" role="group" aria-label="What to show">
        ${tabs.map(
          (tab) =>
            html`<button
              class="plain"
              aria-pressed=${tab === unfolded.tab}
              @click=${() => open(tab)}
            >
              ${TABS[tab]}
            </button>`,
        )}
      </div>
    `;
  }

  /** @returns {Promise<import("../../components/editor/editor.js").Editor | null>} once it is on show */
  async #openTable() {
    if (PHONE.matches) this.workspace.look({ mode: "result" });
    else if (!this.#screen.hasTable) this.workspace.look({ table: true });
    this.#unfold({ tab: "edit" });
    await this.updateComplete;
    const editor = /** @type {import("../../components/editor/editor.js").Editor | null} */ (
      this.renderRoot.querySelector("bincover-editor")
    );
    await editor?.updateComplete;
    return editor;
  }

  /** @param {Problem} problem */
  async #reveal(problem) {
    (await this.#openTable())?.reveal(problem);
  }

  /** Opens the form that draws a random instance. */
  async offerRandom() {
    this.#unfold({ random: true });
    await this.#openTable();
  }

  /** @param {CustomEvent<{ draft: Draft, leftOut: string[] }>} event */
  #onOwnNumbers({ detail: { draft, leftOut } }) {
    showOwnList(this.workspace, draft);
    this.#unfold({ tab: undefined });
    emit(this, "left-out", leftOut);
  }
}

define("bincover-playground", Playground);
