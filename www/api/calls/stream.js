// `stream`: an online algorithm that is fed one item at a time. It alone runs on the caller's own thread,
// so that `push` can answer at once.

import startLab, { OpenStream } from "../../../pkg/lab.js";
import { DEFAULT_ONLINE } from "../algorithms.js";
import { messageOf, toError } from "../errors.js";
import { checked, STREAM_RULES } from "./options.js";
import { serialize } from "./serialize.js";

/** @import { Failure, Platform } from "../internal.js" */

/**
 * @param {Platform} platform
 * @returns {typeof import("../index.js").stream}
 */
export function streamCall(platform) {
  /** @type {Promise<unknown> | undefined} */
  let loading;

  async function load() {
    try {
      await startLab({ module_or_path: await platform.compile("lab") });
    } catch (cause) {
      loading = undefined;
      const message = `The solver could not be started: ${messageOf(cause)}`;
      throw toError({ code: "load-failed", message }, cause);
    }
  }

  return async (instance, options) => {
    const settings = { algorithm: DEFAULT_ONLINE, ...checked(options, STREAM_RULES) };
    const json = serialize(Object(instance).bins ? { items: [], ...instance } : instance);
    loading ??= load();
    await loading;
    /** @type {OpenStream | undefined} */
    let open = withErrors(() => new OpenStream(json, settings));
    return {
      warnings: open.warnings,
      push(size) {
        if (!open) throw toError({ code: "invalid-option", message: "This stream is closed." });
        const line = open;
        return withErrors(() => line.push(String(size))) ?? null;
      },
      close() {
        open?.free();
        open = undefined;
      },
    };
  };
}

/** @type {<T>(call: () => T) => T} The wasm throws plain data. */
function withErrors(call) {
  try {
    return call();
  } catch (thrown) {
    if (thrown instanceof Error)
      throw toError({ code: "internal", message: thrown.message }, thrown);
    throw toError(/** @type {Failure} */ (thrown));
  }
}
