// The chapter on search. Each fact in its text is a <data> element that names a problem, a method and a figure.
import type { Page } from "@playwright/test";
import { distUrl, expect, expectAccessible, expectNoSidewaysScroll, test } from "./support";

const { Problem, Run } = await (await import(distUrl("arcstep-search.mjs"))).load();

const METHODS = { reopening: { repeats: "cheaper" }, misplaced: { heuristic: "misplaced" } };

async function open(page: Page) {
  await page.goto(distUrl("search-learn.html"));
  await page.locator("arcstep-search").evaluateAll((all) => Promise.all(all.map(({ ready }) => ready)));
}

function fact(name: string) {
  const [problem, method, figure] = name.split(" ");
  const run = new Run(Problem.example(problem), METHODS[method] ?? { algorithm: method });
  run.finish();
  return { ...run.stats, ...run.solution }[figure].toLocaleString("en-US");
}

test("every number in the chapter is the engine's, and each part has a figure and a question", async ({ page }) => {
  await open(page);
  const stated = await page.locator("data").evaluateAll((all) => all.map((data) => [data.value, data.textContent]));
  expect(stated.length).toBeGreaterThan(15);
  expect(stated).toEqual(stated.map(([name]) => [name, fact(name)]));
  const parts = await page.locator("main > section").all();
  expect(parts).toHaveLength(7);
  for (const part of parts) {
    await expect(part.locator("figure .narration .text")).not.toBeEmpty();
    await part.getByRole("button", { name: "Hint" }).click();
    await part.getByRole("button", { name: "Show answer" }).click();
    await expect(part.locator(".verdict")).toContainText("The answer.");
  }
  await expect(page.locator("#roads .narration")).toContainText("Bucharest (450) joins");
  await expect(page.locator("#late .narration")).toContainText("That loses a cheaper path");
});

test("the chapter on search passes axe on a phone", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open(page);
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);
});
