import { parentPort } from "node:worker_threads";
import { sandboxAnswerer } from "./answer.js";

parentPort?.on(
  "message",
  sandboxAnswerer((reply) => parentPort?.postMessage(reply)),
);
