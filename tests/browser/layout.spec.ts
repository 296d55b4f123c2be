// The screen, at the sizes of real windows.

import { openPlayer } from "./host";
import {
  button,
  choose,
  clickVariable,
  distUrl,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  openApp,
  openTab,
  stateOf,
  stepTo,
  test,
} from "./support";

const WINDOWS = [
  { width: 1366, height: 650 },
  { width: 1440, height: 790 },
  { width: 1280, height: 720 },
  { width: 390, height: 664 },
];
const [LAPTOP, PHONE] = [WINDOWS[0], WINDOWS[3]];

test("on a laptop the board is large, beside few controls, and nothing scrolls", async ({ page }) => {
  await page.setViewportSize(LAPTOP);
  await openApp(page, { "step-size": "auto" });
  const [top, bottom] = [await page.locator("#v0").boundingBox(), await page.locator("#v80").boundingBox()];
  expect(bottom.y + bottom.height - top.y).toBeGreaterThanOrEqual(540);
  const controls = page.locator(":is(a, button, select, input):visible");
  expect(await controls.count()).toBeLessThanOrEqual(24);
  for (const part of [".toolbar", ".board", ".narration", ".controls", ".timeline", ".tabs"])
    await expect(page.locator(part)).toBeInViewport({ ratio: 1 });
  const [actions, links] = [await page.locator(".actions").boundingBox(), await page.locator("nav").boundingBox()];
  expect(actions.x + actions.width).toBeLessThan(links.x);
  await stepTo(page, "prune");
  expect(await controls.count()).toBeLessThanOrEqual(24);
  expect((await page.locator("#panel .support").boundingBox()).height).toBeGreaterThan(180);
  await choose(page, "Compare algorithms");
  await expect(page).toHaveURL(/compare\.html/);
});

test("16×16, 30 queens and the boards of a race are large too", async ({ page }) => {
  await page.setViewportSize(LAPTOP);
  for (const [puzzle, last] of [
    ["16x16", 255],
    ["queens 30", 29],
  ]) {
    await openApp(page, { puzzle });
    const [top, bottom] = [await page.locator("#v0").boundingBox(), await page.locator(`#v${last}`).boundingBox()];
    expect(bottom.y + bottom.height - top.y, puzzle).toBeGreaterThanOrEqual(540);
  }
  await page.goto(distUrl("race.html"));
  await expect(page.locator(".foot")).toBeInViewport({ ratio: 1 });
  const { width, height } = await page.locator(".face").first().boundingBox();
  expect(Math.min(width, height)).toBeGreaterThan(390);
});

test("on a phone, a revision's supports are in view with its cells and its sentence", async ({ page }) => {
  await page.setViewportSize(PHONE);
  await openApp(page, { "step-size": "auto" });
  await stepTo(page, "prune");
  for (const part of [".board", ".words", ".narration .value.goes", ".narration .value >> nth=-1"])
    await expect(page.locator(part)).toBeInViewport({ ratio: 0.99 });
  await expectAccessible(page);
});

for (const size of WINDOWS) {
  test(`at ${size.width}×${size.height} no sentence and no line of code is cut`, async ({ page }) => {
    await page.setViewportSize(size);
    const player = await openApp(page, { "step-size": "auto" });
    for (const part of [".board", ".buttons", ".narration .text"])
      await expect(page.locator(part)).toBeInViewport({ ratio: 1 });
    await openTab(page, "Code");
    const faults = await player.evaluate(async (player) => {
      const [root, faults] = [player.shadowRoot, []];
      for (let step = 0; step < 45; step++) {
        if (step === 20 || step === 32) player.setAttribute("step-size", step === 20 ? "search" : "arc");
        await player.step();
        const words = root.querySelector(".words");
        if (words.scrollHeight > words.clientHeight) faults.push(words.textContent);
        const panel = root.querySelector(".pseudocode").getBoundingClientRect();
        const lines = [...root.querySelectorAll(".pseudocode li")];
        const head = lines.findLast(
          (line, index) => line.dataset.indent === "0" && lines.slice(index).some((it) => it.ariaCurrent),
        );
        for (const line of lines) {
          const { top, bottom } = line.getBoundingClientRect();
          const whole = top > panel.top - 2 && bottom < panel.bottom + 2;
          const shown = getComputedStyle(line).opacity === "1";
          if (shown !== whole || (!whole && (line.ariaCurrent || line === head))) faults.push(line.textContent);
        }
      }
      return faults;
    });
    expect(faults).toEqual([]);
    await expectNoSidewaysScroll(page);
  });
}

test("a tall window has the code and another panel at once", async ({ page }) => {
  await page.setViewportSize({ width: 1400, height: 1000 });
  await openApp(page, { position: "20000" });
  await expect(page.locator(".side > .code")).toBeVisible();
  await expect(page.getByRole("tab", { selected: true })).toHaveText("Tree");
});

test("the panels that a page names stay in view", async ({ page }) => {
  await openPlayer(page, 'panels="narration pseudocode queue counters legend"');
  for (const part of [".pseudocode", ".tabs", ".counters", ".legend"]) await expect(page.locator(part)).toBeVisible();
});

test("a menu closes on Escape and on a click beside it, and a dialog gives it the focus back", async ({ page }) => {
  await openApp(page);
  const more = button(page, "More");
  for (const leave of [() => page.keyboard.press("Escape"), () => clickVariable(page, 0)]) {
    await more.click();
    await expect(button(page, "Legend and keys")).toBeVisible();
    await leave();
    await expect(button(page, "Legend and keys")).toBeHidden();
  }
  await choose(page, "Legend and keys");
  await expect(page.getByRole("dialog")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(more).toBeFocused();
});

test("on a phone, the answer to why is whole", async ({ page }) => {
  await page.setViewportSize(PHONE);
  await openApp(page, { position: "30000" });
  await clickVariable(page, 0, 0.2, 0.2);
  await expect(page.locator(".chain li").first()).toBeInViewport();
  expect(await page.getByRole("tabpanel").evaluate((panel) => panel.scrollHeight - panel.clientHeight)).toBe(0);
});

test("on a phone, feedback is in view together with the board", async ({ page }) => {
  await page.setViewportSize(PHONE);
  await openApp(page, { puzzle: "easy" });
  await expect(button(page, "Practice")).toBeInViewport({ ratio: 1 });
  await openApp(page, { mode: "practice", ask: "requeue" });
  await button(page, "Check").click();
  await expect(page.locator(".verdict")).toBeInViewport({ ratio: 1 });
  await expect(page.locator(".canvas")).toBeInViewport({ ratio: 1 });
  const [board, verdict] = [await page.locator(".board").boundingBox(), await page.locator(".verdict").boundingBox()];
  expect(verdict.y).toBeGreaterThanOrEqual(board.y + board.height);
});

test("a newcomer is led to one arc on three variables", async ({ page }) => {
  await openApp(page, { "step-size": "auto" });
  await button(page, "New here? Start with one arc").click();
  await expect(page.locator(".narration .text")).toContainText("An arc asks if each value of A has support");
  expect((await stateOf(page)).domains).toHaveLength(3);
});

test("the first practice builds up from three variables to a Sudoku", async ({ page }) => {
  await openApp(page);
  await button(page, "Practice").click();
  for (const [variables, questions] of [
    [3, 2],
    [4, 3],
  ]) {
    expect((await stateOf(page)).domains).toHaveLength(variables);
    for (let question = 0; question < questions; question++) {
      for (const name of ["Hint", "Show answer", question + 1 < questions ? "Next" : "Summary"])
        await button(page, name).click();
    }
    await page.getByRole("button", { name: /^Next: / }).click();
  }
  expect((await stateOf(page)).domains).toHaveLength(81);
  await expect(page.locator(".progress")).toContainText("1 of 7");
});
