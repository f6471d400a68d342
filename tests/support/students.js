// Students who know the answers.

import { sheetOf } from "../../www/classroom/sheet.js";

/** For each task of the fixture's assignment, an attempt that earns full marks. */
export async function rightAnswers(client, assignment, student) {
  const [{ exercise }, { optimum }, { total }] = await sheetOf(client, assignment, student);
  const guesses = exercise.questions.map((index) => {
    const { bin, bins } = exercise.steps[index];
    return { bin, items: bins.find((cover) => cover.bin === bin)?.items ?? [] };
  });
  const moves = optimum.solution.bins.flatMap(({ bin, items }) =>
    items.map((item) => ({ item, bin, copy: 0 })),
  );
  // One rich bin swallows the items that would cover two others.
  const half = { demand: total / 2, revenue: 9 };
  const instance = {
    bins: [{ demand: total, revenue: 10 }, half, half],
    items: [total / 2, total / 2],
  };
  return [{ guesses }, { moves }, { instance }];
}
