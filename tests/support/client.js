// The real wasm behind a client that a test can watch.

import { createClient } from "../../www/api/client.js";
import { platform } from "../../www/api/platform/node.js";

/**
 * `calls` lists what was sent to the workers, `loaded` the modules asked for, and `busy` the workers
 * at work. `ended` counts the ended ones. The modules in `missing` fail to load, and the
 * lab waits for `loading`.
 */
export function watchedClient({ missing = [], loading, cores = 3, startsLight } = {}) {
  const watch = { calls: [], loaded: [], busy: new Set(), ended: 0 };
  const compile = async (name) => {
    watch.loaded.push(name);
    if (missing.includes(name)) throw new Error(`${name} is missing.`);
    if (name === "lab") await loading;
    return platform.compile(name);
  };
  const spawn = (...listeners) => {
    const thread = platform.spawn(...listeners);
    return {
      post(request) {
        thread.post(request);
        if (request.args) watch.calls.push({ ...request, thread });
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
  return Object.assign(watch, {
    client: createClient({ ...platform, compile, spawn, cores: () => cores }, { startsLight }),
  });
}
