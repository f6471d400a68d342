// The page's frame: which view is on show, and whether it is being presented.

import { platform } from "../api/browser-platform.js";
import { createClient } from "../api/client.js";
import { Playground } from "./playground.js";

/** @type {(selector: string) => HTMLElement} */
const find = (selector) => /** @type {HTMLElement} */ (document.querySelector(selector));

const client = createClient(platform);
const playground = new Playground(client);

// This script runs, so the page's advice for when it does not can go.
find("#not-started").replaceWith(playground);
find("nav").hidden = false;

/** @type {Record<string, () => Promise<HTMLElement>>} the views that load when first opened */
const LAZY_VIEWS = {
  learn: async () => new (await import("../learn/learn.js")).Learn(),
  experiments: async () => new (await import("../experiments/experiments.js")).Experiments(),
};
/** @type {Map<string, HTMLElement>} */
const views = new Map();

/** Shows the view that the address names: `#view=learn&lesson=greedy`, or else the playground. */
async function route() {
  const wanted = address().get("view") ?? "";
  if (Object.hasOwn(LAZY_VIEWS, wanted) && !views.has(wanted)) {
    try {
      const element = Object.assign(await LAZY_VIEWS[wanted](), { client });
      element.addEventListener("open", (event) => {
        playground.compare(/** @type {CustomEvent} */ (event).detail);
        location.hash = "view=playground";
      });
      if (!views.has(wanted)) views.set(wanted, find("main").appendChild(element));
    } catch {
      find("#load-error").hidden = false;
    }
  }
  const view = [...views.keys()].find((name) => name === address().get("view")) ?? "playground";
  for (const [name, element] of views) element.hidden = name !== view;
  const lessonId = address().get("lesson");
  if (view === "learn" && lessonId) Object.assign(views.get(view) ?? {}, { lessonId });
  if (view === "experiments")
    Object.assign(views.get(view) ?? {}, { own: address().get("tab") === "own" });
  playground.hidden = find("#present").hidden = view !== "playground";
  for (const link of document.querySelectorAll("nav a"))
    link.ariaCurrent = link.getAttribute("href") === `#view=${view}` ? "page" : null;
  present(false);
  scrollTo(0, 0);
}

function address() {
  return new URLSearchParams(location.hash.slice(1));
}

/** @param {boolean} presenting */
function present(presenting) {
  playground.presenting = presenting;
  document.documentElement.classList.toggle("presenting", presenting);
  find("#present").textContent = presenting ? "Stop presenting" : "Present";
}

find("#present").addEventListener("click", () => {
  present(!playground.presenting);
  // Space must advance the steps, not press this button again.
  if (playground.presenting) find("#present").blur();
});
playground.addEventListener("leave", () => {
  present(false);
  find("#present").focus();
});
addEventListener("hashchange", route);
route();
