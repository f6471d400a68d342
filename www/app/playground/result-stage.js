// The stage for a result and for its steps: the drawing, and the foot under it. The two have the same
// frame, so that the bins stay where they are when the steps begin.

import { css, html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import { algorithmsOf, CODE } from "../../api/algorithms.js";
import { algorithmMenu } from "../../components/common/algorithm-menu.js";
import { ICONS } from "../../components/common/icons.js";
import { total } from "../../components/common/total.js";
import "../../components/drawing/drawing.js";
import { narration } from "../../components/result/narration.js";
import "../../components/result/stepper.js";
import { copyAt } from "../../render/drawing/copy.js";
import { headroomFor } from "../../render/drawing/layout.js";
import { inPieces } from "../../render/drawing/pieces.js";
import { sketchOf } from "../../render/drawing/sketch.js";
import { groupsText } from "../../render/text/answer-list.js";
import { revenueOf } from "../../render/totals.js";
import { displayName, headline } from "../../state/standing.js";
import "../answer/finder.js";
import { inspector } from "../answer/inspector.js";
import { pinChips } from "../answer/pin-chips.js";
import { leave, withDetail } from "./activities.js";
import { hasFields, ROOM } from "./bin-fields.js";

/** @import { Drawing, Tools } from "../../components/drawing/drawing.js" */
/** @import { Board } from "../../state/board.js" */
/** @import { Screen } from "./screen.js" */

export const resultStyles = css`
  .foot {
    display: flex;
    flex: none;
    flex-direction: column;
    justify-content: center;
    gap: 0.375rem;
    min-height: 6.5rem;
    margin-top: 0.5rem;
    border-top: 1px solid var(--line);
  }
  .foot.steps {
    height: 6.5rem;
    padding-block: 0.25rem 0.5rem;
  }
  .verdict {
    display: flex;
    align-items: center;
    gap: 0.5rem 0.75rem;
    min-height: 0;
  }
  .verdict p {
    flex: 1;
    max-height: 100%;
    font-size: 1rem;
    line-height: 1.3;
    overflow-wrap: anywhere;
  }
  .steps .verdict {
    flex: 1;
  }
  .steps .verdict p {
    overflow: auto;
    font-size: 0.875rem;
  }
  .total {
    display: grid;
    flex: none;
    justify-items: center;
    max-width: 45%;
    overflow-wrap: anywhere;
  }
  .steps .total {
    min-width: 4rem;
  }
  .total b {
    font-size: 2rem;
    line-height: 1;
  }
  .total .muted {
    order: 1;
    font-size: 0.75rem;
  }
  .actions {
    display: flex;
    gap: 0.5rem;
  }
  .actions button {
    min-height: var(--target, 2.25rem);
  }
  /* A search that ends at once should not flash its button. */
  .late {
    animation: late 0.3s steps(1, end);
  }
  @keyframes late {
    from {
      position: absolute;
      visibility: hidden;
    }
  }
  .phone .foot {
    gap: 0;
    min-height: 5.25rem;
    margin: 0;
    border: 0;
  }
  .phone .foot.steps {
    height: 8rem;
    padding: 0 0 0.25rem;
  }
  .phone .verdict {
    flex-wrap: wrap;
    gap: 0 0.5rem;
  }
  .phone .steps .verdict {
    flex-wrap: nowrap;
  }
  .phone .verdict p {
    display: flex;
    align-items: center;
    min-height: 2.25rem;
    font-size: 0.8125rem;
  }
  .phone .steps .verdict p {
    display: block;
    min-height: 0;
  }
  .phone .total b {
    font-size: 1.5rem;
  }
  .phone .steps .total {
    min-width: 2.5rem;
  }
  .phone .steps .total b {
    font-size: 1.125rem;
  }
  .phone .steps.wide .total b {
    font-size: 0.75rem;
  }
  .phone .actions {
    width: 100%;
    padding-bottom: 0.25rem;
  }
  .phone .actions select {
    flex: 1;
    width: 0;
  }
`;

/** @param {Screen} screen */
export function resultStage(screen) {
  const { answers, shown, tracer, position, algorithm, freshness, error } = screen;
  const { board } = shown;
  if (!board) return nothing;
  const isStepping = screen.activity === "steps";
  const steps = tracer.trace?.steps ?? [];
  const step = steps[position ?? -1];
  const drawn = step && inPieces(board.summary, step);
  const result = shown.instead ?? board.results.get(shown.algorithm);
  const answer = result?.best?.solution;
  const isBehindCode = algorithm === CODE && result?.state !== "done";
  const frame = frameOf(screen, board, answer);
  // A conveyor shows a few bins, so there is nothing to find or to scroll through.
  const isConveyor = Boolean(sketchOf(step).conveyor);
  /** @type {Tools} */
  const tools = isStepping
    ? { above: isConveyor ? undefined : answers.tools.above }
    : { ...answers.tools };
  if (!isStepping && screen.hasFields)
    Object.assign(tools, { hasFields, fields: fieldsOf(screen) });
  return html`
    <bincover-finder
      ?hidden=${!shown.isLarge || isConveyor}
      .arrangement=${answers.arrangement}
      @arrange=${withDetail((arrangement) => answers.arrangeBy(arrangement))}
    ></bincover-finder>
    <bincover-drawing
      bare
      ?dim=${freshness !== "" || (isBehindCode && Boolean(answer))}
      .summary=${drawn?.summary ?? board.summary}
      .picture=${isStepping ? drawn?.picture : answer}
      .frame=${guard([JSON.stringify(frame)], () => frame)}
      .tools=${tools}
      .arrange=${answers.arrange}
      ?interactive=${!isStepping && !error}
      .flagged=${step?.bin === undefined ? [] : [step.bin]}
      .flaggedCopy=${step && copyAt(steps, position ?? 0)}
      flag-meaning="This step is about it."
      @pick=${withDetail((target) => tools.pick?.(target))}
      @drop-item=${withDetail(({ from, to }) => tools.drop?.(from, to))}
    ></bincover-drawing>
    ${isStepping ? stepsFoot(screen, board, drawn) : resultFoot(screen, board)}
  `;
}

/** @type {(screen: Screen, board: Board, answer: Drawing["picture"]) => Drawing["frame"]} */
function frameOf(screen, { summary }, answer) {
  const { isPhone, isPlain, activity, unfolded } = screen;
  const hasRoomForFields = screen.hasFields;
  return {
    below: hasRoomForFields ? 74 : undefined,
    legend: isPlain ? ["needs", "worth"] : undefined,
    ...(hasRoomForFields && !isPhone && ROOM),
    // A phone has no height to spare for waste that is not there.
    headroom: isPhone ? headroomFor(summary, answer) : undefined,
    chips:
      !isPhone || activity === "steps" ? "every" : unfolded.tab === "picture" ? "unplaced" : "none",
  };
}

/** @type {(screen: Screen) => Tools["fields"]} */
const fieldsOf =
  ({ client, workspace, error, isPhone }) =>
  (layout) =>
    html`
    <bincover-bin-fields
      .client=${client}
      .workspace=${workspace}
      .draft=${workspace.draft}
      .problems=${error?.problems ?? []}
      .layout=${layout}
      ?stale=${Boolean(error)}
      ?adds=${!isPhone}
    ></bincover-bin-fields>
  `;

/** @type {(screen: Screen, board: Board) => unknown} */
function resultFoot(screen, board) {
  const { shown, algorithm, answers, session, isPlain, isPhone, freshness, error } = screen;
  const { instead, standIn } = shown;
  const { state, best } = instead ?? board.results.get(algorithm.id) ?? {};
  const running = state === "running";
  const searcher = standIn ? answers.whatIf : session;
  const toggle = html`<button
    class="late"
    @click=${() => (running ? searcher.stop(algorithm.id) : searcher.keepSearching(algorithm.id))}
  >
    ${running ? "Stop" : "Keep searching"}
  </button>`;
  const own = isPlain && best && groupsText(board.summary, best.solution);
  const text = instead?.text ?? (own ? own.besideTotal : headline(algorithm, board));
  const isInspecting = isPhone && answers.selection;
  return html`
    <div class="foot" tabindex="-1">
      <div class="verdict ${freshness}" ?inert=${Boolean(error)}>
        ${total(board.summary, best?.revenue, "")}
        <p role="status" aria-busy=${running}>${text}</p>
        <div class="actions" ?hidden=${isInspecting}>
          ${isPhone && !isPlain ? menu(screen, board) : nothing}
          ${(running && algorithm !== CODE) || state === "stopped" ? toggle : nothing}
          ${isPlain ? nothing : nextSteps(screen, Boolean(best) && !instead && state !== "failed")}
        </div>
      </div>
      ${pinChips(screen)} ${isPhone ? inspector(screen) : nothing}
    </div>
  `;
}

/** @type {(screen: Screen, board: Board) => unknown} */
const menu = ({ workspace, algorithm }, board) =>
  algorithmMenu(
    "Algorithm",
    algorithmsOf(workspace.draft),
    algorithm.id,
    (id) => workspace.look({ algorithm: id }),
    (other) => displayName(other, board),
  );

/** @type {(screen: Screen, hasSteps: boolean) => unknown} */
function nextSteps({ workspace, view, isPhone, unfold, focus }, hasSteps) {
  async function watch() {
    workspace.look({ step: 0 });
    unfold({ tab: undefined });
    const stepper = await focus("bincover-stepper");
    if (stepper)
      Object.assign(stepper, { playing: !matchMedia("(prefers-reduced-motion: reduce)").matches });
  }
  return html`
    <button
      class="list-toggle"
      ?hidden=${isPhone}
      aria-expanded=${Boolean(view.list)}
      title="The answer as a list to copy or print"
      @click=${() => workspace.look({ list: !view.list })}
    >
      List
    </button>
    <button class="primary watch" ?hidden=${!hasSteps} aria-label="Watch the steps" @click=${watch}>
      ${ICONS.play} ${isPhone ? "Steps" : "Watch the steps"}
    </button>
  `;
}

/** @type {(screen: Screen, board: Board, drawn?: ReturnType<typeof inPieces>) => unknown} */
function stepsFoot(screen, { summary, results }, drawn) {
  const { tracer, position, workspace, algorithm } = screen;
  const count = tracer.trace?.steps.length ?? 0;
  const label = drawn?.label?.toLowerCase() ?? (position === count - 1 ? "in all" : "so far");
  const isWide = (results.get(algorithm.id)?.best?.revenue ?? 0n) >= 100_000n;
  const text = narration(summary, tracer, position, results.get(algorithm.id)?.best);
  return html`
    <div class="foot steps ${isWide ? "wide" : ""}" tabindex="-1">
      <div class="verdict">
        ${total(summary, drawn && revenueOf(summary, drawn.picture), label)}
        <p class="say" tabindex="0" aria-live="polite">
          ${text ?? html`<span class="late">Working out the steps…</span>`}
        </p>
      </div>
      <bincover-stepper
        brief
        .count=${count}
        .position=${position ?? 0}
        @seek=${withDetail((step) => workspace.look({ step }))}
      >
        <button class="plain" @click=${() => leave(screen)}>Done</button>
      </bincover-stepper>
    </div>
  `;
}
