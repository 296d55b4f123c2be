// Wide constraints, all-different, backjumping, splitting and the other queues, each held against the engine's state.
import type { Page } from "@playwright/test";
import {
  button,
  choose,
  clickVariable,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  inkIn,
  openApp,
  openTab,
  stateOf,
  stepTo,
  test,
} from "./support";

test.use({ contextOptions: { reducedMotion: "reduce" } });

const PLAIN = { inference: "none", variable: "first", value: "ascending" };
const LETTERS = "S, E, N, D, M, O, R, Y";
const MONEY = `var ${LETTERS} in 0..9; alldiff(${LETTERS}); S != 0; M != 0
1000*S + 100*E + 10*N + D + 1000*M + 100*O + 10*R + E = 10000*M + 1000*O + 100*N + 10*E + Y`;

const sentence = (page: Page) => page.locator(".narration .text");
const cell = (name: string) => (Number(name[1]) - 1) * 9 + Number(name[3]) - 1;

/** Those of some variables that have an ink in their area. */
async function inked(page: Page, variables: number[], ink: string) {
  const pixels = await Promise.all(variables.map((variable) => inkIn(page, variable, ink)));
  return variables.filter((_, place) => pixels[place] > 20);
}

test("a wide revision shows the combination that supports each value that stays", async ({ page }) => {
  await openApp(page, { puzzle: "var X, Y, Z, W in 1..4; X = Y + Z; W < 4", algorithm: "ac3", "step-size": "prune" });
  const { tail, others, removed } = await stepTo(page, "wide-prune");
  await openTab(page, "Queue");
  await expect(page.locator(".wide-support .value.goes")).toHaveText(removed.map(String));
  const columns = await page.locator(".combination.held").allInnerTexts();
  const found = columns.map((column) => column.trim().split(/\s+/).map(Number));
  expect(found.map(([x]) => x)).toEqual((await stateOf(page)).domains[tail]);
  for (const [x, y, z] of found) expect(x).toBe(y + z);
  await expect(page.locator(".narration")).toContainText("X = 2 with Y = 1 and Z = 1");
  await expect.poll(() => inked(page, [0, 1, 2, 3], "arc")).toEqual([tail, ...others]);
  await expectAccessible(page);
  await choose(page, "Legend and keys");
  await expect(page.getByRole("list", { name: "Legend" })).toContainText("three or more variables");
});

test("why a letter lost a value leads through the sums to a guess", async ({ page }) => {
  await openApp(page, { puzzle: "two-two-four", "step-size": "prune", position: "2143" });
  const { tail, removed } = await stepTo(page, "wide-prune");
  await clickVariable(page, tail, 0.5, 0.15);
  await button(page, `Why is ${removed.at(-1)} gone from T?`).click();
  await expect(page.locator(".chain li")).toContainText(["O + 10*C3", "R + 10*C1", "R + 10*C1", "C1 = 0 was guessed"]);
});

test("an all-different marks the cells that it names, and why passes through them", async ({ page }) => {
  await openApp(page, { alldiff: "whole", "step-size": "prune" });
  const { tail, others, removed } = await stepTo(page, "wide-prune");
  await expect(sentence(page)).toContainText("between them");
  const [named, needed] = /: (.*) need (.*) between/.exec(await sentence(page).innerText()).slice(1);
  const [cells, { domains }] = [named.match(/r\dc\d/g).map(cell), await stateOf(page)];
  const between = [...new Set(cells.flatMap((each) => domains[each]))].sort();
  expect([between, between.length]).toEqual([needed.match(/\d/g).map(Number), cells.length]);
  expect(between).toEqual(expect.arrayContaining(removed));
  expect(others).toEqual(expect.arrayContaining(cells));
  await expect(page.locator(".member.argued b")).toHaveText(named.match(/r\dc\d/g));
  // The frame of the box has the same ink, so the circles show as more of it.
  const pixels = await Promise.all(others.map(async (each) => [await inkIn(page, each, "arc"), each]));
  const most = pixels.sort(([a], [b]) => b - a).slice(0, cells.length);
  expect(new Set(most.map(([, each]) => each))).toEqual(new Set(cells));

  await clickVariable(page, tail, 0.2, 0.2);
  await expect(page.locator(".chain li").first()).toContainText(`${named} need ${needed} between them`);
  await expect.poll(() => inked(page, cells, "prune")).toEqual(cells);
});

test("a jump frames its conflict set on the board, and strikes what it skips in the tree", async ({ page }) => {
  await openApp(page, { puzzle: "6x6", ...PLAIN, backjump: "", position: "274" });
  const { conflicts } = await stepTo(page, "jump");
  // The arrow ends in the second row.
  const firstRow = [0, 1, 2, 3, 4, 5];
  await expect.poll(() => inked(page, firstRow, "undo")).toEqual(conflicts.filter((each) => each < 6));

  await openApp(page, { puzzle: "var A, B, C, D in 1..3; B != C; D < A", ...PLAIN, backjump: "" });
  expect(await stepTo(page, "jump")).toMatchObject({ variable: 3, to: 0 });
  await openTab(page, "Tree");
  await expect(page.locator(".node[aria-current]")).toHaveAccessibleName(/^C=2.*jumps back to A=1$/);
  await expect(page.locator(".node.skipped")).toHaveText(["C=3", "B=2,3"]);
  await expect(page.locator(".tree .jump")).toHaveCount(1);
  await expectAccessible(page);
  await openTab(page, "Code");
  await expect(page.locator(".pseudocode [aria-current]")).toHaveText(/^jump to the latest.* \{A\}$/);
});

test("a split shows the half that is tried, and a link comes back to it", async ({ page }) => {
  await openApp(page, { puzzle: "8-queens", algorithm: "splitting" });
  const { position, values } = await stepTo(page, "split");
  await expect(page).toHaveURL(new RegExp(`position=${position}`));
  await page.reload();
  await expect(sentence(page)).toContainText(`try Q1 ∈ {${values.join(", ")}}`);
  await openTab(page, "Tree");
  await expect(page.locator(".node")).toHaveText(["start", `Q1∈{${values}}`, "Q1∈{5,6,7,8}"]);
  await expect.poll(() => inked(page, [0, 2, 3, 4], "select")).toEqual([0]);
});

for (const worklist of ["variables", "constraints"]) {
  test(`a queue of ${worklist} lists them in the order in which they are taken`, async ({ page }) => {
    const names = ["A", "B", "C"];
    await openApp(page, { puzzle: "chain", algorithm: "ac3", worklist, "step-size": "arc" });
    await stepTo(page, "enqueue");
    await stepTo(page, "enqueue");
    await openTab(page, "Queue");
    const waiting = await page.getByLabel(`Next ${worklist}`).locator(".chip").allInnerTexts();
    expect(waiting.length).toBeGreaterThan(1);
    for (const label of waiting) {
      const { item } = await stepTo(page, "dequeue");
      const taken = (item.variables ?? [item.variable]).map((variable) => names[variable]).join("–");
      expect(taken).toBe(label.replace("+", ""));
      await expect(page.getByRole("tabpanel")).toContainText(`Took ${taken}.`);
    }
  });
}

test("a sum in one line shows progress, suggests carries, and can be stopped", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await openApp(page, { puzzle: MONEY });
  await button(page, "Step").click();
  await expect(sentence(page)).toHaveText(/^Still revising S: \d of its 9 values settled, after [\d,]+ checks\.$/);
  await expect(page.locator(".narration .detail")).toContainText(/up to 81,000,000 checks.*carry/);
  const before = await sentence(page).innerText();
  await expect(sentence(page)).not.toHaveText(before);
  await button(page, "Stop").click();
  await expect(sentence(page)).toContainText("Check S = ");
  await openTab(page, "Queue");
  await expectNoSidewaysScroll(page);
});
