// The real wasm behind a client that a test can watch.

import { createClient } from "../../www/api/client.js";
import { platform } from "../../www/api/node-platform.js";

/** `calls` lists what was sent to the workers, `busy` those at work, and `ended` counts the ended. */
export function watchedClient() {
  const watch = { calls: [], busy: new Set(), ended: 0 };
  const spawn = (...listeners) => {
    const thread = platform.spawn(...listeners);
    return {
      post(request) {
        thread.post(request);
        if (request.args) watch.calls.push(request);
      },
      setBusy(busy) {
        watch.busy[busy ? "add" : "delete"](thread);
        thread.setBusy(busy);
      },
      terminate() {
        watch.ended += 1;
        watch.busy.delete(thread);
        thread.terminate();
      },
    };
  };
  return Object.assign(watch, { client: createClient({ ...platform, spawn }) });
}
