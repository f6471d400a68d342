import { answerer } from "./answer.js";
import * as modules from "./modules.js";

const answer = answerer(modules, (reply) => self.postMessage(reply));
self.addEventListener("message", (event) => answer(event.data));
