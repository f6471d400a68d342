// A whole course: a teacher makes an assignment, three students do it, and the teacher marks it.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { createClient } from "../../www/api/client.js";
import { platform } from "../../www/api/platform/node.js";
import { readAssignment } from "../../www/classroom/assignment.js";
import { writeRecord } from "../../www/classroom/record.js";
import { sheetOf } from "../../www/classroom/sheet.js";
import { letters } from "../../www/render/text/names.js";
import { blank, button, downloaded, open, server, violations } from "../support/browser.js";
import { bin, loose } from "../support/hands.js";
import { links } from "../support/playground.js";
import { rightAnswers } from "../support/students.js";

const client = createClient(platform);
const PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true };

/** Opens the link, and gives what this student can do there. */
async function enrol(t, link, id, device) {
  const page = await blank(t, { reducedMotion: "reduce", ...device });
  await page.goto(link);
  await page.getByLabel("Your id").fill(id);
  await button(page, "Start").click();
  const assignment = await readAssignment(link);
  const [{ guesses }, { moves }, { instance }] = await rightAnswers(client, assignment, id);
  const [{ exercise }, solving] = await sheetOf(client, assignment, id);
  const [first, second, third] = [1, 2, 3].map((task) =>
    page.getByRole("region", { name: `Task ${task}` }),
  );
  return {
    page,
    first,
    moves,
    async predict(forgetful) {
      for (const [question, { bin: index, items }] of guesses.entries()) {
        await first.getByText(`Step ${question + 1} of`).waitFor();
        await bin(first, letters(index)).locator(".name").click();
        // A chosen item is no longer called just "left over", so a second of its size is found.
        for (const item of forgetful ? [] : items)
          await loose(first, exercise.instance.items[item]).click();
        await button(first, "Check").click();
      }
      await first.getByText(/You got \d of 5 right/).waitFor();
    },
    async place(some) {
      for (const { item, bin: index } of some) {
        await loose(second, solving.instance.items[item]).waitFor();
        const left = await second.locator("[part~=unused]").count();
        await loose(second, solving.instance.items[item]).click();
        await bin(second, letters(index)).locator(".name").click();
        await second
          .locator("[part~=unused]")
          .nth(left - 1)
          .waitFor({ state: "detached" });
      }
    },
    third,
    async build(checks = true) {
      for (const [index, { demand, revenue }] of instance.bins.entries()) {
        if (index > 0) await button(third, "+ Add bin").click();
        await third.getByLabel(`Demand of bin ${letters(index)}`).fill(String(demand));
        await third.getByLabel(`Revenue of bin ${letters(index)}`).fill(String(revenue));
      }
      await third.getByLabel("Type or paste sizes").fill(instance.items.join(", "));
      if (!checks) return;
      await button(third, "Check").click();
      await third.getByText("Press Add first").waitFor();
      await button(third, "Add").click();
      await third.getByRole("button", { name: /^Item 2/ }).waitFor();
      await button(third, "Check").click();
      await third.getByText("✓ Done").waitFor();
    },
    handIn: async () => String(await downloaded(page, button(page, "Save my record"))),
  };
}

test("from making the assignment to the gradebook", async (t) => {
  const teacher = await open(t);
  await teacher.getByRole("link", { name: "Class" }).click();
  await teacher.getByLabel("Title").fill("Week <3>");
  await teacher.getByLabel("Ratio of task 3").fill("x");
  await teacher.getByText("Task 3: The ratio must be").waitFor();
  await teacher.getByLabel("Ratio of task 3").fill("1.75");
  await button(teacher, "Preview, with the answers").click();
  await teacher
    .getByRole("dialog")
    .getByText(/the bins come in this order/)
    .waitFor();
  assert.deepEqual(await violations(teacher), []);
  await button(teacher, "Close").click();
  const link = await teacher.getByLabel("The students’ link").inputValue();

  const keen = await enrol(t, link, "s1234567");
  await keen.predict(true);
  await button(keen.first, "Try again").click();
  await keen.predict();
  await keen.place(keen.moves);
  await keen.page.getByText("That is the optimum").waitFor();
  await button(keen.page, "Undo").click();
  await keen.page.getByRole("link", { name: "Playground" }).click();
  await keen.page.getByRole("link", { name: "Homework" }).click();
  await keen.build();
  assert.equal(await button(keen.page, "Download the record").count(), 0);
  assert.equal(await button(keen.page, "Hint").count(), 0);
  assert.deepEqual(await violations(keen.page), []);

  const mobile = await enrol(t, link, "=李 Zoë", PHONE);
  await mobile.predict();
  await mobile.place(mobile.moves.slice(0, 2));
  await mobile.page.reload();
  await mobile.first.getByText("You got 5 of 5 right").waitFor();
  await mobile.page
    .getByRole("region", { name: "Task 2" })
    .getByLabel(/is in bin/)
    .nth(1)
    .waitFor();
  await mobile.place(mobile.moves.slice(2));
  assert.equal(await mobile.page.evaluate(() => document.documentElement.scrollWidth), 360);

  const sly = await enrol(t, link, "s999");
  await sly.predict(true);
  const texts = [
    await keen.handIn(),
    await mobile.handIn(),
    (await sly.handIn()).replace('"items":[]', '"items":[1]'),
  ];

  await teacher.reload();
  const files = texts.map((text, index) => ({
    name: `${index}.json`,
    mimeType: "application/json",
    buffer: Buffer.from(text),
  }));
  await teacher.getByRole("region", { name: "Mark" }).locator("[type=file]").setInputFiles(files);
  await teacher.getByText("3 files, of which 1 needs a look.").waitFor();
  await teacher
    .getByText("A bin stays uncovered only when the rule finds nothing for it.")
    .waitFor();
  assert.deepEqual(await violations(teacher), []);
  const csv = String(await downloaded(teacher, button(teacher, "Download the gradebook")));
  assert.deepEqual(csv.split("\r\n").slice(1, -1), [
    "s1234567,0.json,marked,3,2.4,1,0.4,2,1,1,1,1,1,1,",
    "'=李 Zoë,1.json,marked,2,2,1,1,1,1,1,1,0,0,0,",
    "s999,2.json,altered,,,,,,,,,,,,It was changed after it was saved.",
  ]);

  await button(teacher, "Replay s1234567").click();
  await teacher.getByRole("dialog").getByText("2 of 5 right.").waitFor();
  await button(teacher, "Next step").click();
  await teacher.getByText(/^Answered: bin \w, left uncovered\./).waitFor();
});

const fixture = (name) => readFileSync(`tests/fixtures/${name}`, "utf8").trim();
const LINK = server.url + fixture("assignment-link-v1.txt").replace(/^[^#]*/, "");
const fileOf = (name, text) => ({ name, mimeType: "application/json", buffer: Buffer.from(text) });

test("students share a computer, and go on from their record on another", async (t) => {
  const student = await enrol(t, LINK, "s1");
  await student.place(student.moves.slice(0, 2));
  await student.build(false);
  const next = await student.page.context().newPage();
  await next.goto(LINK);
  await next.getByLabel("Your id").waitFor();
  assert.equal(await next.getByRole("link", { name: "Class" }).count(), 0);

  const record = await student.handIn();
  await student.third.getByText("✓ Done").waitFor();
  await student.third.getByLabel("Demand of bin A").fill("77");
  const later = await student.handIn();
  await button(student.page, "Sign out").click();
  await student.page.reload();
  await student.page.getByLabel("Your id").waitFor();

  const home = await blank(t, PHONE);
  await home.goto(LINK);
  await home
    .locator("bincover-homework [type=file]")
    .setInputFiles(fileOf("r.json", record.slice(1)));
  await home.getByText("You cannot go on from r.json").waitFor();
  await home.locator("bincover-homework [type=file]").setInputFiles(fileOf("r.json", later));
  await home.getByRole("region", { name: "Task 3" }).getByText("✓ Done").waitFor();
  await home
    .getByRole("region", { name: "Task 2" })
    .getByLabel(/is in bin/)
    .nth(1)
    .waitFor();
  assert.deepEqual(await violations(home), []);
  assert.equal(String(await downloaded(home, button(home, "Save my record"))), later);
});

test("a teacher keeps their draft and their tab, and removes one row at a time", async (t) => {
  const teacher = await open(t, PHONE);
  await (await links(teacher)).getByRole("link", { name: "Class", exact: true }).click();
  await teacher.getByLabel("Title").fill("Next week");
  const assignment = await readAssignment(LINK);
  const untried = (student) => writeRecord(assignment, { student, attempts: [[], [], []] });
  await teacher
    .getByRole("region", { name: "Mark" })
    .locator("[type=file]")
    .setInputFiles([
      fileOf("week.json", fixture("assignment-v1.json")),
      ...["a", "b"].map((student) => fileOf(`${student}.json`, untried(student))),
    ]);
  await button(teacher, "Replay a").click();
  await teacher.getByText("This student did not try this task.").waitFor();
  await button(teacher, "Close").click();
  await button(teacher, "Remove a.json").dblclick();
  await teacher.getByText(/^1 file, of which/).waitFor();
  await button(teacher, "Put back 1 file").click();
  await teacher.getByText(/^2 files, of which/).waitFor();

  await teacher.goto(LINK);
  await teacher.reload();
  await teacher.getByLabel("Your id").waitFor();
  assert.equal(await teacher.evaluate(() => document.documentElement.scrollWidth), 360);
  await (await links(teacher)).getByRole("link", { name: "Class", exact: true }).click();
  await button(teacher, "Back to that draft").click();
  assert.equal(await teacher.getByLabel("Title").inputValue(), "Next week");
});
