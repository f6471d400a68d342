// Runs a user's code in QuickJS, a JavaScript engine that is itself compiled to wasm. It is given no
// function of the host, so the code can reach nothing but the text that it is handed.
//
// Each run starts from a copy of the engine's memory as it was before any. So no run leaves anything
// to the next, and none needs cleaning up, even if it has filled the memory.

import * as quickjs from "../../../pkg/quickjs.js";
import { codeFailure, failureOf, linesOf } from "./faults.js";
import { guest } from "./guest.js";
import { MEMORY_MB, OUTPUT } from "./limits.js";
import { withTellingReturns } from "./returns.js";

/** @import { QuickJSContext, QuickJSHandle, QuickJSRuntime } from "quickjs-emscripten-core" */
/** @typedef {[movesBefore: number, text: string]} Log */

const PAGE = 65_536;
/** The engine's own data, its stack and a new context all lie within this many pages. */
const FIRST_PAGES = 256;
/** QuickJS asks whether to stop once in this many steps. */
const STEPS_PER_POLL = 10_000;
/** What explaining a failure may take, since the code can have a hand in that too. */
const POLLS_TO_EXPLAIN = 50;
/** With more than this, endless recursion overflows the host's stack before that of QuickJS. */
const STACK_BYTES = 200_000;
const GUEST_CALLS = /** @type {const} */ (["begin", "adopt", "cover", "place", "logs", "explain"]);
const FIND = '[typeof cover === "function" && cover, typeof place === "function" && place]';
const CRASH = codeFailure("The code nests too deeply, or needs too much memory.");

export class Machine {
  /** Whether the engine itself has crashed, so that it must be replaced. */
  isBroken = false;

  #context;
  #guest;
  #bytes;
  #pristine;
  #run = { code: "", steps: 0 };
  #polls = 0;
  #maxPolls = Infinity;
  #isOutOfMemory = false;

  /** @param {WebAssembly.Module} wasmModule */
  static async start(wasmModule) {
    // QuickJS cannot count its memory in wasm, so the limit is that of the wasm itself.
    const pages = (MEMORY_MB * 2 ** 20) / PAGE;
    const wasmMemory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const variant = quickjs.newVariant(quickjs.variant, { wasmModule, wasmMemory });
    const engine = await quickjs.newQuickJSWASMModuleFromVariant(variant);
    return new Machine(engine.newRuntime(), wasmMemory);
  }

  /**
   * @param {QuickJSRuntime} runtime
   * @param {WebAssembly.Memory} memory
   */
  constructor(runtime, memory) {
    runtime.setMaxStackSize(STACK_BYTES);
    runtime.setInterruptHandler(() => ++this.#polls > this.#maxPolls);
    memory.grow = () => {
      this.#isOutOfMemory = true;
      throw new RangeError("The memory is full.");
    };
    const context = runtime.newContext({
      intrinsics: { ...quickjs.DefaultIntrinsics, Date: false },
    });
    const source = `"use strict"; (${guest})(${JSON.stringify(OUTPUT)})`;
    const made = context.unwrapResult(context.evalCode(source, "guest", { type: "global" }));
    this.#context = context;
    this.#guest = Object.fromEntries(
      GUEST_CALLS.map((name) => [name, context.getProp(made, name)]),
    );
    this.#bytes = new Uint8Array(memory.buffer);
    this.#pristine = pagesInUse(this.#bytes);
  }

  /** How many steps the last run took, rounded down to a poll. */
  get steps() {
    return this.#polls * STEPS_PER_POLL;
  }

  /**
   * Starts a run, and defines the code's functions. Like `moves`, it throws a failure with the code
   * `code-failed`.
   * @param {string} code
   * @param {{ seed: number, steps: number, isTraced?: boolean }} how
   * @returns {boolean} whether the code is online
   */
  begin(code, { seed, steps, isTraced = false }) {
    if (this.isBroken) throw CRASH;
    for (const [start, page] of this.#pristine) this.#bytes.set(page, start);
    this.#run = { code, steps };
    this.#polls = 0;
    this.#maxPolls = steps / STEPS_PER_POLL;
    this.#isOutOfMemory = false;
    const context = this.#context;
    const text = linesOf(isTraced ? withTellingReturns(code) : code).join("\n");
    const name = this.#textOf(() => {
      this.#call("begin", context.newString(`[${seed},${isTraced}]`));
      const defined = context.evalCode(text, "code", { type: "global" });
      const found = defined.error ? defined : context.evalCode(FIND, "", { type: "global" });
      return found.error ? found : this.#call("adopt", found.value);
    });
    return name === "place";
  }

  /**
   * Gives the code a whole instance, or one item.
   * @type {(name: "cover" | "place", json: string) => Uint32Array}
   */
  moves(name, json) {
    const numbers = this.#textOf(() =>
      this.#context.newString(json).consume((input) => this.#call(name, input)),
    );
    return Uint32Array.from(numbers.split(" ").slice(0, -1), Number);
  }

  /** @type {(attempt: () => ReturnType<QuickJSContext["evalCode"]>) => string} */
  #textOf(attempt) {
    try {
      const outcome = attempt();
      if (outcome.error) throw this.#failure(outcome.error);
      return outcome.value.consume((text) => this.#context.getString(text));
    } catch (thrown) {
      if (!(thrown instanceof Error)) throw thrown;
      this.isBroken = true;
      throw CRASH;
    }
  }

  /** @type {(name: (typeof GUEST_CALLS)[number], ...args: QuickJSHandle[]) => ReturnType<QuickJSContext["evalCode"]>} */
  #call(name, ...args) {
    return this.#context.callFunction(this.#guest[name], this.#context.undefined, ...args);
  }

  /**
   * What the guest says, unless the code has spoiled that.
   * @type {(name: "logs" | "explain", ...args: QuickJSHandle[]) => any}
   */
  #ask(name, ...args) {
    this.#maxPolls = this.#polls + POLLS_TO_EXPLAIN;
    const answer = this.#call(name, ...args);
    if (answer.error) return undefined;
    try {
      return JSON.parse(this.#context.getString(answer.value));
    } catch {
      return undefined;
    }
  }

  /** @returns {Log[]} what the run has printed */
  logs() {
    const logs = this.#ask("logs");
    const isLog = (/** @type {any} */ log) =>
      Number.isInteger(log?.[0]) && typeof log[1] === "string";
    return Array.isArray(logs) ? logs.filter(isLog) : [];
  }

  /** @type {(error: QuickJSHandle) => import("../internal.js").Failure} */
  #failure(error) {
    const { code, steps } = this.#run;
    const spent = {
      steps: this.#polls > this.#maxPolls ? steps : undefined,
      memory: this.#isOutOfMemory,
    };
    const told = this.#ask("explain", error);
    const isText = (/** @type {unknown} */ part) => typeof (part ?? "") === "string";
    const thrown =
      told && [told.name, told.message].every(isText) ? told : { message: "something" };
    const logs = this.logs().map(([, text]) => text);
    return { ...failureOf(code, thrown, spent), logs: logs.slice(-5) };
  }
}

/**
 * Copies of the pages that hold anything. The page after each comes too, as its data may end in zeros.
 * @param {Uint8Array} bytes
 * @returns {[start: number, page: Uint8Array][]}
 */
function pagesInUse(bytes) {
  /** @param {number} page */
  const isUsed = (page) =>
    new Uint32Array(bytes.buffer, page * PAGE, PAGE / 4).some((word) => word !== 0);
  const used = Array.from({ length: FIRST_PAGES }, (_, page) => isUsed(page));
  return [...used.keys()]
    .filter((page) => used[page] || used[page - 1])
    .map((page) => [page * PAGE, bytes.slice(page * PAGE, (page + 1) * PAGE)]);
}
