// Each panel, held against the engine's state.
import { button, clickVariable, expect, inkIn, openApp, openTab, stateOf, stepTo, test } from "./support";

const name = (cell) => `r${Math.floor(cell / 9) + 1}c${(cell % 9) + 1}`;
const arcName = (tail, head) => `(${name(tail)}, ${name(head)})`;
const litLine = (page) => page.locator(".pseudocode [aria-current]");
const panel = (page) => page.getByRole("tabpanel");

test("the lit line of the pseudocode follows the run, in view and with its values", async ({ page }) => {
  await openApp(page);
  await openTab(page, "Code");
  const { variable } = await stepTo(page, "select");
  await expect(litLine(page)).toHaveText(`var ← Select-Unassigned-Variable: MRV, then degree var = ${name(variable)}`);
  await page.getByLabel("Detail").selectOption("prune");
  const { removed } = await stepTo(page, "prune");
  await expect(litLine(page)).toHaveText(`remove x from Di removed {${removed.join(", ")}}`);
  await expect(litLine(page)).toBeInViewport({ ratio: 0.9 });
  await page.getByLabel("Algorithm", { exact: true }).selectOption("Forward checking");
  await expect(page.locator(".pseudocode")).toContainText("Forward-Check");
  await expect(page.locator(".pseudocode")).not.toContainText("AC-3");
});

test("the counters are the engine's, and explain themselves", async ({ page }) => {
  await openApp(page, { position: "20000" });
  await openTab(page, "Counters");
  for (const [counter, value] of Object.entries((await stateOf(page)).stats)) {
    if (counter !== "repairs")
      await expect(page.locator(`[data-counter=${counter}]`)).toHaveText(value.toLocaleString("en-US"));
  }
  await expect(panel(page)).toContainText("combinations of values tested");
  await openApp(page, { panels: "all counters" });
  await page.locator("[data-counter=checks]").hover();
  await expect(page.getByRole("tooltip")).toContainText("combinations of values tested");
});

test("the queue lists the arcs in the order in which they are then taken", async ({ page }) => {
  await openApp(page, { "step-size": "arc", position: "14800" });
  await stepTo(page, "assign");
  const { arcs } = await stepTo(page, "requeue");
  await expect(page.locator("[data-queue-length]")).toHaveText(String(arcs.length));
  const listed = await page.getByLabel("Next arcs").getByRole("button").allTextContents();
  for (const label of listed.slice(0, 4)) {
    const { tail, head } = await stepTo(page, "arc");
    expect(arcName(tail, head)).toBe(label);
    await expect(page.locator(".chip.current")).toHaveText(label);
  }
  const added = await stepTo(page, "requeue");
  await expect(page.locator(".chip.added")).toHaveText(added.arcs.map((arc) => `+${arcName(...arc)}`));
});

test("an arc that is pointed at shows on the board, and can be revised out of turn", async ({ page }) => {
  await openApp(page, { algorithm: "ac3", position: "1" });
  const arc = button(page, "(r1c3, r1c2)");
  expect(await inkIn(page, 2, "arc")).toBe(0);
  await arc.hover();
  await expect.poll(() => inkIn(page, 2, "arc")).toBeGreaterThan(20);
  await arc.click();
  await button(page, "Revise (r1c3, r1c2) next").click();
  expect((await stateOf(page)).event).toMatchObject({ kind: "arc", tail: 2, head: 1 });
  expect(await stepTo(page, "prune")).toMatchObject({ tail: 2, removed: [2] });
  await button(page, "Forget my choices").click();
  expect(await stepTo(page, "prune")).toMatchObject({ tail: 0 });
});

test("at check size, each pair is drawn as it is tested", async ({ page }) => {
  await openApp(page, { algorithm: "ac3", "step-size": "check" });
  await stepTo(page, "check");
  await stepTo(page, "check");
  await expect(page.getByRole("img", { name: "r1c1 against r1c2: 2 has no support, 1 goes with 2" })).toBeVisible();
  await expect(page.locator(".support :is(.allowed, .refused)")).toHaveCount(2);
});

test("the tree holds every assignment, and a node leads to its moment", async ({ page }) => {
  await openApp(page, { position: "end" });
  await button(page, "Close-up").click();
  const labels = await page.locator(".node:not(.untried)").evaluateAll((nodes) => nodes.map((node) => node.ariaLabel));
  const size = (label) =>
    1 + Number(/\+(\d+)/.exec(label)?.[1] ?? 0) + Number(/(\d+) assignments? folded/.exec(label)?.[1] ?? 0);
  expect(labels.reduce((sum, label) => sum + size(label), -1)).toBe((await stateOf(page)).stats.assignments);
  await expect(page.locator(".node.solution")).toHaveCount(1);
  await page.getByRole("button", { name: /^r3c8=2.*a dead end/ }).click();
  expect((await stateOf(page)).event).toMatchObject({ kind: "assign", variable: 25, value: 2 });
});

test("the tree of a huge run stays small", async ({ page }) => {
  await openApp(page, {
    puzzle: "16x16",
    inference: "none",
    variable: "first",
    value: "ascending",
    position: "50000000",
  });
  await button(page, "Close-up").click();
  await expect(page.locator(".fold").first()).toBeAttached();
  expect(await page.locator(".node").count()).toBeLessThan(400);
});

test("a missing value is explained, on the board too, with a link to its moment", async ({ page }) => {
  await openApp(page);
  await stepTo(page, "undo");
  await stepTo(page, "select");
  // The place of the 5 in r1c8, which the guess r3c8 = 5 has taken from it.
  await clickVariable(page, 7);
  await expect(page.locator(".narration .text")).toHaveText("Why is 5 gone from r1c8?");
  await expect(panel(page)).toContainText(`r1c8 has the domain {${(await stateOf(page)).domains[7].join(", ")}}`);
  await expect(page.locator(".chain li")).toContainText(["r1c8 lost 5: r3c8 could only be 5", "r3c8 = 5 was guessed"]);
  expect(await inkIn(page, 25, "prune")).toBeGreaterThan(20);
  await page.locator(".chain .link").first().click();
  expect((await stateOf(page)).event).toMatchObject({ kind: "prune", tail: 7, head: 25, removed: [5] });
});

test("the history links to the steps before", async ({ page }) => {
  await openApp(page);
  const guess = await stepTo(page, "assign");
  const said = await page.locator(".narration .text").textContent();
  await stepTo(page, "select");
  await page.getByRole("tab", { name: "History" }).click();
  await panel(page).getByRole("listitem").filter({ hasText: said }).getByRole("button").click();
  expect((await stateOf(page)).event).toEqual(guess);
});

test("skipping finds each kind of moment, and says when there is none", async ({ page }) => {
  await openApp(page);
  await button(page, "Speed and skipping").click();
  await button(page, "Previous backtrack").click();
  await expect(page.locator(".notice")).toHaveText("There is no earlier backtrack in this run.");
  await button(page, "Next backtrack").click();
  expect((await stateOf(page)).stats.backtracks).toBe(1);
  await button(page, "Previous guess").click();
  expect((await stateOf(page)).event).toMatchObject({ kind: "select", guess: true });
  await clickVariable(page, 77);
  await button(page, "Speed and skipping").click();
  await button(page, "Next change to r9c6").click();
  expect((await stateOf(page)).event).toMatchObject({ kind: "prune", tail: 77 });
});

test("the student's own assignment survives going back and seeking", async ({ page }) => {
  const player = await openApp(page);
  await stepTo(page, "select");
  await clickVariable(page, 0);
  await button(page, "Try r1c1 = 9 next").click();
  const assigned = await stepTo(page, "assign");
  expect(assigned).toMatchObject({ variable: 0, value: 9 });
  await button(page, "Finish").click();
  await expect(page.locator(".narration")).toHaveAttribute("data-status", "solved");
  await button(page, "Restart").click();
  await player.evaluate((player, position) => player.seek(position), assigned.position);
  expect((await stateOf(page)).event).toEqual(assigned);
});

test("min-conflicts plots its conflicts", async ({ page }) => {
  await openApp(page, { algorithm: "min-conflicts", position: "200" });
  await expect(panel(page).getByRole("img")).toHaveAccessibleName(/over the 200 steps so far: at most \d+/);
  await expect(page.locator(".narration .text")).toContainText(
    `${(await stateOf(page)).event.conflicts} pairs now conflict`,
  );
});
