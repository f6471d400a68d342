// What can be done with an algorithm. Each activity takes the stage, and is offered by its label.

import { html } from "lit";
import { algorithmsOf, DEFAULT_ALGORITHM, isOnline, rivalOf } from "../../api/algorithms.js";
import "../../components/compare/compare.js";
import "../../components/hunt/hunt.js";
import "../../components/games/game.js";
import "../../components/play/play.js";
import "../../components/predict/predict.js";
import { hasFamily } from "../../render/teach/families.js";
import { draftOf, instanceFrom } from "../../state/draft.js";

/** @import { Algorithm } from "../../api/internal.js" */
/** @import { Screen } from "./screen.js" */

/**
 * @typedef {object} Activity
 * @property {(algorithm: Algorithm, code?: string) => boolean} takes
 * @property {boolean} [takesRules] whether it is offered for an instance with rules
 * @property {(algorithm: Algorithm) => string} [label] Without one, it is not about an algorithm.
 * @property {(screen: Screen) => unknown} stage
 */

/** @type {<T>(use: (detail: T) => unknown) => (event: CustomEvent<T>) => unknown} */
export const withDetail = (use) => (event) => use(event.detail);

/** @type {Record<string, Activity>} by the names of their modes, which links hold */
export const ACTIVITIES = {
  predict: {
    takes: ({ predictable }) => predictable,
    label: () => "Let me predict each step",
    stage: ({ client, board, algorithm, view, workspace }) => html`
      <bincover-predict
        takesSeed
        .client=${client}
        .board=${board}
        .algorithm=${algorithm}
        .seed=${view.exercise}
        .startWith=${view.predictions?.[algorithm.id]}
        @guesses=${withDetail((guesses) =>
          workspace.look({ predictions: { ...view.predictions, [algorithm.id]: guesses } }),
        )}
        @drawn=${withDetail(({ instance, seed }) =>
          workspace.load(draftOf(instance, true), { view: { exercise: seed } }),
        )}
      ></bincover-predict>
    `,
  },
  compare: {
    takes: () => true,
    label: ({ id }) => (id === DEFAULT_ALGORITHM ? "Compare" : "Compare with the best"),
    stage: ({ board, view, workspace, session, answers }) => html`
      <bincover-compare
        .board=${board}
        .algorithms=${algorithmsOf(workspace.draft)}
        .ids=${[view.algorithm, view.rival]}
        .tools=${{ above: answers.tools.above }}
        @choose=${withDetail((algorithm) => workspace.look({ algorithm }))}
        @choose-rival=${withDetail((rival) => workspace.look({ rival }))}
        @stop=${withDetail((id) => session.stop(id))}
        @keep-searching=${withDetail((id) => session.keepSearching(id))}
      ></bincover-compare>
    `,
  },
  hunt: {
    takes: ({ pace }) => pace === "quick",
    label: () => "Find where it does worst",
    stage(screen) {
      const { client, algorithm, view, workspace } = screen;
      return html`
      <bincover-hunt
        .client=${client}
        .algorithm=${algorithm}
        .settings=${view.settings}
        .code=${workspace.draft.code}
        @choose=${withDetail((id) => workspace.look({ algorithm: id }))}
        @found=${withDetail((scene) => openFound(workspace, scene))}
        @family=${() => enter(screen, "family")}
      ></bincover-hunt>
    `;
    },
  },
  family: {
    takes: ({ id }) => hasFamily(id),
    label: () => "See its guarantee",
    stage: gameStage,
  },
  online: {
    takes: isOnline,
    takesRules: true,
    label: () => "Play online against it",
    stage: gameStage,
  },
  adversary: { takes: isOnline, label: () => "Meet the adversary", stage: gameStage },
  proof: { takes: ({ pace }) => pace === "search", stage: gameStage },
  check: { takes: () => true, stage: gameStage },
  play: {
    takes: () => true,
    stage: ({ client, board, view, workspace }) => html`
      <bincover-play
        .client=${client}
        .board=${board}
        .startWith=${view.moves}
        @moves=${withDetail((moves) => workspace.look({ moves }))}
      ></bincover-play>
    `,
  },
};

/** @param {Screen} screen */
function gameStage({ client, view, workspace, board }) {
  const { mode, algorithm, settings, game, solution } = view;
  const { draft } = workspace;
  // While a number is half typed, the game keeps the last instance that could be read.
  const instance = board?.instance ?? instanceFrom(draft);
  const best = board?.results.get(DEFAULT_ALGORITHM)?.best;
  const known = best?.solution.provenOptimal ? best : undefined;
  return html`<bincover-game
    .client=${client}
    .scene=${{ mode, instance, algorithm, settings, code: draft.code, game, solution, known }}
    @look=${withDetail((changes) => workspace.look(changes))}
  ></bincover-game>`;
}

/** @type {(screen: Screen, mode: string, algorithm?: string) => void} */
export function enter({ workspace, view, unfold, focus }, mode, algorithm = view.algorithm) {
  const rival = mode === "compare" ? rivalOf(algorithm) : view.rival;
  workspace.look({ mode, algorithm, rival });
  unfold({ tab: undefined });
  focus(".stage");
}

/** @param {Screen} screen */
export async function leave({ workspace, focus }) {
  workspace.look({ mode: "result" });
  if (!(await focus(".watch"))) focus(".foot");
}

/**
 * Opens an instance that was found, in Compare unless another mode is asked for.
 * @param {Screen["workspace"]} workspace
 * @param {{ instance: import("../../api/index.js").Instance, code?: string } & Partial<Screen["view"]>} scene
 */
export function openFound(workspace, { instance, code, ...view }) {
  workspace.load({ ...draftOf(instance, true), code }, { view: { mode: "compare", ...view } });
}
