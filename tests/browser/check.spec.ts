// Check my work: the page, the way to it from the app, and the same checker in the JavaScript API.
import { writeFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { snippet } from "../../www/check/snippets";
import { arcstep } from "./host";
import { button, choose, distUrl, expect, expectAccessible, expectNoSidewaysScroll, openApp, test } from "./support";

const FORWARD = { inference: "fc", variable: "first", value: "ascending" };
const PLAIN = { ...FORWARD, inference: "none" };
/** On the 4×4 starter, with cells from 0. r2c4 is a given 4. */
const KEEPS_A_VALUE = "Starting AC-3\nrevise (0, 0) (0, 3): 2\nrevise (1, 0) (1, 3):\nrevise (1, 1) (1, 3): 4";
const QUEENS = ["Q1 = 1", "Q2 = 3", "Q2 = 4", "Q3 = 2", "Q1 = 2", "Q2 = 4", "Q3 = 1", "Q4 = 3", "solved"].join("\n");

const { Problem, Run, check, identify, explainCount } = await (await import(distUrl("arcstep.mjs"))).load();

const box = (page: Page) => page.getByLabel("Your log");
const sentence = (page: Page) => page.locator(".narration .text");
const picture = (page: Page) => page.locator(".board canvas").evaluate((canvas) => canvas.toDataURL());
const open = (page: Page, attributes: object) =>
  page.goto(`${distUrl("check.html")}#${new URLSearchParams(attributes)}`);

async function submit(page: Page, log: string) {
  await box(page).fill(log);
  await button(page, "Check").click();
}

/** Pastes a text so many times over. */
const paste = (page: Page, text: string, times = 1) =>
  box(page).evaluate(
    (field, [text, times]) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text.repeat(times));
      field.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    },
    [text, times],
  );

/** What a program prints that runs as ours does. */
function logOf(problem, options, most = Number.POSITIVE_INFINITY) {
  const [lines, { names }] = [[], problem];
  for (const { kind, variable, value } of new Run(problem, options).steps()) {
    if (kind === "assign" || kind === "undo") lines.push(`${kind} ${names[variable]} ${value}`);
    if (lines.length === most) break;
  }
  return lines.join("\n");
}

test("from the app's menu to the first wrong line, and back through the run", async ({ page }) => {
  await openApp(page, { puzzle: "4x4", algorithm: "ac3" });
  await choose(page, "Check my work");
  await submit(page, KEEPS_A_VALUE);
  await expect(sentence(page)).toHaveText("Line 3 keeps 4 in r2c1, but r2c4 can only be 4.");
  await expect(page.locator(".steps [aria-current]")).toContainText("revise (1, 0) (1, 3):");
  await expect(page.getByLabel("is read as")).toHaveValue("row-column-0");
  await page.getByText("3 steps read, 1 other line skipped").click();
  await expect(page.locator(".skipped code")).toHaveText("Starting AC-3");

  const atFault = await picture(page);
  await page.keyboard.press("ArrowLeft");
  await expect(sentence(page)).toHaveText("Line 2 revises (r1c1, r1c4), and removes 2.");
  expect(await picture(page)).not.toBe(atFault);
  await page.getByRole("slider", { name: "Timeline" }).fill("0");
  await expect(sentence(page)).toHaveText("This is where your log starts.");
  await button(page, "Go to the first wrong line, 3").click();
  await expect.poll(() => picture(page)).toBe(atFault);

  await page.getByLabel("is read as").selectOption("row-column");
  await expect(sentence(page)).toHaveText("Line 2 names a cell that this problem does not have.");
  await page.getByLabel("is read as").selectOption("");
  await expect(sentence(page)).toContainText("Line 3 keeps 4");
  expect(page.url()).not.toContain("revise");
});

test("a log that is pasted into the app is offered a check, which finds its algorithm", async ({ page }) => {
  await openApp(page, { puzzle: "4-queens" });
  await choose(page, "Paste");
  await page.getByLabel("Puzzle text").fill(QUEENS);
  await button(page, "Check my work").click();
  await expect(box(page)).toHaveValue(QUEENS);
  await button(page, "Check").click();
  await expect(sentence(page)).toHaveText("The log is right, in all its 9 steps.");
  await expect(page.getByRole("heading", { name: "It is right under Backtracking" })).toBeVisible();
  await expect(page.getByRole("row", { name: "values tried, those in conflict too" })).toContainText("26");

  await page.getByLabel("Algorithm").selectOption("MAC");
  await expect(sentence(page)).toContainText("Line 2 goes on, but");
});

test("the text stays in its box after any error, and after a reload", async ({ page }) => {
  await open(page, { puzzle: "4-queens" });
  await submit(page, "<b>hello</b>");
  await expect(page.getByRole("alert")).toContainText('line 1 ("<b>hello</b>") on; write one step to a line, such as');
  await paste(page, "assign Q1 1\n", 6_000_000);
  await expect(page.getByRole("alert")).toContainText("larger than 64 MiB");
  await expect(box(page)).toHaveValue("<b>hello</b>");

  await page.getByLabel("Algorithm").selectOption("Another algorithm…");
  await page.getByLabel("Inference").selectOption("fc");
  await page.getByLabel("Going back").selectOption("Backjumping");
  await expect(page.getByText("the checker has no rules for backjump")).toBeVisible();
  await page.reload();
  await expect(box(page)).toHaveValue("<b>hello</b>");

  await page.locator("input[type=file]").setInputFiles({ name: "a.log", mimeType: "", buffer: Buffer.from(QUEENS) });
  await button(page, "Change the log").click();
  await button(page, "Bring back the earlier text").click();
  await expect(box(page)).toHaveValue("<b>hello</b>");
});

test("a long log is checked in slices, and can be stopped", async ({ page }) => {
  await open(page, { puzzle: "chain", algorithm: "ac3" });
  await submit(page, "revise A B: 4");
  await button(page, "Change the log").click();
  await paste(page, "revise A B:\n", 2_000_000);
  await button(page, "Stop").click();
  await expect(box(page)).toHaveAttribute("placeholder", /24,000,000 characters/);

  const log = `${logOf(Problem.parse("queens 20")[0], PLAIN, 30_000)}\nsolved`;
  await open(page, { puzzle: "queens 20", ...PLAIN });
  await expect(page.getByText("The puzzle is 20 queens")).toBeVisible();
  await paste(page, log);
  await expect(sentence(page)).toContainText("Line 30,001 says solved, but");
  await button(page, "Back").click();
  await expect(sentence(page)).toContainText("Line 30,000 ");
});

test("a number is traced to its counter, in a search that can be stopped", async ({ page }) => {
  await open(page, { puzzle: "empty" });
  await page.getByRole("tab", { name: "I only have a number" }).click();
  await page.getByLabel("Your number").fill("3.5");
  await button(page, "Find").click();
  await expect(page.getByRole("alert")).toContainText("whole number");
  await page.getByLabel("Your number").fill("392");
  await button(page, "Find").click();
  await expect(page.getByRole("row", { name: "Backtracking assignments plus the root" })).toBeVisible();
  await expect(page.getByText("a small number can match by chance")).toBeVisible();
  await expectAccessible(page);

  await page.getByLabel("Puzzle", { exact: true }).selectOption("16x16");
  await page.getByLabel("Your number").fill("1,000,000,000,000");
  await button(page, "Find").click();
  await button(page, "Stop").click();
  await expect(page.getByText(/Stopped after \d+ of/)).toBeVisible();
});

for (const [colorScheme, width, height] of [
  ["light", 1366, 650],
  ["dark", 390, 664],
] as const) {
  test(`the checker is accessible and fits, in ${colorScheme} at ${width} px`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height });
    await page.goto(distUrl("check.html"));
    await page.getByText("What should my program print?").click();
    await page.getByLabel("Language").selectOption("C++");
    await expect(page.getByLabel("Lines to copy")).toHaveValue(/std::cout << "assign " << row/);
    await expectAccessible(page);
    await expectNoSidewaysScroll(page);
    await button(page, "Show an example").click();
    await expect(page.getByText("undoing an assignment puts back all that it pruned")).toBeVisible();
    await expectAccessible(page);
    await expectNoSidewaysScroll(page);
  });
}

test("the lines to copy print steps that the checker reads", async () => {
  const printed = (program, names) => {
    const lines = [];
    const all = { ...names, console: { log: (line) => lines.push(line) } };
    new Function(...Object.keys(all), snippet("JavaScript", program, true))(...Object.values(all));
    return lines.join("\n");
  };
  const problem = Problem.example("4x4");
  const search = await check(problem, printed("search", { row: 0, col: 0, value: 1, found: false }), PLAIN);
  expect(search.reading).toMatchObject({ steps: 3, skipped: 0, naming: "row-column-0" });
  const arc = { xi: [0, 0], xj: [0, 3], removed: new Set([2]), consistent: true };
  expect(await check(problem, printed("ac3", arc), { algorithm: "ac3" })).toMatchObject({ line: 2, fault: "ending" });
});

test("the API gives the command's verdicts, and can be stopped", async () => {
  const problem = Problem.example("8-queens");
  const right = logOf(problem, FORWARD);
  for (const log of [right, right.replace("assign Q3 5", "assign Q3 6")]) {
    const file = test.info().outputPath("steps.log");
    writeFileSync(file, log);
    const flags = Object.entries(FORWARD).flatMap(([name, value]) => [`--${name}`, value]);
    const native = JSON.parse(arcstep(["check", "8-queens", file, "--json", ...flags]));
    expect({ ...(await check(problem, log, FORWARD)), log: file }).toEqual(native);
    expect(native.verdict).toBe(log === right ? "right" : "wrong");
  }
  expect((await identify(problem, right)).fits[0]).toEqual({ title: "Forward checking", options: FORWARD });
  expect(await explainCount(Problem.example("4-queens"), 26)).toContainEqual(
    expect.objectContaining({ options: PLAIN, counter: "tried" }),
  );
  await expect(check(problem, right, { signal: AbortSignal.abort() })).rejects.toThrow("aborted");
  await expect(check(problem, right, { algorithm: "min-conflicts" })).rejects.toThrow("no rules for algorithm");
  await expect(check(problem, right, { naming: "cells" })).rejects.toThrow("naming must be one of");
});
