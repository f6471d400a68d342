import { parentPort } from "node:worker_threads";
import * as wasm from "../../pkg/bincover.js";
import { answerer } from "./answer.js";

parentPort?.on(
  "message",
  answerer(wasm, (reply) => parentPort?.postMessage(reply)),
);
