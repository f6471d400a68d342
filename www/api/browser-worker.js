import * as wasm from "../../pkg/bincover.js";
import { answerer } from "./answer.js";

const answer = answerer(wasm, (reply) => self.postMessage(reply));
self.addEventListener("message", (event) => answer(event.data));
