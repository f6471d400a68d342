// The page's frame: its parts, which view is on show, and whether it is being presented.

import { platform } from "../api/browser-platform.js";
import { createClient } from "../api/client.js";
import { messageOf } from "../api/errors.js";
import { sourcesOf, watchDrops, watchPastes } from "../intake/gestures.js";
import { Intake } from "../intake/intake.js";
import { Desk } from "../keep/desk.js";
import { decodeScene } from "../keep/link.js";
import { Messages } from "./messages.js";
import { Playground } from "./playground.js";
import { Toolbar } from "./toolbar.js";

/** @type {(selector: string) => HTMLElement} */
const find = (selector) => /** @type {HTMLElement} */ (document.querySelector(selector));

const client = createClient(platform);
const messages = new Messages();
let storageFault = "";
const desk = new Desk((text) => {
  // Once dismissed, the same fault is not told again on every key.
  if (text !== storageFault) messages.say("storage", text ? { tone: "note", text } : undefined);
  storageFault = text;
});
const playground = new Playground(client, desk);
const toolbar = new Toolbar(playground, (message) => messages.say("output", message));
const intake = new Intake(client, desk, (message) => messages.say("import", message));

/** @param {import("../intake/intake.js").Source[]} sources */
function take(sources) {
  if (playground.hidden) location.hash = "view=playground";
  intake.take(sources);
}
toolbar.addEventListener("files", (event) =>
  take(sourcesOf(/** @type {CustomEvent} */ (event).detail)),
);
watchDrops(take);
watchPastes(playground, take);

// A shared scene stays in the address only for as long as it is what the page shows.
desk.addEventListener("change", () => {
  const rest = address();
  if (!rest.has("share") || !history.state?.opened) return;
  rest.delete("share");
  history.replaceState(null, "", `#${rest}`);
});

// This script runs, so the page's advice for when it does not can go.
find("#not-started").replaceWith(messages, playground);
find("header").append(toolbar);
find("nav").hidden = false;

/** @type {Record<string, () => Promise<HTMLElement>>} the views that load when first opened */
const LAZY_VIEWS = {
  learn: async () => new (await import("../learn/learn.js")).Learn(),
  experiments: async () => new (await import("../experiments/experiments.js")).Experiments(),
};
const visit = Math.random();
/** @type {Map<string, HTMLElement>} */
const views = new Map();

/** Shows the view that the address names: `#view=learn&lesson=greedy`, or else the playground. */
async function route() {
  const link = address().get("share");
  // Going back to a link that was opened earlier must not replace the work that came after it.
  if (link !== null && history.state?.opened !== visit) await openLink(link);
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
  playground.hidden = toolbar.away = find("#present").hidden = view !== "playground";
  for (const link of document.querySelectorAll("nav a"))
    link.ariaCurrent = link.getAttribute("href") === `#view=${view}` ? "page" : null;
  present(false);
  scrollTo(0, 0);
}

/** @param {string} link */
async function openLink(link) {
  try {
    playground.hidden = true;
    const { draft, ...view } = await decodeScene(link);
    history.replaceState(null, "");
    desk.load(draft, { view });
    history.replaceState({ opened: visit }, "");
  } catch (error) {
    messages.say("import", { tone: "bad", text: messageOf(error) });
  }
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
