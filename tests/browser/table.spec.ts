import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { arcstep } from "./host";
import { button, expect, expectAccessible, expectNoSidewaysScroll, openApp, openTab, stateOf, test } from "./support";

const rows = (page: Page) => page.locator(".run-table tbody tr");
const positions = (page: Page) => rows(page).evaluateAll((all) => all.map((row) => Number(row.dataset.position)));

async function save(page: Page, format: string) {
  const download = page.waitForEvent("download");
  await page.getByRole("group", { name: "Save the table" }).getByRole("button", { name: format }).click();
  return { name: (await download).suggestedFilename(), text: readFileSync(await (await download).path(), "utf8") };
}

test("under AC-3 each revision is a row that leads to its moment", async ({ page }) => {
  const events = arcstep(["trace", "--puzzle=revisit", "--algorithm=ac3", "--step=arc", "--json"])
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line))
    .filter(({ kind }) => ["keep", "prune", "finish"].includes(kind));
  await openApp(page, { puzzle: "revisit", algorithm: "ac3", position: "end" });
  await openTab(page, "Table");
  await expect.poll(() => positions(page)).toEqual([0, ...events.map(({ position }) => position)]);
  const pruning = events.find(({ kind }) => kind === "prune");
  const row = page.locator(`.run-table [data-position="${pruning.position}"]`);
  await expect(row.locator("del")).toHaveText(pruning.removed.map(String));
  await row.getByRole("button").click();
  await expect(row).toHaveAttribute("aria-current", "step");
  expect((await stateOf(page)).event).toEqual(pruning);
  await expect(rows(page)).toHaveCount(events.length + 1);
  await expectAccessible(page);
  await page.setViewportSize({ width: 390, height: 664 });
  await expectNoSidewaysScroll(page);
});

test("a table that is too wide follows what each row strikes, until the user scrolls it", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 1400 });
  const puzzle = "var Switzerland, Netherlands, Luxembourg, Portugal, Italy in 1..2\nItaly < Switzerland";
  await openApp(page, { puzzle, algorithm: "ac3", panel: "table", position: "end" });
  const [table, struck] = [page.locator(".run-table"), page.locator(".run-table [aria-current] del")];
  const offset = () => table.evaluate(({ scrollLeft }) => scrollLeft);
  await button(page, "Back").click();
  await expect(struck).toHaveText("2");
  await expect(struck).toBeInViewport({ ratio: 1 });
  expect(await offset()).toBeGreaterThan(100);
  await button(page, "Restart").click();
  await expect.poll(offset).toBe(0);
  await table.evaluate((table) => table.scrollTo(30, 0));
  for (const _ of [1, 2]) await button(page, "Step").click();
  await expect(struck).toHaveText("2");
  expect(await offset()).toBe(30);
});

test("a row grows while its inference runs, and Present shows none that is still to come", async ({ page }) => {
  await openApp(page, { puzzle: "australia", inference: "fc", position: "end" });
  await openTab(page, "Table");
  const player = page.locator("arcstep-player");
  await expect(rows(page)).toHaveCount(9);
  await player.evaluate((player) => player.seek(8));
  const current = page.locator(".run-table [aria-current]");
  await expect(current.getByRole("rowheader")).toHaveText("SA = red");
  await expect(current.locator("del")).toHaveText(["red"]);
  await expect(rows(page)).toHaveCount(9);
  await player.evaluate((player) => player.setAttribute("present", ""));
  await expect(rows(page).filter({ visible: true })).toHaveCount(2);
});

test("the table of four variables is seen whole, in the app and in a figure of 700 px", async ({ page }) => {
  const puzzle = "var A, B, C, D in 1..4; A < B; B != C; C = D + 1; abs(A - D) >= 2";
  for (const [width, panels] of [
    [1280, "all"],
    [700, "narration controls table"],
  ] as const) {
    await page.setViewportSize({ width, height: 700 });
    await openApp(page, { puzzle, algorithm: "ac3", position: "47", panel: "table", panels });
    await expect(rows(page).nth(3)).toBeVisible();
    const spare = await page.locator(".run-table").evaluate((it) => it.clientWidth - it.scrollWidth);
    expect(spare).toBe(0);
    await expect(button(page, "Finish")).toBeInViewport({ ratio: 1 });
    await expect(page.getByRole("group", { name: "Save the table" })).toHaveCount(panels === "all" ? 1 : 0);
  }
});

test("the saved table is the command's, filled or blank", async ({ page }) => {
  await openApp(page, { puzzle: "australia", inference: "fc" });
  await openTab(page, "Table");
  const command = (...flags: string[]) => arcstep(["trace", "--puzzle=australia", "--inference=fc", ...flags]);
  expect((await save(page, "CSV")).text).toBe(`\ufeff${command("--table=csv")}`);
  expect((await save(page, "Markdown")).text).toBe(command("--table=markdown"));
  await page.getByLabel("Blank").check();
  const { name, text } = await save(page, "LaTeX");
  expect([name, text]).toEqual([expect.stringMatching(/blank-table\.tex$/), command("--table=latex", "--blank")]);
  expect(text).not.toContain("SA = ");
});

test("far into a huge run it holds a few rows, and a saved table says where it stops", async ({ page }) => {
  const plain = { inference: "none", variable: "first", value: "ascending" };
  await openApp(page, { puzzle: "16x16", ...plain, position: "5000000" });
  await openTab(page, "Table");
  await expect(rows(page)).toHaveCount(40);
  const numbers = async () => (await page.locator(".run-table .ordinal").allInnerTexts()).map(Number).filter(Boolean);
  await button(page, "Earlier rows").click();
  await expect(rows(page)).toHaveCount(80);
  const [all, { stats }] = [await numbers(), await stateOf(page)];
  expect(all).toEqual(all.map((_, place) => stats.assignments - all.length + 1 + place));
  expect((await save(page, "CSV")).name).toMatch(/first-10000\.csv$/);
  await expect(page.getByText("The run goes on after these 10,000 rows")).toBeVisible();
});
