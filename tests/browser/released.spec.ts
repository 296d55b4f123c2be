// Exercises, worksheets and choices as release 0.1.0 gave them. Add to tests/released/; never change a value there.
import { readFileSync } from "node:fs";
import { readKey, readState } from "./released";
import { distUrl, expect, test } from "./support";

const read = (name: string) => readFileSync(new URL(`../released/${name}`, import.meta.url), "utf8");
const pins = (name: string) =>
  read(name)
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

test("a released exercise has the same questions and answers", async ({ page }) => {
  for (const { link, questions } of pins("exercises.jsonl")) {
    expect(await readKey(page, distUrl("worksheet.html") + link), link).toEqual([questions]);
  }
});

test("the app opens a released exercise at its first question", async ({ page }) => {
  await page.goto(distUrl("index.html"));
  const position = () => page.locator("arcstep-player").evaluate((player) => player.position);
  for (const { link, questions } of pins("exercises.jsonl")) {
    await page.goto(distUrl("index.html") + link);
    await expect.poll(position, link).toBe(Number.parseInt(questions[0], 10));
  }
});

test("a released worksheet gives each of a class the same sheet", async ({ page }) => {
  for (const { link, seeds, sheets } of pins("worksheets.jsonl")) {
    expect(await readKey(page, distUrl("worksheet.html") + link, seeds), link).toEqual(sheets);
  }
});

test("a student's own choices lead to the same states", async ({ page }) => {
  await page.addScriptTag({ path: "dist/arcstep.js" });
  for (const { attributes, states } of pins("choices.jsonl")) {
    for (const state of states) {
      expect(await readState(page, attributes, state.position), JSON.stringify(attributes)).toEqual(state);
    }
  }
});

test("a released name still means the problem whose runs are pinned", async () => {
  const { Problem, Run } = await (await import(distUrl("arcstep.mjs"))).load();
  const texts = JSON.parse(read("problems.json"));
  const outcome = (problem) => {
    const run = new Run(problem, {});
    run.seek(200_000);
    return [problem.names, run.stats, run.domains];
  };
  const boards = ["4x4", "6x6", "easy", "medium", "difficult", "evil", "12x12", "16x16", "empty", "no-solution"];
  for (const name of [...boards, "australia", "4-queens", "8-queens", "chain", "schedule", "triangle", "revisit"]) {
    expect(outcome(Problem.example(name)), name).toEqual(outcome(Problem.parse(texts[name])[0]));
  }
});
