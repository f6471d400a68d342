// An algorithm's steps as a page to print.

import { markup, toText } from "../render/drawing/markup.js";
import { binName, itemTerms } from "../render/text/names.js";
import { countOf, formatNumber, formatsOf } from "../render/text/numbers.js";
import { revenueOf } from "../render/totals.js";
import { drawingSvg } from "./svg.js";

/** @import { Step, Trace } from "../api/index.js" */
/** @import { Algorithm, Summary } from "../api/internal.js" */

const MAX_STEPS = 60;
const MAX_LISTED = 40;

const STYLE = `
  body { max-width: 60rem; margin: 1.5rem auto; padding: 0 1rem;
    background: white; color: #1a2230; font: 10.5pt/1.4 Inter, system-ui, sans-serif; overflow-wrap: anywhere; }
  h1 { font-size: 16pt; }
  h2 { margin: 0; font-size: 1em; }
  p { margin: 0.3em 0; }
  ol { font-family: ui-monospace, monospace; font-size: 9pt; white-space: pre-wrap; }
  section { display: grid; grid-template-columns: 2fr 3fr; gap: 1em;
    padding: 0.6em 0; border-top: 1px solid #c9ced8; break-inside: avoid; }
  small { color: #596374; }
  svg { width: 100%; height: auto; }
  @media screen and (max-width: 600px) { section { display: block; } }
  @media print { body { margin: 0; padding: 0; } }
  @page { margin: 15mm; }`;

/**
 * @param {string | undefined} title
 * @param {Summary} summary
 * @param {Algorithm} algorithm
 * @param {Trace} trace
 */
export function handout(title, summary, { name, rule }, { pseudocode, steps, leftOut }) {
  const { size, revenue } = formatsOf(summary);
  const heading = `${name}, step by step${title ? `: ${title}` : ""}`;
  const bins = summary.bins
    .slice(0, MAX_LISTED)
    .map(
      (bin, index) =>
        `${binName(summary, index)} ${size(bin.demand)}:${revenue(bin.revenue)}${bin.count === 1 ? "" : ` ×${formatNumber(bin.count)}`}`,
    );
  const items = summary.items
    .slice(0, MAX_LISTED)
    .map(({ count }, item) => `${itemTerms(summary, [item])}${count === 1 ? "" : ` ×${count}`}`);
  /** @type {(terms: string[], all: unknown[]) => string} */
  const listed = (terms, all) => terms.join(", ") + (all.length > terms.length ? ", …" : "");
  const kept = [...steps.keys()].filter(
    (index) => index < MAX_STEPS - 1 || index === steps.length - 1,
  );
  const missing = leftOut + steps.length - kept.length;

  const head = markup`<!doctype html>
    <html lang="en"><meta charset="utf-8"><meta name="viewport"
      content="width=device-width, initial-scale=1"><title>${heading}</title>`;
  const opening = markup`<h1>${heading}</h1>
    <p>${rule}</p>
    <p><b>Bins</b> (demand:revenue): ${listed(bins, summary.bins)}</p>
    <p><b>Items</b>: ${listed(items, summary.items)}</p>
    <ol>${pseudocode.map((line) => markup`<li>${line}</li>`)}</ol>
    ${missing > 0 ? markup`<p>This handout leaves out ${countOf(missing, "step")}.</p>` : ""}`;
  const sections = kept.map((index) => {
    const drawing = drawingSvg(summary, steps[index], {
      flagged: steps[index].bin,
      steady: true,
      tallestPlot: 190,
    });
    return `<section>${toText(words(steps[index], index, revenue(revenueOf(summary, steps[index]))))}${drawing}</section>`;
  });
  return [toText(head), `<style>${STYLE}</style>`, toText(opening), ...sections, "</html>"].join(
    "\n",
  );
}

/** @type {(step: Step, index: number, revenue: string) => unknown} */
function words(step, index, revenue) {
  const lists = step.panels.flatMap((panel) =>
    panel.kind === "list" && panel.entries.length > 0
      ? markup`<p><small>${panel.title}: ${panel.entries.map(({ label, value }) => `${label} ${value}`.trim()).join(", ")}</small></p>`
      : [],
  );
  return markup`<div><h2>Step ${index + 1} <small>· line ${step.line + 1} · revenue ${revenue}</small></h2><p>${step.text}</p>${lists}</div>`;
}
