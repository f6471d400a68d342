// The real worker, except that the title "trap" runs a wasm `unreachable`, and breaks it for good.

import { parentPort } from "node:worker_threads";
import * as wasm from "../../pkg/lab.js";
import { answerer } from "../../www/api/workers/answer.js";

// (module (func (export "t") unreachable))
const bytes = Buffer.from(
  "0061736d0100000001040160000003020100070501017400000a05010300000b",
  "hex",
);
const trap = new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports.t;

let broken = false;
function search(instance, ...rest) {
  broken ||= JSON.parse(instance).title === "trap";
  return broken ? trap() : wasm.search(instance, ...rest);
}

parentPort.on(
  "message",
  answerer({ lab: { ...wasm, search } }, (reply) => parentPort.postMessage(reply)),
);
