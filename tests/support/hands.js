// What a student's hands do in a drawing. `scope` is a page or a part of one.

export const bin = (scope, name) => scope.getByRole("group", { name: new RegExp(`^Bin ${name} `) });
export const loose = (scope, size) =>
  scope.getByLabel(new RegExp(`of size ${size}, is in the tray\\.$`)).first();

export async function middleOf(locator) {
  await locator.scrollIntoViewIfNeeded();
  await locator.evaluate((element) =>
    Promise.all(element.getAnimations().map(({ finished }) => finished)),
  );
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Gives a press at a point. Two are then one gesture by their time stamps, whatever this machine's speed. */
export async function quickPresses(page, { hasTouch }) {
  await page.evaluate(() => Object.defineProperty(Event.prototype, "timeStamp", { value: 0 }));
  return async ({ x, y }, clickCount) => {
    if (hasTouch) return page.touchscreen.tap(x, y);
    await page.mouse.move(x, y);
    await page.mouse.down({ clickCount });
    await page.mouse.up({ clickCount });
  };
}

/** Drags each size of `stacks`, such as `{ A: [6, 3] }`, from the tray into its bin. */
export async function dragAll(page, scope, stacks) {
  for (const [name, sizes] of Object.entries(stacks)) {
    for (const size of sizes) {
      await loose(scope, size).waitFor();
      const left = await scope.locator("[part~=unused]").count();
      const from = await middleOf(loose(scope, size));
      const to = await middleOf(bin(scope, name).locator(".name"));
      await page.mouse.move(from.x, from.y);
      await page.mouse.down();
      await page.mouse.move(to.x, to.y, { steps: 3 });
      await page.mouse.up();
      await scope
        .locator("[part~=unused]")
        .nth(left - 1)
        .waitFor({ state: "detached" });
    }
  }
}

/** Answers one question of a prediction exercise, and waits for its mark. */
export async function predict(scope, name, sizes) {
  const question = await scope
    .locator("bincover-predict header b", { hasText: "Step" })
    .textContent();
  await bin(scope, name).locator(".name").click();
  for (const size of sizes) await loose(scope, size).click();
  await scope.getByRole("button", { name: "Check" }).click();
  await scope.getByText(question).waitFor({ state: "detached" });
}

export const editor = (scope) => scope.getByRole("textbox", { name: "Your code" });

/** Pastes a program in the place of all that the editor holds. */
export async function write(scope, code) {
  await editor(scope).press("Control+a");
  await editor(scope).page().keyboard.insertText(code);
}

export const priceOf = (scope, size) =>
  scope.getByLabel(`Price of an item of size ${size}`, { exact: true });

/** Types a price for each of some sizes. */
export async function setPrices(scope, prices) {
  for (const [size, price] of Object.entries(prices)) await priceOf(scope, size).fill(`${price}`);
}
