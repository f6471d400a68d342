// The page's frame: its parts, and which view is on show.

import { createClient } from "../api/client.js";
import { platform } from "../api/platform/browser.js";
import { keepFields } from "../components/common/dom.js";
import { leftOutText } from "../render/text/names.js";
import { claimIn } from "../state/claim.js";
import { decodeScene } from "../state/link.js";
import { Task } from "../state/task.js";
import { Workspace } from "../state/workspace.js";
import { address } from "./address.js";
import { ignoreDoubleTaps } from "./double-taps.js";
import { Header } from "./header/header.js";
import { checkClaims } from "./importing/claims.js";
import { sourcesOf, watchDrops, watchLinks, watchPastes } from "./importing/gestures.js";
import { ImportReports } from "./importing/reports.js";
import { Messages } from "./messages.js";
import { openFound } from "./playground/activities.js";
import { replacedCodeNote } from "./playground/own-code.js";
import { Playground } from "./playground/playground.js";
import { lecturing } from "./present/lecturing.js";
import { explainTerms } from "./terms/tip.js";
import { viewTable } from "./views.js";

/** @type {(selector: string) => HTMLElement} */
const find = (selector) => /** @type {HTMLElement} */ (document.querySelector(selector));

const client = createClient(platform);
const messages = new Messages();
let storageFault = "";
const workspace = new Workspace(window, (text) => {
  // Once dismissed, the same fault is not told again on every key.
  if (text !== storageFault) messages.say("storage", text ? { tone: "note", text } : undefined);
  storageFault = text;
});
// A phone may end a hidden page without another word.
document.addEventListener("visibilitychange", () => workspace.flush());
addEventListener("pagehide", () => {
  workspace.leave();
  keepFields(document);
});

const playground = new Playground(client, workspace);
const header = new Header(playground, (message) => messages.say("output", message));
let shownView = "playground";
const { deck, presenter } = lecturing(client, header, {
  lecture: () => /** @type {Playground} */ (opened.get(shownView) ?? playground).lecture,
  pause: () => playground.remove(),
  resume: () => shownView === "playground" && messages.after(playground),
  say: (message) => messages.say("deck", message),
});
explainTerms();
ignoreDoubleTaps();
const { importer } = new ImportReports(client, workspace, (message) =>
  messages.say("import", message),
);
playground.addEventListener("remarks", (event) => {
  const { leftOut, notes = [] } = /** @type {CustomEvent} */ (event).detail;
  const advice = 'To count such a line as an item, put its name in quotes: "Total" 4.';
  const [text, ...lines] = [
    ...(leftOut.length > 0 ? [leftOutText(leftOut), advice] : []),
    ...notes,
  ];
  messages.say("import", text ? { tone: "note", text, lines } : undefined);
});
// What was said of one instance is not true of the next.
let { loads } = workspace;
workspace.addEventListener("change", () => {
  if (workspace.loads === loads) return;
  ({ loads } = workspace);
  for (const topic of ["import", "link"]) messages.say(topic);
  messages.say(
    "code",
    replacedCodeNote(workspace, () => messages.say("code")),
  );
});

/** @param {import("../state/source.js").Source[]} sources */
async function take(sources) {
  const name = sources.find(({ content }) => content instanceof File)?.name ?? "";
  if (/\.deck\b.*\.html$/i.test(name) && shownView !== "deck") {
    history.pushState(null, "", "#view=deck");
    await route();
  }
  const view = VIEWS[shownView];
  if (view?.take) return view.take(opened.get(shownView), sources);
  if (!playground.isConnected) location.hash = "view=playground";
  const claims = await Promise.all(sources.map(claimIn));
  const others = sources.filter((_, index) => !claims[index]);
  const { loads } = workspace;
  await importer.take(others);
  // A solution may come with its instance, and is then not checked against another.
  if (others.length > 0 && workspace.loads === loads) return;
  const text = await checkClaims(
    client,
    workspace,
    claims.filter((claim) => claim !== undefined),
  );
  if (text) messages.say("import", { tone: "note", text });
}
header.addEventListener("files", (event) =>
  take(sourcesOf(/** @type {CustomEvent} */ (event).detail)),
);
watchDrops(take);
watchLinks();
watchPastes(playground, take);

// A shared scene stays in the address only for as long as it is what the page shows.
workspace.addEventListener("change", () => {
  const rest = address();
  if (!rest.has("share") || !history.state?.opened) return;
  rest.delete("share");
  history.replaceState(history.state, "", `#${rest}`);
});

// This script runs, so the page's advice for when it does not can go.
find("#not-started").replaceWith(messages);
find("header").append(header);

const VIEWS = viewTable({ client, workspace, deck, header });
const visit = Math.random();
/** @type {Map<string, HTMLElement>} the views that have loaded */
const opened = new Map();
const linkOpening = new Task(() => {
  if (linkOpening.error) messages.say("link", { tone: "bad", text: linkOpening.error.message });
});
const viewLoading = new Task(() => (find("#load-error").hidden = !viewLoading.error));

/** Shows the view that the address names: `#view=learn&lesson=greedy`, or else the playground. */
async function route() {
  const link = address().get("share");
  // Going back to a link that was opened earlier must not replace the work that came after it.
  if (link !== null && history.state?.opened !== visit) {
    playground.remove();
    if (!(await linkOpening.run(() => decodeScene(link), openScene))) return;
  }
  const wanted = address().get("view") ?? "";
  if (Object.hasOwn(VIEWS, wanted) && !opened.has(wanted)) {
    header.isLoading = true;
    await viewLoading.run(VIEWS[wanted].load, (element) => addView(wanted, element));
  }
  show([...opened.keys()].find((name) => name === address().get("view")) ?? "playground");
}

/** @param {import("../state/packing.js").Scene} scene */
function openScene({ draft, ...view }) {
  history.replaceState(null, "");
  workspace.load(draft, { view: { game: undefined, ...view } });
  history.replaceState({ opened: visit }, "");
}

/** @type {(name: string, element: HTMLElement) => void} */
function addView(name, element) {
  element.addEventListener("open", (event) => {
    openFound(workspace, /** @type {CustomEvent} */ (event).detail);
    location.hash = "view=playground";
  });
  element.addEventListener("present", (event) =>
    presenter.open(/** @type {CustomEvent} */ (event).detail),
  );
  opened.set(name, find("main").appendChild(Object.assign(element, { client })));
}

/** @param {string} view */
function show(view) {
  shownView = view;
  presenter.close();
  messages.say("deck");
  // The other views are only hidden, so that an experiment goes on running.
  for (const [name, element] of opened) element.hidden = name !== view;
  if (view !== "playground") playground.remove();
  else if (!playground.isConnected) messages.after(playground);

  const { enter, hasOwnTools = false } = VIEWS[view] ?? {};
  enter?.(opened.get(view), address());
  messages.hide(view === "playground" ? "" : "import");
  Object.assign(header, { view, hasOwnTools, isLoading: false });
  scrollTo(0, 0);
}

addEventListener("hashchange", route);
route();
