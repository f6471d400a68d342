// `deck.js`: the stage, its worker and the solver in one classic script, for a deck's own file.

import script from "packed:browser-worker";
import lab from "packed:lab";
import { createClient } from "../../api/client.js";
import { BLOB_FAULT, cores, scriptAddress, threadOf } from "../../api/platform/browser.js";
import { compilePacked } from "../../api/platform/compile.js";
import { isSupported } from "../../api/platform/support.js";
import { readDeck } from "../../state/deck-format.js";
import { Stage } from "../present/stage.js";

if (isSupported()) {
  const worker = scriptAddress(script);
  // The file has `offline-sandbox.js` too, if a slide has code.
  const sandbox = Object(globalThis).bincoverSandbox;
  const client = createClient({
    cores,
    compile: (name) => compilePacked(name === "sandbox" ? sandbox.wasm : lab),
    spawn(onReply, onError, name) {
      const address = name === "worker" ? worker : sandbox.worker;
      return threadOf(new Worker(address), BLOB_FAULT, onReply, onError);
    },
  });
  const { slides } = readDeck(JSON.parse(document.querySelector("#deck")?.textContent ?? ""));
  const asked = Number(location.hash.slice(1)) - 1;
  const stage = new Stage(client, slides, { start: slides[asked] ? asked : 0, alone: true });
  // A reload comes back to the same slide.
  stage.addEventListener("slide", (event) =>
    history.replaceState(null, "", `#${/** @type {CustomEvent} */ (event).detail + 1}`),
  );
  document.querySelector("p")?.replaceWith(stage);
}
