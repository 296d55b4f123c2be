// The main job: watching a puzzle being solved.
import { button, choose, expect, expectAccessible, inkIn, openApp, openTab, stateOf, stepTo, test } from "./support";

const PLAIN = { inference: "none", variable: "first", value: "ascending" };
const EASY = "904000058000100097001800406000600040050409010090001000506004300340008000780000904";
const sentence = (page) => page.locator(".narration .text");

test("a pasted puzzle plays, steps back and finishes", async ({ page }) => {
  await openApp(page);
  await choose(page, "Paste or open");
  await page.getByLabel("Puzzle text").fill(EASY);
  await button(page, "Load").click();
  await page.getByLabel("Algorithm", { exact: true }).selectOption("Backtracking");
  await openTab(page, "Counters");
  await button(page, "Speed and skipping").click();
  await page.getByRole("slider", { name: "Speed" }).fill("7");
  await button(page, "Play").click();
  await expect(page.locator("[data-counter=backtracks]")).not.toHaveText("0");
  await button(page, "Pause").click();

  const paused = await stateOf(page);
  await button(page, "Step").click();
  expect((await stateOf(page)).position).toBeGreaterThan(paused.position);
  await button(page, "Back").click();
  expect(await stateOf(page)).toEqual(paused);

  await button(page, "Finish").click();
  await expect(sentence(page)).toContainText("Solved, with 2,549 assignments");
  await expect(page.locator("[data-counter=tried]")).toHaveText("22,725");
  await button(page, "Restart").click();
  await expect(sentence(page)).toHaveText("Ready: 51 cells to assign.");
});

test("the chosen cell, a pruned value and a backtrack are on the canvas", async ({ page }) => {
  const player = await openApp(page);
  const painted = async (variable, ink) => {
    const now = await inkIn(page, variable, ink);
    await player.evaluate((player) => player.back());
    const before = await inkIn(page, variable, ink);
    await player.evaluate((player) => player.step());
    expect([before, now > 8]).toEqual([0, true]);
  };
  await painted((await stepTo(page, "select")).variable, "select");
  await painted((await stepTo(page, "undo")).variable, "undo");
  await page.getByLabel("Detail").selectOption("prune");
  await painted((await stepTo(page, "prune")).tail, "prune");
});

test.describe("on a dense screen", () => {
  test.use({ deviceScaleFactor: 2 });
  test("the canvas has a pixel for each of the screen's", async ({ page }) => {
    await openApp(page);
    await expect
      .poll(() => page.locator("canvas").evaluate(({ width, clientWidth }) => width / clientWidth))
      .toBeCloseTo(2, 1);
  });
});

test("Finish on a hopeless run shows progress and can be stopped", async ({ page }) => {
  await openApp(page, { ...PLAIN, puzzle: "queens 64" });
  await button(page, "Finish").click();
  await expect(sentence(page)).toContainText("Solving at full speed");
  const { position } = await stateOf(page);
  await expect.poll(async () => (await stateOf(page)).position).toBeGreaterThan(position);
  await button(page, "Stop").click();
  await expect(button(page, "Finish")).toBeVisible();
  expect((await stateOf(page)).status).toBe("running");
});

test("each ending has words and a color of its own", async ({ page }) => {
  const colors = new Set();
  for (const [attributes, words] of [
    [{}, "Solved"],
    [{ puzzle: "no-solution" }, "No solution"],
    [{ solutions: "2" }, "No more solutions"],
    [{ algorithm: "ac3" }, "Arc-consistent, but not solved"],
    [{ algorithm: "min-conflicts", limit: "50" }, "Gave up"],
  ]) {
    await page.goto("about:blank");
    await openApp(page, { ...attributes, position: "end" });
    await expect(sentence(page)).toContainText(words);
    colors.add(await sentence(page).evaluate((text) => getComputedStyle(text).color));
  }
  expect(colors.size).toBe(5);
});

test("Next solution goes on from a solved run", async ({ page }) => {
  await openApp(page, { puzzle: "empty", position: "end" });
  const first = await stateOf(page);
  await button(page, "Next solution").click();
  await button(page, "Finish").click();
  await expect(sentence(page)).toContainText("Solution 2");
  expect((await stateOf(page)).domains).not.toEqual(first.domains);
});

test("dragging the timeline moves the run both ways", async ({ page }) => {
  await openApp(page);
  const { x, y, width, height } = await page.getByLabel("Timeline").boundingBox();
  const length = Number(await page.getByLabel("Timeline").getAttribute("max"));
  await page.mouse.move(x + 5, y + height / 2);
  await page.mouse.down();
  for (const share of [0.7, 0.2]) {
    await page.mouse.move(x + width * share, y + height / 2, { steps: 3 });
    await expect.poll(async () => (await stateOf(page)).position / length).toBeCloseTo(share, 1);
  }
});

test("Customize sets every option, and refuses a bad number without losing it", async ({ page }) => {
  await openApp(page);
  await choose(page, "Customize");
  await page.getByText("Each convention").click();
  await page.getByLabel("Queue", { exact: true }).selectOption("LIFO");
  await expect(page.getByLabel("Seed")).toHaveCount(0);
  await page.getByLabel("Value order").selectOption("Random");
  await page.getByLabel("Seed").fill("-3");
  await page.keyboard.press("Enter");
  await expect(page.getByText('seed must be a whole number from 0 to 9007199254740991, not "-3"')).toBeVisible();
  await expect(page.getByLabel("Seed")).toHaveValue("-3");
  await page.getByLabel("Seed").fill("3");
  await button(page, "Done").click();
  expect((await stateOf(page)).moment).toEqual({ puzzle: "evil", queue: "lifo", value: "random", seed: "3" });
  await expect(page.locator("select.algorithm")).toHaveValue("MAC + MRV + degree + random values, LIFO, seed 3");
});

test("Customize offers a course's conventions, only the options that matter, and says why two cannot go together", async ({
  page,
}) => {
  await openApp(page, { puzzle: "australia" });
  await page.locator("select.algorithm").selectOption("Customize…");
  await expect(page.getByLabel("Conventions")).toHaveValue("Russell and Norvig");
  await expect(page.getByLabel("Going back")).toHaveCount(0);
  await page.getByLabel("Conventions").selectOption("MIT 6.034");
  await expect(page.getByText("Unlike Russell and Norvig: queue of variables, no AC-3 first.")).toBeVisible();
  await page.getByText("Each convention").click();
  await expect(page.getByLabel("Queue holds")).toHaveValue("variables");
  await expect(page.getByLabel("Requeue")).toHaveCount(0);
  await expectAccessible(page);
  await page.getByLabel("Queue", { exact: true }).selectOption("LIFO");
  await expect(page.getByLabel("Conventions")).toHaveValue("Your own");
  await page.getByLabel("Conventions").selectOption("Russell and Norvig");
  await page.getByLabel("Inference").selectOption("Forward checking");
  await page.getByLabel("Going back").selectOption("Backjumping");
  await page.getByLabel("Inference").selectOption("MAC");
  await expect(page.getByText("backjump needs inference none or fc, not mac")).toBeVisible();
  await expect(page.getByLabel("Inference")).toHaveValue("fc");
  expect((await stateOf(page)).moment).toEqual({ puzzle: "australia", inference: "fc", backjump: "true" });
});

test("givens that clash load, and are marked", async ({ page }) => {
  await openApp(page, { puzzle: "1..1............" });
  await expect(sentence(page)).toHaveText("The givens r1c1 = 1 and r1c4 = 1 clash (both in row 1).");
  await expect.poll(() => inkIn(page, 3, "prune")).toBeGreaterThan(50);
  expect(await inkIn(page, 15, "prune")).toBe(0);
});

test("nothing shifts as the run goes on", async ({ page }) => {
  for (const [width, height] of [
    [1366, 768],
    [390, 664],
  ]) {
    await page.setViewportSize({ width, height });
    const player = await openApp(page);
    const layouts = await player.evaluate(async (player) => {
      const parts = [...player.shadowRoot.querySelectorAll(".board, .narration, .buttons button, .track, .tabs")];
      const layouts = new Set();
      for (let step = 0; step < 40; step++) {
        await player.step();
        layouts.add(JSON.stringify(parts.map((part) => part.getBoundingClientRect())));
      }
      return layouts.size;
    });
    expect(layouts).toBe(1);
  }
});

test("min-conflicts repairs 8 queens, and offers another seed at the end", async ({ page }) => {
  await openApp(page, { puzzle: "8-queens", algorithm: "min-conflicts", position: "end" });
  const { status, stats } = await stateOf(page);
  expect([status, stats.repairs > 0]).toEqual(["solved", true]);
  await button(page, "Another seed").click();
  expect(await stateOf(page)).toMatchObject({ position: 0, moment: { seed: "1" } });
});

test("a phone on its side shows the board, the buttons and the words together", async ({ page }) => {
  await page.setViewportSize({ width: 740, height: 360 });
  await openApp(page, { position: "16250" });
  for (const part of [".canvas", ".buttons", ".narration"])
    await expect(page.locator(part)).toBeInViewport({ ratio: 1 });
});
