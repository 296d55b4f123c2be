// Practice in the element. Right answers come from the stepping API, and never from the marking itself.
import type { Page } from "@playwright/test";
import {
  button,
  clickVariable,
  distUrl,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  inkIn,
  openApp,
  stateOf,
  test,
} from "./support";

const { Problem, Run } = await (await import(distUrl("arcstep.mjs"))).load();

const FORWARD = { inference: "fc", variable: "first", value: "ascending" };
const practice = (page: Page, attributes: Record<string, string>) => openApp(page, { mode: "practice", ...attributes });
const verdict = (page: Page) => page.locator(".feedback");
const chip = (page: Page, row: string, name: string) =>
  page.getByRole("group", { name: row, exact: true }).getByRole("button", { name, exact: true });

/** Resolves with the result, once there is one. */
const listen = (page: Page) =>
  page.evaluateHandle(() => ({
    result: new Promise((heard) => document.addEventListener("arcstep-result", ({ detail }) => heard(detail))),
  }));

/** What the engine does next on Evil, as the cells to go to and the key to press at each. */
function keysFor(skill: string, position: number): [number, string][] {
  const run = new Run(Problem.example("evil"), {});
  run.seek(position - 1);
  const here = run.step("check");
  const until = (kind: string) => {
    for (const event of run.steps("arc")) if (event.kind === kind) return event;
  };
  const struck = ({ tail, removed = [] }) => removed.map((value) => [tail, String(value)]);
  switch (skill) {
    case "Choosing a variable":
      return [[until("select").variable, "Enter"]];
    case "Choosing a value":
      return [[here.variable, String(until("assign").value)]];
    case "Revising an arc":
      return struck(run.step("arc"));
    case "Requeuing arcs":
      return until("requeue").arcs.flatMap((arc) => arc.map((end) => [end, "Enter"]));
    case "Going back":
      return [[until("assign").variable, "Enter"]];
    case "Restoring domains":
      until("undo");
      return run.domains[here.variable].map((value) => [here.variable, String(value)]);
    default:
      return until("requeue").arcs.flatMap(() => until("arc") && struck(run.step("arc")));
  }
}

async function walkTo(page: Page, cell: number) {
  const at = Number((await page.getByRole("grid").getAttribute("aria-activedescendant")).slice(1));
  const [down, across] = [Math.floor(cell / 9) - Math.floor(at / 9), (cell % 9) - (at % 9)];
  for (let step = 0; step < Math.abs(down); step++) await page.keyboard.press(down > 0 ? "ArrowDown" : "ArrowUp");
  for (let step = 0; step < Math.abs(across); step++)
    await page.keyboard.press(across > 0 ? "ArrowRight" : "ArrowLeft");
}

test("an exercise of every kind of question is completed by keyboard alone", async ({ page }) => {
  const player = await practice(page, { exercise: "ada" });
  const heard = await listen(page);
  await player.evaluate((element) => element.focus());
  const positions = [];
  for (let number = 1; number <= 7; number++) {
    await expect(page.locator(".progress")).toContainText(`${number} of 7`);
    const skill = (await page.locator(".progress").innerText()).split("·")[1].trim();
    positions.push((await stateOf(page)).position);
    await page.keyboard.press("ArrowDown");
    await expect(page.getByRole("grid")).toBeFocused();
    for (const [cell, key] of keysFor(skill, positions.at(-1))) {
      await walkTo(page, cell);
      await page.keyboard.press(key);
    }
    while (!(await page.locator(".practice .primary:focus").count())) await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await expect(verdict(page), skill).toContainText("Right.");
    await page.keyboard.press(number % 2 ? "Enter" : "Control+Enter");
    await expect(page.locator(".prompt")).toBeFocused();
  }
  await expect(page.locator(".prompt")).toHaveText("7 of 7 right at the first try.");
  await expect(page.getByRole("row", { name: "Requeuing arcs 1 0 0" })).toBeVisible();
  const result = await heard.evaluate(({ result }) => result);
  expect(result).toMatchObject({ right: 7, helped: 0, wrong: 0, total: 7 });
  expect(result.moment).toEqual({ puzzle: "evil", mode: "practice", exercise: "ada" });
  expect(result.questions.map(({ position }) => position)).toEqual(positions);
  // The same as src/csp/teach/practice/tests/exercises.rs pins natively.
  expect(positions).toEqual([1310, 19885, 20361, 20396, 27036, 29233, 29672]);
});

test("a mistake is named and drawn, and hints, second tries and answers are counted", async ({ page }) => {
  await practice(page, { puzzle: "chain", algorithm: "ac3", ask: "revise", questions: "3" });
  const heard = await listen(page);
  await chip(page, "B", "1").click();
  await button(page, "Check").click();
  await expect(verdict(page)).toContainText("You removed values from the head of the arc; only the tail loses values.");
  await button(page, "Check").click();
  await expect(verdict(page)).toContainText("Change your answer first.");
  await chip(page, "B", "1").click();
  await chip(page, "A", "4").click();
  await button(page, "Check").click();
  await expect(verdict(page)).toContainText("Right. A loses 4");
  await button(page, "Next").click();

  await button(page, "Hint").click();
  await chip(page, "B", "1").click();
  await button(page, "Check").click();
  await button(page, "Next").click();

  await expect(page.locator(".prompt")).toContainText("the arc (B, C)");
  const plain = await inkIn(page, 2, "arc");
  await chip(page, "B", "2").click();
  await button(page, "Check").click();
  await expect(verdict(page)).toContainText("B = 2 stays: C = 3 supports it.");
  expect(await inkIn(page, 2, "arc")).toBeGreaterThan(plain + 100);
  await chip(page, "B", "3").click();
  await button(page, "Check").click();
  await button(page, "Show answer").click();
  await expect(verdict(page)).toContainText("The answer. B loses 4");
  await button(page, "Summary").click();

  await expect(page.locator(".practice")).toContainText("only the tail loses values");
  const { questions, skills } = await heard.evaluate(({ result }) => result);
  expect(skills).toEqual({ revise: { right: 0, helped: 2, wrong: 1, total: 3 } });
  expect(questions.map(({ tries, hinted, mistakes }) => [tries, hinted, mistakes])).toEqual([
    [2, false, ["pruned-head"]],
    [1, true, []],
    [2, false, []],
  ]);
});

test("nothing on the screen, or read out, gives the answer away", async ({ page }) => {
  const player = await practice(page, { algorithm: "min-conflicts", ask: "variable", heat: "" });
  await expect(page.locator(".prompt")).toHaveText("Which cell could min-conflicts repair next?");
  for (let cell = 0; cell < 81; cell += 4) {
    expect([await inkIn(page, cell, "prune"), await inkIn(page, cell, "select")]).toEqual([0, 0]);
  }
  expect(await player.ariaSnapshot()).not.toMatch(/with \d+ conflict|in conflict/);
  await expect(page.locator(".narration, .pseudocode, .tabs, .timeline, .controls")).toHaveCount(0);
  const { position } = await stateOf(page);
  await page.keyboard.press("PageDown");
  await player.evaluate((element) => element.step());
  expect((await stateOf(page)).position).toBe(position);
});

test("a mouse picks values and arcs on the board itself", async ({ page }) => {
  await practice(page, { puzzle: "4-queens", ...FORWARD, ask: "forward-check", position: "24", questions: "1" });
  for (const row of [2, 4]) await clickVariable(page, 2, 0.5, (row - 0.5) / 4);
  await button(page, "Check").click();
  await expect(verdict(page)).toContainText("You went on past an empty domain");
  await button(page, "Dead end").click();
  await button(page, "Check").click();
  await expect(verdict(page)).toContainText("Right.");

  await practice(page, { puzzle: "chain", algorithm: "ac3", ask: "requeue" });
  for (const end of [1, 0]) await clickVariable(page, end, 0.5, 0.2);
  await expect(button(page, "(B, A)")).toHaveAttribute("aria-pressed", "true");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test("a tap selects a cell, and its values are large buttons in view with the board", async ({ page }) => {
    await practice(page, { ask: "forward-check", exercise: "ada" });
    for (const [cell, value] of keysFor("Forward checking", (await stateOf(page)).position)) {
      const { x, y, width, height } = await page.locator(`#v${cell}`).boundingBox();
      const slot = Number(value) - 1;
      await page.touchscreen.tap(x + (width * ((slot % 3) + 0.5)) / 3, y + (height * (Math.floor(slot / 3) + 0.5)) / 3);
      const pick = chip(page, `r${Math.floor(cell / 9) + 1}c${(cell % 9) + 1}`, value);
      await expect(pick).toHaveAttribute("aria-pressed", "false");
      await expect(pick).toBeInViewport();
      expect((await pick.boundingBox()).width).toBeGreaterThan(32);
      await pick.tap();
    }
    await button(page, "Check").tap();
    await expect(verdict(page)).toContainText("Right.");
    await expectNoSidewaysScroll(page);
  });
});

test("the switch starts a seeded exercise that a reload brings back, and leaves the run at the question", async ({
  page,
}) => {
  await openApp(page, { puzzle: "difficult", position: "end" });
  await button(page, "Practice").click();
  await expect(page.locator(".prompt")).toBeFocused();
  const [{ moment, position }, prompt] = [await stateOf(page), await page.locator(".prompt").innerText()];
  await expect(page).toHaveURL(new RegExp(`mode=practice&exercise=${moment.exercise}$`));
  await page.reload();
  await expect(page.locator(".prompt")).toHaveText(prompt);
  await button(page, "Practice").click();
  await expect(button(page, "Step")).toBeVisible();
  expect((await stateOf(page)).moment).toEqual({ puzzle: "difficult", position: String(position) });
});

test("an exercise outlasts being taken out of the page", async ({ page }) => {
  const player = await practice(page, { exercise: "ada" });
  await button(page, "Hint").click();
  const before = await stateOf(page);
  await player.evaluate(async (element) => {
    const holder = element.parentNode;
    element.remove();
    await new Promise(requestAnimationFrame);
    holder.append(element);
  });
  await expect(verdict(page)).toContainText("Hint.");
  expect(await stateOf(page)).toEqual(before);
});

test("a frame posts its result to the page around it", async ({ page }) => {
  await page.goto(distUrl("index.html"));
  const source = `${distUrl("embed.html")}#puzzle=chain&algorithm=ac3&mode=practice&questions=1`;
  const heard = await page.evaluateHandle((src) => {
    document.body.replaceChildren(Object.assign(document.createElement("iframe"), { src, width: 900, height: 500 }));
    return { message: new Promise((heard) => addEventListener("message", ({ data }) => heard(data))) };
  }, source);
  const frame = page.frameLocator("iframe");
  await frame.getByRole("group", { name: "A" }).getByRole("button", { name: "4" }).click();
  await frame.getByRole("button", { name: "Check" }).click();
  const message = await heard.evaluate(({ message }) => message);
  expect(message).toMatchObject({ type: "arcstep-result", detail: { right: 1, total: 1 } });
});

test("a run with nothing to ask, and bad attributes, say so", async ({ page }) => {
  await practice(page, { puzzle: "triangle", algorithm: "ac3" });
  await expect(page.locator(".practice")).toContainText("no decision worth asking about");
  for (const [attributes, message] of [
    [{ ask: "colour" }, "each of ask must be one of variable, value, revise"],
    [{ questions: "0" }, 'questions must be a whole number from 1, not "0"'],
    [{ questions: "51" }, "questions must be at most 50"],
    [{ mode: "exam" }, 'mode must be one of watch, practice, not "exam"'],
  ] as const) {
    await practice(page, attributes);
    await expect(page.getByRole("alert")).toContainText(message);
  }
});

for (const theme of ["light", "dark"]) {
  test(`questions, verdicts and the summary pass axe in the ${theme} theme`, async ({ page }) => {
    await practice(page, { theme, exercise: "ada", ask: "requeue forward-check", questions: "2" });
    for (const onward of ["Next", "Summary"]) {
      await button(page, "Check").click();
      await expect(verdict(page)).toContainText("Not quite.");
      if (onward === "Next") await expectAccessible(page);
      await button(page, "Hint").click();
      await button(page, "Show answer").click();
      if (onward === "Summary") await expectAccessible(page);
      await button(page, onward).click();
    }
    await expectAccessible(page);
  });
}

test("a look at the run does not lose the exercise", async ({ page }) => {
  await openApp(page, { puzzle: "4x4", inference: "fc", mode: "practice", exercise: "ada", questions: "3" });
  for (const name of ["Hint", "Show answer", "Next"]) await button(page, name).click();
  const [prompt, { position }] = [await page.locator(".prompt").innerText(), await stateOf(page)];
  for (const name of ["Practice", "Step", "Practice"]) await button(page, name).click();
  await expect(page.locator(".progress")).toContainText("2 of 3");
  await expect(page.locator(".prompt")).toHaveText(prompt);
  expect(await stateOf(page)).toMatchObject({ position, moment: { exercise: "ada" } });
});
