import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { arcstep } from "./host";
import { button, distUrl, expect, expectAccessible, expectNoSidewaysScroll, test } from "./support";

const finished = (page: Page) => expect(page.getByRole("status")).toHaveText("Finished", { timeout: 150_000 });

test("an experiment gives the command's table, and a run opens in the player", async ({ page }) => {
  await page.goto(`${distUrl("search-compare.html")}#experiment=cities&largest=8`);
  await finished(page);
  await page.getByLabel("Measure").selectOption("expanded");
  await page.reload();
  await finished(page);
  await expect(page.getByRole("img", { name: "expanded by cities" })).toContainText("spanning");
  const saving = page.waitForEvent("download");
  await button(page, "Markdown").click();
  const words = "search-compare cities --largest 8 --measure expanded --format markdown".split(" ");
  expect(await readFile(await (await saving).path(), "utf8")).toBe(arcstep(words));
  await page.getByRole("link", { name: "nearest city" }).click();
  await expect(page.locator("arcstep-search")).toHaveAttribute("puzzle", "tour-8-0");
  await expect(page.locator("arcstep-search")).toHaveAttribute("heuristic", "nearest");
});

test("a bad address names its cause, and the menu still works on a phone", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto(`${distUrl("search-compare.html")}#experiment=depth&largest=7`);
  await expect(page.getByRole("alert")).toContainText("largest must be one of 2, 4, 6");
  await page.getByLabel("Experiment").selectOption("memory");
  await finished(page);
  await expect(page.getByRole("img", { name: "paths held" })).toContainText("IDA*");
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);
});
