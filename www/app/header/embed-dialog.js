// <bincover-embed-dialog>: what is on show as a snippet for another page, with a preview.

import { css, html, LitElement } from "lit";
import { CODE, isOnline } from "../../api/algorithms.js";
import { copy } from "../../components/common/clipboard.js";
import { dialog, dialogStyles } from "../../components/common/dialog.js";
import { define, textOf } from "../../components/common/dom.js";
import { download } from "../../components/common/download.js";
import { kindOf } from "../../components/common/figure-kinds.js";
import { controls, theme } from "../../components/common/theme.js";
import { defineElement } from "../../element/bin-covering.js";
import { FORMATS } from "../../export/formats.js";
import { scriptsFor } from "../../export/offline.js";
import { attributesOf, tagOf } from "../../export/tag.js";
import { encodeScene } from "../../state/link.js";
import { sharedDraft } from "../../state/packing.js";
import { Task } from "../../state/task.js";
import { isLocal } from "../address.js";
import { subjectOf } from "./downloads.js";

/** @import { Playground } from "../playground/playground.js" */

const MODES = {
  figure: "The result",
  steps: "Step by step",
  compare: "Compare",
  play: "To try by hand",
  edit: "With the editor",
  online: "To play online",
  adversary: "The adversary",
  family: "A guarantee’s tight family",
  proof: "Why nothing earns more",
};
/** A figure shows a user's own algorithm in these modes alone. */
const CODE_MODES = { code: "Your code, for readers to change" };
const ONLINE_CODE_MODES = { ...CODE_MODES, online: MODES.online, adversary: MODES.adversary };

/** Only an iframe's own messages change its height. */
const FOLLOW_HEIGHT = `<script>addEventListener("message", ({ source, data }) => document.querySelectorAll("iframe").forEach((frame) => { if (frame.contentWindow === source && data?.bincoverHeight) frame.height = data.bincoverHeight; }));</script>`;

class EmbedDialog extends LitElement {
  static properties = {
    mode: { state: true },
    onDisk: { state: true },
    tried: { state: true },
    fallback: { state: true },
    height: { state: true },
    remark: { state: true },
  };

  static styles = [
    theme,
    controls,
    dialogStyles,
    css`
      :host {
        --width: 74rem;
      }
      .sides {
        display: grid;
        grid-template-columns: minmax(0, 1fr) minmax(0, 46rem);
        align-items: start;
        gap: 1rem;
      }
      .form {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 0.5rem;
      }
      label {
        display: flex;
        align-items: center;
        gap: 0.5rem;
      }
      input {
        flex: none;
        width: 1rem;
        min-height: 1rem;
        margin: 0;
        accent-color: var(--accent);
      }
      .tried {
        display: flex;
        align-items: center;
        gap: 0.5rem;
        min-height: 2rem;
      }
      h3 {
        margin: 0;
        font-size: 0.875rem;
      }
      textarea {
        width: 100%;
        padding: 0.5rem;
        border: 1px solid var(--line);
        border-radius: 8px;
        background: var(--ground);
        color: inherit;
        font:
          0.75rem / 1.5 ui-monospace,
          monospace;
        resize: vertical;
      }
      @media (max-width: 1100px) {
        .sides {
          grid-template-columns: minmax(0, 1fr);
        }
      }
    `,
  ];

  #subject;
  #view;
  #link;
  #hasPins;
  #drawing = new Task(() => this.requestUpdate());
  #saving = new Task(() => this.requestUpdate());
  #preview = document.createElement("bin-covering");
  #resizes = new ResizeObserver(() =>
    requestAnimationFrame(() => (this.height = this.#preview.offsetHeight)),
  );

  /**
   * @param {Playground} playground
   * @param {string} link the scene, as in a link
   */
  constructor(playground, link) {
    super();
    const { code } = sharedDraft({ ...playground.view, draft: playground.workspace.draft });
    this.#subject = subjectOf(playground, undefined, code === undefined ? undefined : CODE.id);
    this.#view = { ...playground.view, code };
    this.#link = link;
    this.#hasPins = Boolean(playground.workspace.draft.pins);
    const { mode, step } = this.#view;
    const usual = code !== undefined ? "code" : step === undefined ? "figure" : "steps";
    this.mode = mode in this.#modes ? mode : usual;
    /** The static drawing, if it is wanted. */
    this.fallback = "";
    this.height = 0;
    this.remark = "";
    /** Whether the snippet is for a page that is opened from disk. */
    this.onDisk = false;
    /** Whether the user has done something in the preview, which the snippet knows nothing of. */
    this.tried = false;
    this.#resetPreview();
  }

  get #modes() {
    const { code } = this.#view;
    if (code === undefined) return MODES;
    return isOnline(CODE, code) ? ONLINE_CODE_MODES : CODE_MODES;
  }

  get #attributes() {
    return attributesOf(this.#subject.instance, this.#view, this.mode);
  }

  /** A figure remembers what was done in it, so only a new one is sure to match the snippet. */
  #resetPreview() {
    this.#resizes.disconnect();
    this.#preview = document.createElement("bin-covering");
    for (const [name, value] of this.#attributes) this.#preview.setAttribute(name, value);
    for (const type of ["pointerup", "keyup"])
      this.#preview.addEventListener(type, () => (this.tried = true), { capture: true });
    this.#resizes.observe(this.#preview);
    this.tried = false;
  }

  firstUpdated() {
    this.#drawFallback();
  }

  render() {
    const content = html`
      <div class="sides">
        <div class="form">
          <label
            >Show
            <select @change=${this.#onMode}>
              ${Object.entries(this.#modes).map(
                ([value, label]) =>
                  html`<option value=${value} .selected=${value === this.mode}>${label}</option>`,
              )}
            </select>
          </label>
          <label
            >My page is
            <select
              @change=${(/** @type {Event} */ event) => (this.onDisk = textOf(event) === "disk")}
            >
              <option value="web">on a web site</option>
              <option value="disk">a file on disk</option>
            </select>
          </label>
          <label
            ><input type="checkbox" checked @change=${this.#drawFallback} /> Add a static drawing,
            for where scripts do not run</label
          >
          ${this.onDisk ? this.#forDisk() : this.#forWeb()}
          <p class="muted" ?hidden=${!this.#hasPins}>
            A figure has no pins, so yours are left out.
          </p>
          <p role="status">
            ${(this.#drawing.error ?? this.#saving.error)?.message ?? this.remark}
          </p>
        </div>
        <section aria-label="Preview">
          ${this.#preview}
          <p class="muted tried" ?hidden=${!this.tried}>
            What you do in the preview does not change the snippet.
            <button class="plain" @click=${this.#resetPreview}>Reset the preview</button>
          </p>
        </section>
      </div>
    `;
    return dialog("Embed this figure", content, () => {
      this.#resizes.disconnect();
      this.remove();
    });
  }

  #forWeb() {
    const address = (/** @type {string} */ file) => new URL(file, location.href).href;
    const script = `<script type="module" src="${address("bin-covering.js")}"></script>`;
    const source = address(`embed.html#mode=${this.mode}&amp;share=${this.#link}`);
    const frame = `<iframe src="${source}" title="Bin covering" width="100%" height="${this.height + 2}" loading="lazy" frameborder="0"></iframe>`;
    return html`
      ${this.#snippet("Element", `${script}\n${tagOf(this.#attributes, this.fallback)}`, 7)}
      ${this.#snippet("Iframe", frame, 3)} ${this.#snippet("Height script", FOLLOW_HEIGHT, 2)}
      <p class="muted">
        The element follows the page’s theme and width. An iframe is for sites that allow no scripts
        from elsewhere. With the height script, it fits its figure at any width.
      </p>
      <p class="muted" ?hidden=${!isLocal()}>
        These addresses point to this computer. To publish, copy the files into your site with
        <code>bincover export FOLDER</code>, and change the addresses.
      </p>
    `;
  }

  #forDisk() {
    const script = '<script src="offline.js"></script>';
    const names = scriptsFor(this.#view.code !== undefined, kindOf(this.mode));
    const save = () =>
      this.#saving.run(
        () => Promise.all(names.map(this.#subject.client.offlineScript)),
        (scripts) => download("offline.js", scripts.join("\n")),
      );
    return html`
      ${this.#snippet("Element", `${script}\n${tagOf(this.#attributes, this.fallback)}`, 7)}
      <p>
        Put this script in the same folder as your page. The figure then needs no server and no
        network.
      </p>
      <div><button class="primary" @click=${save}>Download offline.js</button></div>
    `;
  }

  /** @type {(name: string, text: string, rows: number) => unknown} */
  #snippet(name, text, rows) {
    const copyIt = async () => {
      this.remark = (await copy(text))
        ? `The ${name.toLowerCase()} is copied.`
        : "This browser refused. Select the text, and copy it.";
    };
    return html`
      <div class="heading">
        <h3>${name}</h3>
        <button aria-label="Copy the ${name.toLowerCase()}" @click=${copyIt}>Copy</button>
      </div>
      <textarea readonly aria-label=${name} rows=${rows} .value=${text}></textarea>
    `;
  }

  /** @param {Event} event */
  #onMode(event) {
    this.mode = textOf(event);
    this.#resetPreview();
    this.#drawFallback();
  }

  #drawFallback() {
    const step = this.mode === "steps" || this.mode === "edit" ? this.#subject.step : undefined;
    // The drawing is of the playground's instance, which a figure may have no use for.
    const hasInstance = this.#attributes.some(([name]) => name === "bins" || name === "instance");
    const wanted = hasInstance && this.renderRoot.querySelector("input")?.checked;
    this.#drawing.run(
      () => (wanted ? FORMATS.svg.write({ ...this.#subject, step }) : ""),
      // In Markdown, a tag must stay on one line. The drawing takes the width of the host's column.
      (svg) =>
        (this.fallback = svg
          .replace(/\s*\n\s*/g, " ")
          .replace(/width="[\d.]+" height="[\d.]+"/, 'width="100%"')),
    );
  }
}

define("bincover-embed-dialog", EmbedDialog);

/** @param {Playground} playground */
export async function offerEmbed(playground) {
  await playground.client.describe(subjectOf(playground).instance);
  const link = await encodeScene(playground.workspace.scene);
  if (!link)
    throw new Error(
      'The instance is too large for a snippet. Download it, and name the file in "src".',
    );
  defineElement({
    client: playground.client,
    loadFigure: (kind) =>
      kind === "code"
        ? import("../../components/code/figure.js")
        : import("../../components/games/figure.js"),
    playground: new URL("playground.html", location.href).href,
  });
  document.body.append(new EmbedDialog(playground, link));
}
