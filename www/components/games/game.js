// <bincover-game>: a game, whose whole state is its `scene`. It fires `look` with the changes to
// that which the user asks for. It fires `solved` when a game's goal is met.

import { html, LitElement, nothing } from "lit";
import { Task } from "../../state/task.js";
import { define, emit } from "../common/dom.js";
import { OWN_NUMBERS } from "../common/figure-kinds.js";
import { controls } from "../common/theme.js";
import { totalStyles } from "../common/total.js";
import { adversary } from "../online/adversary.js";
import { family } from "../online/family.js";
import { playOnline } from "../online/play-online.js";
import { proof } from "../proof/proof.js";
import { review } from "../proof/review.js";
import { proofStyles } from "../proof/styles.js";
import { gameStyles } from "./styles.js";

/** @import { Client } from "../../api/client.js" */
/** @import { Game } from "../../state/packing.js" */

/**
 * @typedef {object} Scene
 * @property {string} mode a key of `GAMES`
 * @property {import("../../api/index.js").Instance} instance The adversary and the families make their own.
 * @property {string} algorithm
 * @property {import("../../api/internal.js").Settings} settings
 * @property {string} [code]
 * @property {Game} [game]
 * @property {import("../../api/internal.js").Answer} [known] the instance's optimum, if it has been proved
 * @property {import("../../state/packing.js").View["solution"]} [solution] someone's, to be checked
 *
 * @typedef {object} Hands how a game's view asks for changes
 * @property {(game: Game) => void} set
 * @property {(game: Game) => void} attempt the same, unless the solver refuses the move
 * @property {() => Game} latest It may be ahead of the round on show.
 * @property {(algorithm: string) => void} choose
 * @property {string | undefined} fault what went wrong last
 *
 * @typedef {<T>(key: unknown[], work: (signal: AbortSignal) => Promise<T>) => Promise<T>} Remember
 *   It works again only if a part of the key has changed.
 */

/**
 * @template Round
 * @typedef {object} GameKind
 * @property {(client: Client, scene: Scene, remember: Remember) => Promise<Round>} work
 * @property {(scene: Scene, round: Round | undefined, hands: Hands) => unknown} view
 * @property {(round: Round) => boolean} [isWon]
 * @property {(scene: Scene, round: Round, direction: 1 | -1) => Game | undefined} [step] where a
 *   presenter's clicker leads, if anywhere
 * @property {string} [waiting] what is said until the first round arrives
 */

/** @type {Record<string, GameKind<any>>} by the names of their modes */
const GAMES = { online: playOnline, adversary, family, proof, check: review };

/** @type {(scene: Scene) => unknown[]} */
const keyOf = ({ instance, mode, algorithm, settings, code, game = {}, solution }) => [
  !OWN_NUMBERS.includes(mode) && instance,
  solution,
  JSON.stringify([mode, algorithm, settings, code, game]),
];

/** @type {(one: unknown[], other: unknown[] | undefined) => boolean} */
const isSame = (one, other) => one.every((part, index) => part === other?.[index]);

export class GameView extends LitElement {
  static properties = { client: { attribute: false }, scene: { attribute: false } };

  static styles = [controls, totalStyles, gameStyles, proofStyles];

  #working = new Task(() => this.requestUpdate());
  /** @type {{ scene: Scene, round?: unknown } | undefined} The round is missing if it failed. */
  #shown;
  /** @type {unknown[] | undefined} that of the scene that was last worked on */
  #key;
  /** @type {{ key: unknown[], value: Promise<any>, work: AbortController } | undefined} */
  #remembered;

  constructor() {
    super();
    /** @type {Client | undefined} */
    this.client = undefined;
    /** @type {Scene | undefined} */
    this.scene = undefined;
  }

  connectedCallback() {
    super.connectedCallback();
    this.requestUpdate();
  }

  /** A proof may take seconds, and no one would see it. */
  disconnectedCallback() {
    super.disconnectedCallback();
    if (!this.#working.running) return;
    this.#key = undefined;
    this.#working.reset();
    this.#remembered?.work.abort();
    this.#remembered = undefined;
  }

  willUpdate() {
    const { scene } = this;
    if (scene && this.client && this.isConnected && !isSame(keyOf(scene), this.#key))
      this.#show(scene);
  }

  /** @param {Scene} scene */
  async #show(scene) {
    this.#key = keyOf(scene);
    const hasEnded = await this.#work(scene);
    if (!hasEnded || !this.#working.error) return;
    this.#shown = { scene };
    this.requestUpdate();
  }

  /** @type {(scene: Scene, onSuccess?: () => void) => Promise<boolean>} */
  #work(scene, onSuccess) {
    const client = /** @type {Client} */ (this.client);
    return this.#working.run(
      () => GAMES[scene.mode].work(client, scene, this.#remember),
      (round) => {
        const isFirst = !this.#shown;
        this.#shown = { scene, round };
        onSuccess?.();
        if (!isFirst && GAMES[scene.mode].isWon?.(round)) emit(this, "solved");
      },
    );
  }

  /** @type {Remember} */
  #remember = (key, work) => {
    if (!this.#remembered || !isSame(key, this.#remembered.key)) {
      this.#remembered?.work.abort();
      const controller = new AbortController();
      const value = work(controller.signal);
      this.#remembered = { key, value, work: controller };
      value.catch(() => {
        if (this.#remembered?.value === value) this.#remembered = undefined;
      });
    }
    return this.#remembered.value;
  };

  /**
   * Says whether there was a step to take.
   * @param {1 | -1} direction
   */
  advance(direction) {
    const { scene, round } = this.#shown ?? {};
    const game = scene && round && GAMES[scene.mode].step?.(scene, round, direction);
    if (game) emit(this, "look", { game: { ...scene.game, ...game } });
    return Boolean(game);
  }

  /** @param {Game} changes */
  #attempt(changes) {
    const { scene } = this;
    // A move that was aimed at an earlier position is not made on a later one.
    if (!scene || this.#working.running) return;
    const next = { ...scene, game: { ...scene.game, ...changes } };
    this.#work(next, () => {
      this.scene = next;
      this.#key = keyOf(next);
      emit(this, "look", { game: next.game });
    });
  }

  /**
   * A move may take away what had the keyboard, which then stays in the game.
   * @param {import("lit").PropertyValues} changed
   */
  update(changed) {
    const hadFocus = Boolean(this.shadowRoot?.activeElement);
    super.update(changed);
    const game = this.shadowRoot?.querySelector(".game");
    if (hadFocus && !this.shadowRoot?.activeElement && game instanceof HTMLElement)
      game.focus({ preventScroll: true });
  }

  render() {
    const shown = this.#shown;
    if (!this.scene) return nothing;
    if (shown?.scene.mode !== this.scene.mode)
      return html`<p class="muted late">${GAMES[this.scene.mode].waiting ?? "Solving…"}</p>`;
    /** @type {Hands} */
    const hands = {
      set: (changes) => emit(this, "look", { game: { ...this.scene?.game, ...changes } }),
      latest: () => this.scene?.game ?? {},
      attempt: (changes) => this.#attempt(changes),
      choose: (algorithm) => emit(this, "look", { algorithm }),
      fault: this.#working.error?.message,
    };
    return html`<div class="game" tabindex="-1" aria-busy=${this.#working.running}>
      ${GAMES[shown.scene.mode].view(shown.scene, shown.round, hands)}
    </div>`;
  }
}

define("bincover-game", GameView);
