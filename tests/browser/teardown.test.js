// A test may end while its page is still loading, and that is no fault of the page's.

import { test } from "node:test";
import { host } from "../support/host.js";

test("a page that never stops fetching closes before its site does", async (t) => {
  const page = await host(t, "", { script: "", files: { "/more": "more" } });
  const fetched = page.waitForResponse("**/more");
  await page.evaluate(() => void setInterval(() => fetch("/more"), 1));
  await fetched;
});
