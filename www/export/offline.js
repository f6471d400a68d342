// One HTML file with an instance and a solver, which works from disk.

import { serialize } from "../api/calls/serialize.js";
import { markup, toText } from "../render/drawing/markup.js";
import { attributesOf, tagOf } from "./tag.js";

const STYLE = `
  :root { color-scheme: light dark; }
  body { max-width: 72rem; margin: 0 auto; padding: 0.5rem 1rem; font: 0.875rem/1.4 Inter, system-ui, sans-serif; }
  h1 { font-size: 1.25rem; overflow-wrap: anywhere; }
  bin-covering { --bincover-drawing-height: max(24rem, 100vh - 26rem); }
  svg { max-width: 100%; height: auto; }`;

/** A page cannot write to its own file, so it saves a copy. The old static drawing would be wrong in it. */
const SAVE = `
  document.getElementById("save").onclick = () => {
    const { instance, shadowRoot } = document.querySelector("bin-covering");
    const code = shadowRoot.querySelector("bincover-code-figure")?.code;
    const copy = document.documentElement.cloneNode(true);
    const figure = copy.querySelector("bin-covering");
    if (instance) figure.setAttribute("instance", JSON.stringify(instance));
    if (code !== undefined) figure.setAttribute("code", code);
    figure.removeAttribute("step");
    figure.replaceChildren();
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob(["<!doctype html>", copy.outerHTML], { type: "text/html" }));
    link.download = decodeURIComponent(location.pathname.split("/").pop());
    link.click();
  };`;

/**
 * What a figure needs to work from disk, in the order to run them.
 * @param {boolean} hasCode
 * @param {string} [kind] of figure, if it is no plain one
 */
export const scriptsFor = (hasCode, kind) => [
  ...(hasCode ? ["offline-sandbox.js"] : []),
  ...(kind ? [`${kind}-figure.js`] : []),
  "offline-lab.js",
  "offline.js",
];

/**
 * @param {import("./formats.js").Subject} subject
 * @param {string} drawing is shown where scripts do not run
 */
export async function offlinePage({ client, instance, options, step }, drawing) {
  const title = String(instance.title ?? "Bin covering");
  const hasCode = options.code !== undefined;
  const view = attributesOf(
    { bins: [], items: [] },
    { algorithm: options.algorithm, settings: options, step, code: options.code },
    hasCode ? "code" : "edit",
  ).filter(([name]) => name !== "bins" && name !== "items");
  // esbuild writes scripts so that they can stand inside a tag.
  const scripts = await Promise.all(
    scriptsFor(hasCode, hasCode ? "code" : undefined).map(client.offlineScript),
  );
  return [
    toText(markup`<!doctype html>
      <html lang="en"><meta charset="utf-8"><meta name="viewport"
        content="width=device-width, initial-scale=1"><title>${title}</title>`),
    `<style>${STYLE}</style>`,
    toText(markup`<main><h1>${title}</h1>`),
    tagOf([...view, ["instance", serialize(instance)]], drawing),
    '<p><button id="save">Save with my edits</button> This file needs no network.</p></main>',
    `<script>${SAVE}</script>`,
    ...scripts.map((script) => `<script>${script}</script>`),
    "</html>\n",
  ].join("\n");
}
