// <bincover-title-bar>: the instance's name, which is also the menu of examples. Its children follow it.

import { css, html, LitElement } from "lit";
import { live } from "lit/directives/live.js";
import { CODE, rivalOf } from "../../api/algorithms.js";
import { define, textOf } from "../../components/common/dom.js";
import { faultLine } from "../../components/common/fault-line.js";
import { ICONS } from "../../components/common/icons.js";
import { controls } from "../../components/common/theme.js";
import { draftOf } from "../../state/draft.js";
import { exampleInstance, EXAMPLES as PLAIN_EXAMPLES } from "../../state/examples.js";
import { ONLINE_EXAMPLES } from "../../state/online/examples.js";
import { isGroups } from "../../state/own-list.js";
import { RULE_EXAMPLES } from "../../state/rule-examples.js";
import { Task } from "../../state/task.js";

const EXAMPLES = [...PLAIN_EXAMPLES, ...ONLINE_EXAMPLES, ...RULE_EXAMPLES];

export class TitleBar extends LitElement {
  static properties = {
    client: { attribute: false },
    workspace: { attribute: false },
    draft: { attribute: false },
  };

  static styles = [
    controls,
    css`
      :host {
        display: flex;
        align-items: center;
        gap: 0.25rem 0.5rem;
      }
      .title {
        position: relative;
        display: flex;
        align-items: center;
        gap: 0.25rem;
        min-width: 0;
        margin-left: -0.25rem;
        padding-inline: 0.25rem;
        border-radius: 8px;
      }
      h2 {
        display: -webkit-box;
        -webkit-box-orient: vertical;
        -webkit-line-clamp: 2;
        overflow: hidden;
        overflow-wrap: anywhere;
        font-size: 1.5rem;
        line-height: 1.2;
      }
      h2.long {
        font-size: 1.125rem;
      }
      .icon {
        flex: none;
        color: var(--muted);
      }
      /* The menu is the browser's own, and lies unseen over the name. */
      select {
        position: absolute;
        top: 50%;
        left: 0;
        width: 100%;
        translate: 0 -50%;
        opacity: 0;
        cursor: pointer;
      }
      .title:hover {
        background: var(--ground);
      }
      .title:focus-within {
        outline: 2px solid var(--accent);
      }
      @media (max-width: 800px) {
        :host {
          gap: 0;
        }
        h2 {
          font-size: 1rem;
        }
        h2.long {
          font-size: 0.875rem;
        }
      }
    `,
  ];

  #picking = new Task(() => this.requestUpdate());

  constructor() {
    super();
    /** @type {import("../../api/client.js").Client | undefined} */
    this.client = undefined;
    /** @type {import("../../state/workspace.js").Workspace | undefined} */
    this.workspace = undefined;
    /** @type {import("../../state/draft.js").Draft} */
    this.draft = { bins: [], items: [] };
  }

  get #name() {
    const { title, stock } = this.draft;
    // The menu has the point that an example makes, after its colon.
    if (title)
      return stock && EXAMPLES.some((example) => example.title === title)
        ? title.split(":")[0]
        : title;
    return this.workspace?.fileName ?? (isGroups(this.draft) ? "Your list" : "Your numbers");
  }

  render() {
    const name = this.#name;
    const chosen = EXAMPLES.findIndex(({ title }) => title === this.draft.title);
    return html`
      <div class="title">
        <h2 class=${name.length > 16 ? "long" : ""} title=${name}>${name}</h2>
        ${ICONS.down}
        <select aria-label="Examples" @change=${this.#pick}>
          <option value="" .selected=${live(chosen < 0)} disabled>Examples</option>
          ${EXAMPLES.map(
            ({ title }, index) =>
              html`<option value=${index} .selected=${live(index === chosen)}>${title}</option>`,
          )}
        </select>
      </div>
      ${faultLine(this.#picking.error?.message)}
      <slot></slot>
    `;
  }

  /**
   * An example opens on the algorithm that it is about.
   * @param {Event} event
   */
  #pick(event) {
    const { client, workspace } = this;
    const example = EXAMPLES[Number(textOf(event))];
    if (!client || !workspace) return;
    // Whoever is writing an algorithm wants to see that on the example.
    const isWriting = workspace.view.editor && workspace.view.algorithm === CODE.id;
    const { list, algorithm } = isWriting ? { list: undefined, algorithm: CODE.id } : example;
    const rival =
      algorithm === workspace.view.algorithm ? workspace.view.rival : rivalOf(algorithm);
    const settings = example.settings && { ...workspace.view.settings, ...example.settings };
    const view = { list, algorithm, rival, ...(settings && { settings }) };
    this.#picking.run(
      () => exampleInstance(client, example),
      (instance) => workspace.load(draftOf(instance, true), { view }),
    );
  }
}

define("bincover-title-bar", TitleBar);
