// Firefox 115 and WebKitGTK, through plain WebDriver. Playwright drives only its own builds of them.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { ensureFirefox, ensureWebKit } from "../../scripts/lib/engines.js";
import { eventually } from "./patience.js";
import { freePort } from "./ports.js";

const CONTROL = "\ue009";

/** Each gives the driver's command, and the capabilities to ask it for. */
export const ENGINES = {
  "Firefox 115"(port) {
    const { driver, browser } = ensureFirefox();
    const prefs = {
      "network.dns.disabled": true,
      // Automation would otherwise let a page on disk read its neighbours.
      "security.fileuri.strict_origin_policy": true,
    };
    return [
      [driver, "--port", port],
      { "moz:firefoxOptions": { binary: browser, args: ["-headless"], prefs } },
    ];
  },
  WebKit(port) {
    const display = ["xvfb-run", "-a", "-s", "-screen 0 1440x1000x24", "dbus-run-session"];
    const options = { binary: ensureWebKit().browser, args: ["--automation"] };
    return [
      [...display, "WebKitWebDriver", `--port=${port}`],
      { "webkitgtk:browserOptions": options },
    ];
  },
};

/** Runs in the page: the elements that match, in shadow roots too. */
function findAll(selector, text = "", root = document) {
  return [...root.querySelectorAll("*")].flatMap((element) => [
    ...(element.matches(selector) && element.textContent.includes(text) ? [element] : []),
    ...(element.shadowRoot ? findAll(selector, text, element.shadowRoot) : []),
  ]);
}

export async function launch(engine) {
  const port = String(await freePort());
  const [[program, ...args], alwaysMatch] = ENGINES[engine](port);
  const env = { ...process.env, LIBGL_ALWAYS_SOFTWARE: "1" };
  const driver = spawn(program, args, { env, detached: true, stdio: "ignore" });
  let base = `http://127.0.0.1:${port}`;

  async function send(path, body, method = body ? "POST" : "GET") {
    const response = await fetch(base + path, {
      method,
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }
  try {
    await eventually(() => send("/status"));
    base += `/session/${(await send("/session", { capabilities: { alwaysMatch } })).sessionId}`;
    await send("/window/rect", { width: 1400, height: 950 });
  } catch (error) {
    process.kill(-driver.pid);
    throw error;
  }

  /** Calls a function in the page, where it may use `findAll`. */
  const evaluate = (work, ...args) =>
    send("/execute/sync", { script: `${findAll}; return (${work})(...arguments)`, args });
  const act = (source, actions) =>
    send("/actions", { actions: [{ id: source, type: source, actions }] });
  const [DOWN, UP] = ["pointerDown", "pointerUp"].map((type) => ({ type, button: 0 }));

  /** A move of the pointer to the first such element, once there is one. */
  const moveTo = (...query) =>
    eventually(() =>
      evaluate(
        (selector, text) => {
          const element = findAll(selector, text).find((one) => one.getClientRects().length > 0);
          element.scrollIntoView({ block: "nearest" });
          const { x, y, width, height } = element.getBoundingClientRect();
          return {
            type: "pointerMove",
            x: Math.round(x + width / 2),
            y: Math.round(y + height / 2),
          };
        },
        ...query,
      ),
    );

  return {
    send,
    evaluate,
    goto: (url) => send("/url", { url }),
    click: async (...query) => act("pointer", [await moveTo(...query), DOWN, UP]),
    async drag(from, to) {
      const start = await moveTo(from);
      const end = await moveTo(to);
      await act("pointer", [
        start,
        DOWN,
        { ...start, x: start.x - 20 },
        { ...end, duration: 100 },
        UP,
      ]);
    },
    type: (text) =>
      act(
        "key",
        [...text].flatMap((value) => ["keyDown", "keyUp"].map((type) => ({ type, value }))),
      ),
    withControl: (key) =>
      act("key", [
        { type: "keyDown", value: CONTROL },
        { type: "keyDown", value: key },
        { type: "keyUp", value: key },
        { type: "keyUp", value: CONTROL },
      ]),
    /** Waits until the text or the value of some such element matches. */
    sees: (selector, pattern) =>
      eventually(async () => {
        const texts = await evaluate(
          (query) => findAll(query).map((one) => (one.value || one.textContent).trim()),
          selector,
        );
        assert.ok(
          texts.some((text) => pattern.test(text)),
          `${pattern} in ${selector}: ${texts}`,
        );
      }),
    async close() {
      await send("", undefined, "DELETE").finally(() => process.kill(-driver.pid));
    },
  };
}
