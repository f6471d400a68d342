// The page's views beside the playground. Each loads when it is first opened.

import { instanceFrom } from "../state/draft.js";
import { Stored } from "../state/stored.js";
import { hasTaught } from "../state/teacher.js";

/** @import { Source } from "../state/source.js" */

/**
 * @template {HTMLElement} Element
 * @typedef {object} View
 * @property {() => Promise<Element>} load
 * @property {(element: Element, address: URLSearchParams) => void} [enter] runs each time it is shown
 * @property {(element: Element, sources: Source[]) => void} [take] gets what is dropped on the page,
 *   which otherwise goes to the playground
 * @property {boolean} [hasOwnTools] whether it opens, shares and presents without the header's menus
 */

/**
 * It lets the type checker see each row's own element.
 * @type {<Element extends HTMLElement>(row: View<Element>) => View<any>}
 */
const view = (row) => row;

/**
 * @param {object} page
 * @param {import("../api/client.js").Client} page.client
 * @param {import("../state/workspace.js").Workspace} page.workspace
 * @param {import("../state/own-deck.js").OwnDeck} page.deck
 * @param {import("./header/header.js").Header} page.header
 * @returns {Record<string, View<any>>} by their names in the address
 */
export function viewTable({ client, workspace, deck, header }) {
  let hasOpenedClass = false;
  return {
    learn: view({
      load: async () => new (await import("./learn/learn.js")).Learn(),
      enter(learn, address) {
        learn.lessonId = address.get("lesson") || learn.lessonId;
      },
    }),
    experiments: view({
      load: async () => new (await import("./experiments/experiments.js")).Experiments(),
      enter(experiments, address) {
        experiments.code = workspace.draft.code;
        experiments.list = instanceFrom(workspace.draft);
        experiments.tab = address.get("tab") ?? "";
      },
    }),
    class: view({
      load: async () => new (await import("./class/class.js")).ClassView(client, workspace),
      enter() {
        hasOpenedClass = true;
        header.showsClass = true;
      },
      take: (element, sources) => element.take(sources),
      hasOwnTools: true,
    }),
    homework: view({
      load: async () => new (await import("./class/homework.js")).HomeworkView(),
      enter(homework, address) {
        homework.link = address.get("assignment") ?? "";
        // Whoever has opened homework needs the way back to it. Only a teacher needs Class as well.
        header.homework = location.hash;
        header.showsClass = hasOpenedClass || hasTaught(new Stored(window));
      },
      take: (homework, sources) => homework.take(sources),
      hasOwnTools: true,
    }),
    deck: view({
      load: async () => new (await import("./deck/deck.js")).DeckView(client, deck),
      enter: (element) => element.follow(),
      take: (element, sources) =>
        element.take(sources.flatMap(({ content }) => (content instanceof File ? content : []))),
      hasOwnTools: true,
    }),
  };
}
