import { sandboxAnswerer } from "./answer.js";

const answer = sandboxAnswerer((reply) => self.postMessage(reply));
self.addEventListener("message", (event) => answer(event.data));
