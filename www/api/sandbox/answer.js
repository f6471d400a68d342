// The sandbox's worker. It has the whole solver and a machine for users' code.

import { messageOf } from "../errors.js";
import { answerer } from "../workers/answer.js";
import { codeCalls } from "./calls.js";
import { Machine } from "./machine.js";

/** @import { Reply, Request } from "../internal.js" */

/**
 * @param {(reply: Reply) => void} post
 * @returns {(request: Request) => Promise<void>}
 */
export function sandboxAnswerer(post) {
  /** @type {WebAssembly.Module[]} the solver's, and that of QuickJS */
  let modules = [];
  /** @type {{ machine: Machine, answer: (request: Request) => void } | undefined} */
  let started;

  async function start() {
    const machine = await Machine.start(modules[1]);
    const answer = answerer({ sandbox: codeCalls(machine, post) }, post);
    answer({ module: modules[0], name: "sandbox" });
    return { machine, answer };
  }

  return async (request) => {
    if ("module" in request) {
      modules = [request.module].flat();
      return;
    }
    try {
      if (!started || started.machine.isBroken) started = await start();
      started.answer(request);
    } catch (thrown) {
      const message = `The sandbox could not be started: ${messageOf(thrown)}`;
      post({ failure: { code: "load-failed", message }, fatal: true });
    }
  };
}
