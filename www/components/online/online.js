// <bincover-online>: one of the games of online covering. It shows its `scene`, and fires `look` with
// the changes to that which the user asks for. It fires `solved` when a game's goal is met.

import { html, LitElement, nothing } from "lit";
import { Task } from "../../state/task.js";
import { define, emit } from "../common/dom.js";
import { controls } from "../common/theme.js";
import { totalStyles } from "../common/total.js";
import { adversary } from "./adversary.js";
import { family } from "./family.js";
import { playOnline } from "./play-online.js";
import { onlineStyles } from "./styles.js";

/** @import { Client } from "../../api/client.js" */
/** @import { Game } from "../../state/packing.js" */

/**
 * @typedef {object} Scene
 * @property {string} mode a key of `GAMES`
 * @property {import("../../api/index.js").Instance} instance for Play online. The others make their own.
 * @property {string} algorithm
 * @property {import("../../api/internal.js").Settings} settings
 * @property {string} [code]
 * @property {Game} [game]
 *
 * @typedef {object} Hands how a game's view asks for changes
 * @property {(game: Game) => void} set
 * @property {(game: Game) => void} attempt the same, unless the solver refuses the move
 * @property {(algorithm: string) => void} choose
 * @property {string | undefined} fault what went wrong last
 *
 * @typedef {<T>(key: unknown[], work: () => Promise<T>) => Promise<T>} Remember It works again only if
 *   a part of the key has changed.
 */

/**
 * @template Round
 * @typedef {object} OnlineGame
 * @property {(client: Client, scene: Scene, remember: Remember) => Promise<Round>} work
 * @property {(scene: Scene, round: Round | undefined, hands: Hands) => unknown} view
 * @property {(round: Round) => boolean} [isWon]
 */

/** @type {Record<string, OnlineGame<any>>} by the names of their modes */
const GAMES = { online: playOnline, adversary, family };

/** @type {(scene: Scene) => unknown[]} */
const keyOf = ({ instance, mode, algorithm, settings, code, game = {} }) => [
  mode === "online" && instance,
  JSON.stringify([mode, algorithm, settings, code, game]),
];

/** @type {(one: unknown[], other: unknown[] | undefined) => boolean} */
const isSame = (one, other) => one.every((part, index) => part === other?.[index]);

export class OnlineView extends LitElement {
  static properties = { client: { attribute: false }, scene: { attribute: false } };

  static styles = [controls, totalStyles, onlineStyles];

  #working = new Task(() => this.requestUpdate());
  /** @type {{ scene: Scene, round?: unknown } | undefined} The round is missing if it failed. */
  #shown;
  /** @type {unknown[] | undefined} that of the scene that was last worked on */
  #key;
  /** @type {{ key: unknown[], value: Promise<any> } | undefined} */
  #remembered;

  constructor() {
    super();
    /** @type {Client | undefined} */
    this.client = undefined;
    /** @type {Scene | undefined} */
    this.scene = undefined;
  }

  willUpdate() {
    const { scene } = this;
    if (scene && this.client && !isSame(keyOf(scene), this.#key)) this.#show(scene);
  }

  /** @param {Scene} scene */
  async #show(scene) {
    this.#key = keyOf(scene);
    const hasEnded = await this.#work(scene);
    if (!hasEnded || !this.#working.error) return;
    this.#shown = { scene };
    this.requestUpdate();
  }

  /** @type {(scene: Scene, onSuccess?: (round: unknown) => void) => Promise<boolean>} */
  #work(scene, onSuccess) {
    const client = /** @type {Client} */ (this.client);
    return this.#working.run(
      () => GAMES[scene.mode].work(client, scene, this.#remember),
      (round) => {
        this.#shown = { scene, round };
        onSuccess?.(round);
      },
    );
  }

  /** @type {Remember} */
  #remember = (key, work) => {
    if (!this.#remembered || !isSame(key, this.#remembered.key)) {
      this.#remembered = { key, value: work() };
      this.#remembered.value.catch(() => (this.#remembered = undefined));
    }
    return this.#remembered.value;
  };

  /** @param {Game} changes */
  #attempt(changes) {
    const { scene } = this;
    // A move that was aimed at an earlier position is not made on a later one.
    if (!scene || this.#working.running) return;
    const next = { ...scene, game: { ...scene.game, ...changes } };
    this.#work(next, (round) => {
      this.scene = next;
      this.#key = keyOf(next);
      emit(this, "look", { game: next.game });
      if (GAMES[next.mode].isWon?.(round)) emit(this, "solved");
    });
  }

  render() {
    const shown = this.#shown;
    if (!shown || shown.scene.mode !== this.scene?.mode)
      return this.scene ? html`<p class="muted late">Solving…</p>` : nothing;
    /** @type {Hands} */
    const hands = {
      set: (changes) => emit(this, "look", { game: { ...this.scene?.game, ...changes } }),
      attempt: (changes) => this.#attempt(changes),
      choose: (algorithm) => emit(this, "look", { algorithm }),
      fault: this.#working.error?.message,
    };
    return html`<div class="game" aria-busy=${this.#working.running}>
      ${GAMES[shown.scene.mode].view(shown.scene, shown.round, hands)}
    </div>`;
  }
}

define("bincover-online", OnlineView);
