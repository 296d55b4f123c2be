// The whole search as bars, and the chain of a dead end, held against the engine's state.
import type { Page } from "@playwright/test";
import { button, distUrl, expect, expectAccessible, inkIn, openApp, openTab, stateOf, stepTo, test } from "./support";

const { Problem, Run } = await (await import(distUrl("arcstep.mjs"))).load();

const PLAIN = { inference: "none", variable: "first", value: "ascending" };
const number = (count: number) => count.toLocaleString("en-US");

/** Points at the middle of the first bar with this label. */
async function pointAt(page: Page, label: string) {
  const { x, y, width, height } = await page.locator(".bars").getByText(label).first().boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  return x + width / 2;
}

test("a wrong guess is as wide as the work that it wasted, and leads to its moment", async ({ page }) => {
  const run = new Run(Problem.example("evil"), PLAIN);
  for (const { kind, variable } of run.steps("search")) if (kind === "undo" && variable === 0) break;
  const wasted = run.stats.assignments;

  await openApp(page, { ...PLAIN, position: "500000" });
  await openTab(page, "Tree");
  const { assignments, backtracks } = (await stateOf(page)).stats;
  await expect(page.locator(".tally")).toHaveText(`${number(assignments)} assignments, ${number(backtracks)} undone.`);
  await expectAccessible(page);
  const [middle, whole] = [await pointAt(page, "r1c1=1"), await page.locator(".bars").boundingBox()];
  await expect(page.locator(".tally")).toHaveText(`r1c1=1: ${number(wasted)} assignments, all undone.`);
  expect((2 * (middle - whole.x)) / whole.width).toBeCloseTo(wasted / assignments, 1.5);
  await page.mouse.down();
  await page.mouse.up();
  await expect.poll(async () => (await stateOf(page)).event).toMatchObject({ kind: "assign", variable: 0, value: 1 });
});

test("the current path has a bar for each of its guesses, and zooms in to their boxes", async ({ page }) => {
  await openApp(page, { ...PLAIN, position: "500000" });
  await openTab(page, "Tree");
  const standings = page.getByRole("gridcell", { name: /, a guess$/ });
  const guesses = await standings.count();
  expect(guesses).toBeGreaterThan(10);
  await expect
    .poll(async () => (await page.locator(".bars .path").getAttribute("d")).split("M").length - 2)
    .toBe(guesses);
  await button(page, "Close-up").click();
  await expect(page.locator(".node.path")).toHaveCount(guesses + 1);
  await expect(page.locator(".node[aria-current]")).toBeInViewport();
});

test("a dead end shows the prunings that led to it, and dims all others", async ({ page }) => {
  const player = await openApp(page);
  const guess = await stepTo(page, "wipeout").then(() => player.evaluate((it) => it.back().then(() => it.event)));
  const run = new Run(Problem.example("evil"), {});
  run.seek(guess.position);
  const prunings = [];
  for (const event of run.steps("prune")) {
    if (event.kind === "wipeout") break;
    prunings.push(event);
  }
  // In a Sudoku a value is lost to a cell with one value, so all of that cell's losses had a part.
  const chain = new Set([prunings.at(-1).tail]);
  for (const { tail, head } of prunings.toReversed()) if (chain.has(tail)) chain.add(head);
  expect(chain).toContain(guess.variable);

  await stepTo(page, "wipeout");
  await expect(page.locator("canvas[data-moving]")).toHaveCount(0);
  for (const cell of chain) expect(await inkIn(page, cell, "prune")).toBeGreaterThan(10);
  // Arrows pass over the columns of the chain.
  const clear = (cell: number) => [...chain].every((other) => Math.abs((other % 9) - (cell % 9)) > 1);
  const bystanders = prunings.map(({ tail }) => tail).filter(clear);
  expect(bystanders.length).toBeGreaterThan(4);
  for (const cell of bystanders) expect(await inkIn(page, cell, "prune")).toBe(0);
});

test("a small search starts as boxes, and can be seen whole", async ({ page }) => {
  await openApp(page, { puzzle: "4-queens", ...PLAIN, position: "end" });
  await openTab(page, "Tree");
  await button(page, "Whole search").click();
  await expect(page.locator(".bars text")).toContainText(["start", "Q1=1", "Q1=2"]);
});
