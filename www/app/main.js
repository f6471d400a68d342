// The page's frame: which view is on show, and whether it is being presented.

import { platform } from "../api/browser-platform.js";
import { createClient } from "../api/client.js";
import { Playground } from "./playground.js";

/** @type {(selector: string) => HTMLElement} */
const find = (selector) => /** @type {HTMLElement} */ (document.querySelector(selector));

const client = createClient(platform);
const playground = new Playground(client);
/** @type {import("../learn/learn.js").Learn | undefined} */
let learn;

// This script runs, so the page's advice for when it does not can go.
find("#not-started").replaceWith(playground);
find("nav").hidden = false;

/** Shows the view that the address names: `#view=learn&lesson=greedy`, or else the playground. */
async function route() {
  if (address().get("view") === "learn" && !learn) {
    try {
      const { Learn } = await import("../learn/learn.js");
      learn ??= find("main").appendChild(Object.assign(new Learn(), { client }));
    } catch {
      find("#load-error").hidden = false;
    }
  }
  const view = address().get("view") === "learn" && learn ? "learn" : "playground";
  if (learn)
    Object.assign(learn, {
      hidden: view !== "learn",
      lessonId: address().get("lesson") ?? learn.lessonId,
    });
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
