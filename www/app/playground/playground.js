// <bincover-playground>: what is in the workspace, drawn and solved. It works only while it is in the
// document. It fires `remarks` with what was left out or guessed in a typed list.

import { LitElement } from "lit";
import { algorithmIn, algorithmOf, CODE } from "../../api/algorithms.js";
import { dialogStyles } from "../../components/common/dialog.js";
import { define, emit } from "../../components/common/dom.js";
import { isGameMode } from "../../components/common/figure-kinds.js";
import { controls, theme } from "../../components/common/theme.js";
import { CodeSession } from "../../state/code-session.js";
import { instanceFrom } from "../../state/draft.js";
import { isGroups } from "../../state/own-list.js";
import { Tracer } from "../../state/tracer.js";
import { AnswerController } from "../answer/controller.js";
import { pinStyles } from "../answer/pin-chips.js";
import { shortfallStyles } from "../answer/shortfall.js";
import { lectureOf } from "../present/playground-lecture.js";
import { ACTIVITIES } from "./activities.js";
import { frame } from "./frame.js";
import { noticeStyles } from "./notice.js";
import { codeStyles } from "./own-code.js";
import { resultStyles } from "./result-stage.js";
import { sideStyles } from "./side.js";
import { PHONE_WIDTH, playgroundStyles } from "./styles.js";
import { hasManyRows, openTable } from "./table.js";
import { keepUnsent } from "./unsent.js";

/** @import { Draft } from "../../state/draft.js" */
/** @import { Screen, Unfolded } from "./screen.js" */

export const PHONE = matchMedia(`(max-width: ${PHONE_WIDTH}px)`);

export class Playground extends LitElement {
  static properties = { unfolded: { state: true } };

  static styles = [
    theme,
    controls,
    dialogStyles,
    noticeStyles,
    resultStyles,
    ...sideStyles,
    codeStyles,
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
  /** @type {string | undefined} of the last load */
  #fileName;
  #forgetUnsent = keepUnsent(this);
  /** @type {Draft | undefined} the one that was last followed */
  #draft;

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
    this.#answers = new AnswerController(client, workspace, () => this.#onFindings());
    this.#session = new CodeSession(client, () => this.#followBoard());
    this.#session.isBeingRead = () => this.#isBeingRead();
    this.#session.pause();
    PHONE.addEventListener("change", () => this.requestUpdate());
    this.#follow();
    workspace.addEventListener("change", () => this.#follow());
  }

  /** The workspace's view. A link may name a mode or an algorithm that there is not. */
  get view() {
    const { view, draft } = this.workspace;
    const algorithm = algorithmIn(draft, view.algorithm);
    // While code is being retyped, it may not look online for a moment.
    const isRetyped = algorithm === CODE && ["online", "adversary"].includes(view.mode);
    const fits =
      Object.hasOwn(ACTIVITIES, view.mode) &&
      (view.mode !== "check" || view.solution) &&
      (isRetyped || ACTIVITIES[view.mode].takes(algorithm, draft.code));
    const rival = algorithmIn(draft, view.rival).id;
    return { ...view, algorithm: algorithm.id, rival, mode: fits ? view.mode : "result" };
  }

  /**
   * An algorithm's own solution, unless it is out of date or has not arrived.
   * @param {string} id
   */
  answerOf(id) {
    const { board, pending, error } = this.#session;
    const { state, best, error: failure } = board?.results.get(id) ?? {};
    const isBehind =
      id === CODE.id && (state !== "done" || board?.code !== this.workspace.draft.code);
    return pending || error || failure || isBehind ? undefined : best;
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
    if (this.#screen.activity === "demand")
      return { slides: [], lack: "Say first what each group must reach." };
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
    const before = this.#draft;
    this.#draft = draft;
    this.#session.write(draft.code);
    if (this.workspace.loads !== this.#loads) this.#onLoad(before, draft);
    else if (before && !hasManyRows(before) && hasManyRows(draft)) this.#onOutgrown(before, draft);
    // An activity that does not suit the algorithm is over, and must not come back with the next.
    const { mode, step } = this.view;
    if (mode !== this.workspace.view.mode) this.workspace.look({ mode, step });
    this.#followBoard();
  }

  /** @type {(before: Draft | undefined, now: Draft) => void} */
  #onLoad(before, { bins }) {
    const { loads, fileName } = this.workspace;
    // A file that is read again, with a column of groups, still waits for the same answers.
    const isReadAgain = before?.bins.length === 0 && fileName === this.#fileName;
    if (!isReadAgain) this.#forgetUnsent("amount", "pay", "rules");
    this.#loads = loads;
    this.#fileName = fileName;
    this.#unfold({ table: undefined, rulesOf: undefined, why: false, algorithms: false });
    if (!this.unfolded.random) this.#unfold({ tab: undefined });
    if (bins.length === 0) this.focusOn("bincover-demand-form");
  }

  /**
   * The table takes over from the drawing's fields, and the keyboard goes with it.
   * @type {(before: Draft, now: Draft) => Promise<void>}
   */
  async #onOutgrown(before, { bins }) {
    if (!this.renderRoot?.querySelector(".stage > bincover-drawing:focus-within")) return;
    const editor = await openTable(this.#screen);
    if (bins.length > before.bins.length)
      editor?.reveal({ list: "bins", index: bins.length - 1, field: "demand" });
    else editor?.focus();
  }

  #onFindings() {
    const { shown, trial } = this.#answers.whatIf.findings;
    for (const best of [shown?.result?.best, trial?.result.best])
      if (shown && best) this.#session.suggest(shown.board, best);
    this.requestUpdate();
  }

  /** Whether the user has a bin or an item selected, or is in the list. */
  #isBeingRead() {
    const list = this.renderRoot?.querySelector("bincover-list");
    const isPointedAt = list?.matches(PHONE.matches ? "*" : ":hover, :focus-within");
    return Boolean(this.#answers.selection || isPointedAt || list?.closest(".side")?.scrollTop);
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
    // A draft that has never been drawn is mended in the table, which then stays.
    if (!board && error?.code === "invalid-instance") this.#unfold({ table: true });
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
    const isOfCode = view.algorithm === CODE.id && !["play", "demand", "check"].includes(activity);
    const hasEditor = isOfCode && (Boolean(view.editor) || activity !== "result");
    /** @type {Unfolded["tab"]} */
    let firstTab = "picture";
    if (activity === "result" && view.list && !error) firstTab = "list";
    else if (activity === "result" && hasEditor) firstTab = "algorithms";
    const tab = this.unfolded.tab ?? firstTab;
    // A game needs the room, and in Play online the table would give away the items to come.
    const needsTable =
      hasManyRows(draft) && !hasEditor && !isGameMode(activity) && activity !== "check";
    const hasTable = isPhone ? tab === "edit" : (this.unfolded.table ?? (view.table || needsTable));
    const isOwn = isGroups(draft) && Boolean(view.list) && !this.unfolded.algorithms;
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
      isPlain: isOwn && activity === "result" && shown.obeysPins,
      hasTable,
      hasEditor,
      hasFields: !hasManyRows(draft) && (isPhone ? tab === "picture" : !hasTable),
      unfolded: { ...this.unfolded, tab },
      unfold: (changes) => this.#unfold(changes),
      find: (selector) => this.#find(selector),
      focus: (selector) => this.focusOn(selector),
      retry: () => this.#solve(),
      forgetUnsent: this.#forgetUnsent,
      remark: (remarks) => emit(this, "remarks", remarks),
    };
  }

  /** @param {Unfolded} changes */
  #unfold(changes) {
    this.unfolded = { ...this.unfolded, ...changes };
  }

  /**
   * What is on show for a selector, once the page has been drawn again.
   * @param {string} selector
   */
  async #find(selector) {
    await this.updateComplete;
    const element = [...this.renderRoot.querySelectorAll(selector)].find(
      (one) => one instanceof HTMLElement && one.offsetParent,
    );
    if (element instanceof LitElement) await element.updateComplete;
    return element ?? null;
  }

  /** @param {string} selector */
  async focusOn(selector) {
    const element = await this.#find(selector);
    if (element instanceof HTMLElement) element.focus();
    return element;
  }

  /** Opens the form that draws a random instance. */
  async offerRandom() {
    this.#unfold({ random: true });
    (await openTable(this.#screen))?.focus();
  }

  render() {
    return frame(this.#screen);
  }
}

define("bincover-playground", Playground);
