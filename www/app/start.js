// The page's script. An old browser is told so, and runs nothing else.

import { isSupported, OLD_BROWSER } from "../api/platform/support.js";

const advice = /** @type {Element} */ (document.querySelector("#not-started p"));
if (isSupported()) import("./main.js");
else advice.textContent = OLD_BROWSER;
