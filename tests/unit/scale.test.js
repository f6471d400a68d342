// The page has one scale of type and one of space. A slide is sized to its screen, and has its own.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";

/** In rem. */
const SCALES = [
  ["font-size", [0.75, 0.8125, 0.875, 1, 1.125, 1.5, 2]],
  ["(?:margin|padding|gap)[\\w-]*", [0.125, 0.25, 0.375, 0.5, 0.75, 1, 1.5, 2, 3]],
];

const offScale = (text) =>
  SCALES.flatMap(([property, scale]) =>
    [...text.matchAll(new RegExp(`(?<![\\w-])${property}:[^;]*`, "g"))]
      .map(([declaration]) => declaration)
      .filter((one) =>
        [...one.matchAll(/([\d.]+)rem/g)].some(([, size]) => !scale.includes(+size)),
      ),
  );

test("every size of type and every space is on its scale", () => {
  const faults = readdirSync("www", { recursive: true })
    .filter((path) => /\.(js|css)$/.test(path) && !/^(export|app.present)/.test(path))
    .flatMap((path) =>
      offScale(readFileSync(`www/${path}`, "utf8")).map((one) => `${path}: ${one}`),
    );
  assert.deepEqual(faults, []);
  assert.equal(offScale("p { font-size: 0.9rem; margin-top: -0.3rem; gap: 0 1rem; }").length, 2);
});
