// <bincover-code-editor>: CodeMirror, with one line lit or marked as faulty. It fires `code` with each
// edit.

import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { javascriptLanguage } from "@codemirror/lang-javascript";
import {
  bracketMatching,
  HighlightStyle,
  indentOnInput,
  syntaxHighlighting,
} from "@codemirror/language";
import { Compartment, Transaction } from "@codemirror/state";
import { Decoration, EditorView, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { css, html, LitElement } from "lit";
import { define, emit } from "../common/dom.js";
import { hangOf } from "./listing.js";

const COLOURS = HighlightStyle.define([
  { tag: tags.keyword, color: "var(--accent)" },
  { tag: tags.comment, color: "var(--muted)" },
  { tag: [tags.number, tags.string, tags.bool, tags.null], color: "var(--good)" },
]);

const HANGING_INDENTS = EditorView.decorations.compute(["doc"], ({ doc }) =>
  Decoration.set(
    Array.from({ length: doc.lines }, (_, index) => {
      const { text, from } = doc.line(index + 1);
      const hang = hangOf(text);
      const style = `padding-left: calc(${hang}ch + 6px); text-indent: -${hang}ch`;
      return Decoration.line({ attributes: { style } }).range(from);
    }),
  ),
);

const EXTENSIONS = [
  javascriptLanguage,
  syntaxHighlighting(COLOURS),
  lineNumbers(),
  indentOnInput(),
  bracketMatching(),
  closeBrackets(),
  keymap.of([...closeBracketsKeymap, ...defaultKeymap, indentWithTab]),
  EditorView.lineWrapping,
  HANGING_INDENTS,
  EditorView.contentAttributes.of({
    "aria-label": "Your code",
    "aria-describedby": "way-out",
    tabindex: "0",
  }),
];

export class CodeEditor extends LitElement {
  static properties = {
    code: { attribute: false },
    lit: { attribute: false },
    faulty: { attribute: false },
    ownUndo: { type: Boolean },
  };

  static styles = [
    css`
      :host {
        display: block;
        overflow: hidden;
        border: 1px solid var(--line);
        border-radius: 8px;
        background: var(--panel);
        font-size: 0.8125rem;
      }
      :host(:focus-within) {
        border-color: var(--accent);
        outline: 1px solid var(--accent);
      }
      #editor .cm-editor {
        max-height: var(--code-height, 20rem);
        outline: none;
      }
      #editor .cm-scroller {
        font-family: ui-monospace, Menlo, Consolas, monospace;
        line-height: 1.5;
      }
      #editor :is(.cm-content, .cm-gutter) {
        min-height: 6rem;
        caret-color: var(--ink);
      }
      #editor .cm-gutters {
        border: 0;
        background: none;
        color: var(--muted);
      }
      .lit {
        background: var(--note-wash);
        box-shadow: inset 3px 0 var(--ink);
      }
      .faulty {
        background: var(--bad-wash);
        box-shadow: inset 3px 0 var(--bad);
      }
      /* An iPhone zooms in on a field with text below 16 px. */
      @supports (-webkit-touch-callout: none) {
        :host {
          font-size: 1rem;
        }
      }
    `,
  ];

  /** @type {EditorView | undefined} */
  #view;
  #marks = new Compartment();

  constructor() {
    super();
    this.code = "";
    /** @type {number | undefined} the line of the step on show, from 1 */
    this.lit = undefined;
    /** @type {number | undefined} */
    this.faulty = undefined;
    /** Whether it undoes its own edits. In the playground, they are undone with all the others. */
    this.ownUndo = false;
  }

  async focus() {
    await this.updateComplete;
    this.#view?.focus();
  }

  render() {
    return html`
      <div id="editor"></div>
      <p id="way-out" hidden>Tab indents. To leave the editor, press Escape and then Tab.</p>
    `;
  }

  firstUpdated() {
    const root = /** @type {ShadowRoot} */ (this.renderRoot);
    this.#view = new EditorView({
      doc: this.code,
      root,
      parent: /** @type {Element} */ (root.querySelector("#editor")),
      extensions: [
        EXTENSIONS,
        this.ownUndo ? [history(), keymap.of(historyKeymap)] : [],
        this.#marks.of([]),
        EditorView.updateListener.of(({ docChanged, state, transactions }) => {
          if (!docChanged || transactions.some((one) => one.annotation(Transaction.remote))) return;
          this.code = state.doc.toString();
          emit(this, "code", this.code);
        }),
      ],
    });
  }

  /** @param {import("lit").PropertyValues} changed */
  updated(changed) {
    const view = this.#view;
    if (!view) return;
    replaceText(view, this.code.replace(/\r\n?/g, "\n"));
    if (!changed.has("lit") && !changed.has("faulty")) return;
    const line = this.faulty ?? this.lit;
    const mark = Decoration.line({ class: this.faulty ? "faulty" : "lit" });
    const marks = EditorView.decorations.compute(["doc"], ({ doc }) =>
      Decoration.set(line ? mark.range(doc.line(Math.min(line, doc.lines)).from) : []),
    );
    view.dispatch({ effects: this.#marks.reconfigure(marks) });
    // Whoever is typing must not lose sight of their cursor.
    if (line && !view.hasFocus) reveal(view, line);
  }
}

/**
 * Changes only what differs, and leaves the cursor there.
 * @type {(view: EditorView, text: string) => void}
 */
function replaceText(view, text) {
  const old = view.state.doc.toString();
  if (old === text) return;
  const most = Math.min(old.length, text.length);
  let from = 0;
  while (from < most && old[from] === text[from]) from += 1;
  let kept = 0;
  while (from + kept < most && old.at(-1 - kept) === text.at(-1 - kept)) kept += 1;
  view.dispatch({
    changes: { from, to: old.length - kept, insert: text.slice(from, text.length - kept) },
    selection: { anchor: text.length - kept },
    annotations: Transaction.remote.of(true),
  });
}

/**
 * CodeMirror's own way would scroll the page too, away from the drawing.
 * @type {(view: EditorView, line: number) => void}
 */
function reveal(view, line) {
  const { doc } = view.state;
  const { top, bottom } = view.lineBlockAt(doc.line(Math.min(line, doc.lines)).from);
  const { scrollTop, clientHeight } = view.scrollDOM;
  if (top < scrollTop || bottom > scrollTop + clientHeight)
    view.scrollDOM.scrollTop = top - clientHeight / 2;
}

define("bincover-code-editor", CodeEditor);
