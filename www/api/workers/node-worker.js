import { parentPort } from "node:worker_threads";
import { answerer } from "./answer.js";
import * as modules from "./modules.js";

parentPort?.on(
  "message",
  answerer(modules, (reply) => parentPort?.postMessage(reply)),
);
