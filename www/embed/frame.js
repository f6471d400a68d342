// The script of `embed.html`, which shows the figure that its address describes.

import { messageOf } from "../api/errors.js";
import { instanceFrom } from "../editor/draft.js";
import { decodeScene } from "../keep/link.js";
import { attributesOf } from "./attributes.js";

async function show() {
  const address = new URLSearchParams(location.hash.slice(1));
  const main = /** @type {Element} */ (document.querySelector("main"));
  try {
    const { draft, ...view } = await decodeScene(address.get("share") ?? "");
    const figure = document.createElement("bin-covering");
    const mode = address.get("mode") ?? "figure";
    for (const [name, value] of attributesOf(instanceFrom(draft), view, mode))
      figure.setAttribute(name, value);
    if (address.has("theme")) figure.setAttribute("theme", String(address.get("theme")));
    main.replaceChildren(figure);
  } catch (error) {
    main.textContent = messageOf(error);
  }
}

addEventListener("hashchange", show);
show();
