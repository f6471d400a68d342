// <bincover-game-figure>: a game that keeps its own moves, for a lesson or someone else's
// page. Like any figure, it fires `scene`, `progress` and `solved`.

import { html, LitElement, nothing } from "lit";
import { withLab } from "../../api/client.js";
import { define, emit } from "../common/dom.js";
import { figureFrame } from "../common/figure-frame.js";
import { controls, PARTS } from "../common/theme.js";
import "./game.js";
import { subjectOf } from "../online/subject.js";

/** @import { Scene } from "./game.js" */

export class GameFigure extends LitElement {
  static properties = {
    client: { attribute: false },
    figure: { attribute: false },
    progress: { attribute: false },
    embedded: { type: Boolean, reflect: true },
    scene: { state: true },
  };

  static styles = [controls, figureFrame];

  /** @type {import("../../api/client.js").Client | undefined} */
  #client;

  constructor() {
    super();
    /** @type {import("../../api/figure-client.js").FigureClient | undefined} */
    this.client = undefined;
    /** @type {import("../figure.js").Figure | undefined} */
    this.figure = undefined;
    /** @type {{ game?: Scene["game"] }} what the reader has played earlier */
    this.progress = {};
    this.embedded = false;
    /** @type {Scene | undefined} */
    this.scene = undefined;
  }

  /** @param {import("lit").PropertyValues} changed */
  willUpdate(changed) {
    const { client, figure } = this;
    if (client && changed.has("client")) this.#client = withLab(client);
    if (!figure || !changed.has("figure")) return;
    const { mode, instance, algorithms: [algorithm] = [], settings = {}, code } = figure;
    const game = { ...figure.game, ...this.progress.game };
    this.scene = { mode, instance, algorithm, settings, code, game };
  }

  updated() {
    if (!this.scene) return;
    const { instance, code, game } = this.scene;
    emit(this, "scene", { instance, ids: [subjectOf(this.scene).id], code, game });
  }

  render() {
    if (!this.scene) return nothing;
    return html`<bincover-game
      exportparts=${PARTS}
      .client=${this.#client}
      .scene=${this.scene}
      @look=${this.#onLook}
      @solved=${this.#onSolved}
    ></bincover-game>`;
  }

  /** A win against another algorithm is not the one that the figure asks for. */
  #onSolved() {
    if (this.scene?.algorithm === this.figure?.algorithms?.[0]) emit(this, "solved");
  }

  /** @param {CustomEvent<Partial<Scene>>} event */
  #onLook({ detail }) {
    if (this.scene) this.scene = { ...this.scene, ...detail };
    if (detail.game) emit(this, "progress", { game: detail.game });
  }
}

define("bincover-game-figure", GameFigure);
