// The script of `embed.html`, which shows the figure that its address describes.

import { isSupported, OLD_BROWSER } from "../../api/platform/support.js";
import { attributesOf } from "../../export/tag.js";
import { instanceFrom } from "../../state/draft.js";
import { decodeScene } from "../../state/link.js";
import { Task } from "../../state/task.js";

const main = /** @type {Element} */ (document.querySelector("main"));
const decoding = new Task(() => {
  if (decoding.error) main.textContent = decoding.error.message;
});

function show() {
  const address = new URLSearchParams(location.hash.slice(1));
  decoding.run(
    () => {
      if (!isSupported()) throw new Error(OLD_BROWSER);
      return decodeScene(address.get("share") ?? "");
    },
    ({ draft, ...view }) => {
      const figure = document.createElement("bin-covering");
      const mode = address.get("mode") ?? "figure";
      for (const [name, value] of attributesOf(
        instanceFrom(draft),
        { ...view, code: draft.code },
        mode,
      ))
        figure.setAttribute(name, value);
      if (address.has("theme")) figure.setAttribute("theme", String(address.get("theme")));
      main.replaceChildren(figure);
    },
  );
}

// The host may follow this with its frame's height. A height is no secret, so any origin may hear it.
new ResizeObserver(() =>
  parent.postMessage({ bincoverHeight: Math.ceil(main.getBoundingClientRect().height) }, "*"),
).observe(main);

addEventListener("hashchange", show);
show();
