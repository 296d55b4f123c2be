import type { Page } from "@playwright/test";
import { SITE, serve } from "./host";
import { button, choose, distUrl, expect, expectAccessible, expectNoSidewaysScroll, openApp, test } from "./support";

const written = (page: Page) => expect(page.locator("#sheets")).toHaveAttribute("aria-busy", "false");

test("a sheet of one run has the questions of the exercise, and only the key has answers", async ({ page }) => {
  await openApp(page, { puzzle: "schedule", mode: "practice", exercise: "ada", questions: "4" });
  const address = await page.getByRole("link", { name: "Worksheet" }).getAttribute("href");
  const [prompts, reasons] = [[], []];
  for (const onward of ["Next", "Next", "Next", "Summary"]) {
    prompts.push(await page.locator(".prompt").innerText());
    await button(page, "Hint").click();
    await button(page, "Show answer").click();
    reasons.push((await page.locator(".verdict p").innerText()).replace("The answer.", "").trim());
    await button(page, onward).click();
  }
  await page.goto(address);
  await page.getByLabel("Independent questions").uncheck();
  await expect(page.locator(".prompt")).toHaveText(prompts);
  await expect(page.locator(".sheet header")).toContainText("Algebra < Calculus");
  for (const reason of reasons) await expect(page.locator("#sheets")).not.toContainText(reason);
  await expectAccessible(page);
  await page.getByLabel("Answer key").check();
  await expect(page.locator(".key li > div")).toContainText(reasons);
});

test("Share offers an exercise on paper too", async ({ page }) => {
  await openApp(page, { puzzle: "schedule" });
  await button(page, "Share").click();
  await page.getByRole("radio", { name: "Exercise" }).check();
  await page.goto(await page.getByRole("dialog").getByRole("link", { name: "Worksheet" }).getAttribute("href"));
  await expect(page.locator(".sheet header").first()).toContainText("Algebra < Calculus");
});

test("the menu leads to independent questions with large figures, which a reload and the key keep", async ({
  page,
}) => {
  await openApp(page, { puzzle: "schedule", inference: "fc" });
  const opened = page.context().waitForEvent("page");
  await choose(page, "Make a worksheet");
  const sheet = await opened;
  await written(sheet);
  await sheet.getByLabel("Class list").fill("Ada");
  await expect(sheet.locator(".sheet header")).toContainText(/exercise Ada.*a run of its own.*Algebra < Calculus/s);
  await expect(sheet.locator(".prompt")).toHaveCount(7);
  const prompts = await sheet.locator(".prompt").allInnerTexts();
  const millimeters = ((await sheet.locator(".sheet img").first().boundingBox()).width / 96) * 25.4;
  expect(millimeters).toBeGreaterThan(100);
  await expectAccessible(sheet);
  await sheet.reload();
  await sheet.getByLabel("Answer key").check();
  await expect(sheet.locator(".key .prompt")).toHaveText(prompts);

  await sheet.getByRole("combobox", { name: "Puzzle" }).selectOption("Evil");
  await sheet.getByRole("combobox", { name: "Algorithm" }).selectOption("Min-conflicts");
  await expect(sheet.locator(".sheet header")).toContainText("Evil · Min-conflicts. Each question has a board");
});

test("what is entered while the script is still on its way is kept", async ({ page }) => {
  const requests = await serve(page);
  const held = new Promise((resolve) => page.route("**/worksheet.js", resolve));
  await page.goto(`${SITE}worksheet.html#puzzle=schedule&exercise=17&questions=5`, { waitUntil: "commit" });
  await page.getByLabel("Class list").fill("Ada\nBo");
  await page.getByLabel("Independent questions").check();
  await page.getByRole("spinbutton", { name: "Questions" }).fill("2");
  await button(page, "Print").click();
  await (await held).fallback();
  await expect(page.locator(".sheet h2 bdi")).toHaveText(["Ada", "Bo"]);
  await expect(page.locator(".sheet header").first()).toContainText("a run of its own");
  await expect(page.locator(".prompt")).toHaveCount(4);
  expect(requests.join()).not.toContain("Ada");
});

test("a class list outlives a reload, stays out of the address, and gives way to another link", async ({ page }) => {
  const names = page.locator(".sheet h2 bdi");
  await page.goto(`${distUrl("worksheet.html")}#puzzle=schedule&questions=1`);
  await page.getByLabel("Class list").fill("Ada\nGrace Hopper");
  await expect(names).toHaveText(["Ada", "Grace Hopper"]);
  expect(page.url()).not.toContain("Hopper");
  await page.reload();
  await expect(names).toHaveText(["Ada", "Grace Hopper"]);
  await page.goto(`${distUrl("worksheet.html")}#puzzle=schedule&questions=1&exercise=17`);
  await expect(names).toHaveText(["17"]);
  await page.goBack();
  await expect(names).toHaveText(["Ada", "Grace Hopper"]);
});

test("a problem that has too few independent questions says so", async ({ page }) => {
  const puzzle = encodeURIComponent("var A, B in 1..2\nA < B");
  await page.goto(`${distUrl("worksheet.html")}#sheet=independent&algorithm=ac3&puzzle=${puzzle}`);
  await expect(page.getByRole("status")).toContainText(/only \d independent question/);
});

test("each line gets a sheet of its own that starts a page, and names stay text", async ({ page }) => {
  await page.goto(`${distUrl("worksheet.html")}#puzzle=evil&questions=2`);
  await page.getByLabel("Class list").fill("Ada\n\n<b>Bo</b>\nAda\n17");
  await expect(page.locator(".sheet h2 bdi")).toHaveText(["Ada", "<b>Bo</b>", "17"]);
  const positions = await page
    .locator(".sheet li[data-position]")
    .evaluateAll((items) => items.map((item) => item.dataset.position));
  expect(new Set(positions).size).toBeGreaterThan(3);
  const pdf = (await page.pdf({ format: "A4" })).toString("latin1");
  expect(pdf.match(/\/Type \/Page\b/g)).toHaveLength(3);
  await page.setViewportSize({ width: 360, height: 740 });
  await page.emulateMedia({ colorScheme: "dark" });
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);
});

test("what cannot be printed is refused with its cause", async ({ page }) => {
  for (const [link, cause] of [
    ["puzzle=triangle&algorithm=ac3", "no decision worth asking about"],
    ["puzzle=nosuch", "not a built-in puzzle"],
    ["inference=ac", "inference must be one of"],
    ["sheet=secret", "sheet must be independent or run"],
    ["v=1&sum=0&puzzle=evil", "damaged"],
  ]) {
    await page.goto(`${distUrl("worksheet.html")}#${link}`);
    await expect(page.getByRole("alert")).toContainText(cause);
    await written(page);
    await expect(page.locator(".sheet")).toHaveCount(0);
  }
});
