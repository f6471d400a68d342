// <bincover-messages>: what the page has to say about files, links and storage. Each topic has at
// most one message.

import { css, html, LitElement, nothing } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { define } from "../components/common/dom.js";
import { controls, theme } from "../components/common/theme.js";

/**
 * @typedef {object} Message
 * @property {"good" | "note" | "bad"} tone
 * @property {string} text
 * @property {string[]} [lines] the details
 * @property {unknown} [actions] controls, as a template
 */

export class Messages extends LitElement {
  static styles = [
    theme,
    controls,
    css`
      :host {
        position: sticky;
        top: 0;
        z-index: 2;
        max-height: 50vh;
        overflow: auto;
      }
      .message {
        display: flex;
        align-items: start;
        gap: 0.5rem;
        padding: 0.375rem 1rem 0.375rem 1.5rem;
        border-bottom: 1px solid var(--line);
        overflow-wrap: anywhere;
      }
      .good {
        background: var(--good-wash);
      }
      .note {
        background: var(--note-wash);
      }
      .bad {
        background: var(--bad-wash);
      }
      .bad b {
        color: var(--bad);
      }
      .body {
        display: flex;
        flex: 1;
        flex-wrap: wrap;
        align-items: center;
        gap: 0.25rem 0.5rem;
        min-width: 0;
        min-height: 2rem;
      }
      b {
        font-weight: 600;
      }
      ul {
        width: 100%;
        margin: 0;
        padding-left: 1rem;
      }
      input {
        flex: 1 1 12rem;
        width: 0;
      }
      select {
        max-width: 100%;
      }
      .close {
        flex: none;
        width: var(--target, 2rem);
        font-size: 1.125rem;
        color: var(--muted);
      }
      @media print {
        :host {
          display: none;
        }
      }
      @media (max-width: 660px) {
        .message {
          padding-inline: 0.5rem 0.25rem;
        }
      }
    `,
  ];

  /** @type {Map<string, Message>} */
  #messages = new Map();
  #hidden = "";

  /**
   * @param {string} topic
   * @param {Message} [message] without one, the topic is cleared
   */
  say(topic, message) {
    if (message) this.#messages.set(topic, message);
    else this.#messages.delete(topic);
    this.requestUpdate();
  }

  /** @param {string} topic one whose message belongs to another view, or "" */
  hide(topic) {
    this.#hidden = topic;
    this.requestUpdate();
  }

  render() {
    return html`<div role="status">
      ${repeat(
        [...this.#messages].filter(([topic]) => topic !== this.#hidden),
        ([topic]) => topic,
        ([topic, { tone, text, lines = [], actions }]) => html`
          <div
            class="message ${tone}"
            data-topic=${topic}
            role=${tone === "bad" ? "alert" : nothing}
          >
            <div class="body">
              <b>${text}</b> ${actions}
              ${
                lines.length > 0
                  ? html`<ul>
                      ${lines.map((line) => html`<li>${line}</li>`)}
                    </ul>`
                  : nothing
              }
            </div>
            <button class="plain close" aria-label="Dismiss" @click=${() => this.say(topic)}>
              ×
            </button>
          </div>
        `,
      )}
    </div>`;
  }
}

define("bincover-messages", Messages);
