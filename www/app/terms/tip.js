// <bincover-tip>: says what a term means, when the term is clicked or tapped, or Enter is pressed on it.

import { css, html, LitElement, nothing } from "lit";
import { define } from "../../components/common/dom.js";
import { markTermsWith } from "../../components/common/terms.js";
import { theme } from "../../components/common/theme.js";
import { GLOSSARY } from "./glossary.js";

const TERMS = new RegExp(`\\b(?:${GLOSSARY.map(([, forms]) => `(${forms})`).join("|")})\\b`, "gi");
/** A term stands in the shadow tree of any component, where no style sheet of ours reaches. */
const LOOK = "text-decoration: underline dotted; text-underline-offset: 0.2em; cursor: help";
const MARGIN = 8;

/**
 * Marks the first use of each term.
 * @param {string} text
 */
function marked(text) {
  const parts = /** @type {unknown[]} */ ([]);
  const seen = new Set();
  let end = 0;
  for (const { 0: words, index, ...groups } of text.matchAll(TERMS)) {
    const term = GLOSSARY.findIndex((_, group) => groups[group + 1] !== undefined);
    // In the middle of a sentence, a capital makes it the name of an algorithm.
    if (seen.has(term) || (/^Revenue|^Partition/.test(words) && words !== text)) continue;
    seen.add(term);
    parts.push(
      text.slice(end, index),
      html`<span role="button" tabindex="0" data-term=${term} .style=${LOOK}>${words}</span>`,
    );
    end = index + words.length;
  }
  return [...parts, text.slice(end)];
}

class Tip extends LitElement {
  static properties = { anchor: { attribute: false } };

  static styles = [
    theme,
    css`
      p {
        position: fixed;
        z-index: 6;
        box-sizing: border-box;
        width: min(20rem, 100vw - ${2 * MARGIN}px);
        margin: 0;
        padding: 0.5rem 0.75rem;
        border: 1px solid var(--line);
        border-radius: 8px;
        background: var(--panel);
        box-shadow: 0 6px 24px #0003;
      }
    `,
  ];

  constructor() {
    super();
    /** @type {HTMLElement | undefined} the term that is explained */
    this.anchor = undefined;
  }

  render() {
    const [term, , meaning] = GLOSSARY[Number(this.anchor?.dataset.term)] ?? [];
    return html`<div role="status">
      ${term ? html`<p><b>${term}.</b> ${meaning}</p>` : nothing}
    </div>`;
  }

  /** @param {import("lit").PropertyValues} changed */
  updated(changed) {
    const tip = this.renderRoot.querySelector("p");
    const { anchor } = this;
    if (!tip || !anchor) return;
    const box = anchor.getBoundingClientRect();
    const fitsBelow = box.bottom + tip.offsetHeight + MARGIN < innerHeight;
    tip.style.left = `${Math.max(MARGIN, Math.min(box.left, innerWidth - tip.offsetWidth - MARGIN))}px`;
    tip.style.top = `${fitsBelow ? box.bottom + 4 : box.top - tip.offsetHeight - 4}px`;
    if (!changed.has("anchor") && !isInSight(anchor)) this.anchor = undefined;
  }
}

/**
 * A term can leave the screen, or be scrolled out of its panel.
 * @param {HTMLElement} term
 */
function isInSight(term) {
  const root = /** @type {Document | ShadowRoot} */ (term.getRootNode());
  return [...term.getClientRects()].some(
    ({ x, y, width, height }) => root.elementFromPoint(x + width / 2, y + height / 2) === term,
  );
}

define("bincover-tip", Tip);

export function explainTerms() {
  const tip = new Tip();
  document.body.append(tip);
  markTermsWith(marked);
  // A tip follows its term. The scroll that focus causes can be reported after the key.
  const follow = () => tip.requestUpdate();
  /** @param {Event} event */
  function toggle(event) {
    const [target] = event.composedPath();
    const isTerm = target instanceof HTMLElement && "term" in target.dataset;
    if (isTerm) event.preventDefault();
    tip.anchor = isTerm && target !== tip.anchor ? target : undefined;
    // A panel's scrolling is heard only in its own shadow root.
    for (const node of isTerm ? event.composedPath() : [])
      if (node instanceof ShadowRoot) node.addEventListener("scroll", follow, { capture: true });
  }
  addEventListener("click", toggle);
  addEventListener("keydown", (event) => {
    if (event.key === "Enter" || event.key === " ") toggle(event);
    else tip.anchor = undefined;
  });
  for (const type of ["scroll", "resize"]) addEventListener(type, follow);
  addEventListener("hashchange", () => (tip.anchor = undefined));
}
