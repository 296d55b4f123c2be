// Presenting: type for the back row, controls that hide, and a clicker.
import type { Page } from "@playwright/test";
import { expectPosition, positionOf } from "./host";
import { openSearch } from "./search";
import { button, choose, distUrl, expect, expectAccessible, openApp, test } from "./support";

test.use({ viewport: { width: 1280, height: 720 } });

const FOUR = "var A, B, C, D in 1..4\nA < B\nB < C\nC != D\nA + D = 5";

/** Keeps each text of the latest picture, with its size on the screen. */
function watchCanvas() {
  const context = CanvasRenderingContext2D.prototype;
  const { fillText, clearRect } = context;
  context.clearRect = function (...area) {
    window.drawn = [];
    clearRect.apply(this, area);
  };
  context.fillText = function (text, ...at) {
    const scale = (this.getTransform().a * this.canvas.getBoundingClientRect().width) / this.canvas.width;
    window.drawn.push({ text, size: Number.parseFloat(/[\d.]+px/.exec(this.font)[0]) * scale });
    fillText.call(this, text, ...at);
  };
}

const textsOf = (page: Page) =>
  page.locator(".frame").evaluate((frame) => {
    const written = [...frame.querySelectorAll("*")].flatMap((element) => {
      const text = [...element.childNodes].map((node) => (node.nodeType === 3 ? node.nodeValue.trim() : "")).join("");
      if (!text || !element.checkVisibility() || element.closest(".unseen, option")) return [];
      const size = Number.parseFloat(getComputedStyle(element).fontSize) * (element.getScreenCTM?.().a ?? 1);
      return [{ text, size, sentence: element.matches(".narration .text") }];
    });
    return { written, drawn: window.drawn ?? [] };
  });

async function tooSmall(page: Page) {
  const { written, drawn } = await textsOf(page);
  return [...written, ...drawn].filter(({ size }) => size < 18);
}

test("no text is under 18 px, the sentence has 28, and the values of four variables have 32", async ({ page }) => {
  await page.addInitScript(watchCanvas);
  for (const attributes of [
    { puzzle: "evil", position: "30733" },
    { puzzle: "12x12", position: "900" },
    { puzzle: "australia", inference: "fc", position: "25" },
    { puzzle: "8-queens", algorithm: "min-conflicts", position: "12" },
    { puzzle: "two-two-four", position: "700" },
    { puzzle: "schedule", algorithm: "ac3", position: "70" },
    { puzzle: "crossword", position: "60" },
    { puzzle: FOUR, algorithm: "ac3", position: "9" },
  ]) {
    await page.goto("about:blank");
    await page.goto(`${distUrl("index.html")}#${new URLSearchParams({ ...attributes, present: "" })}`);
    await expectPosition(page.locator("arcstep-player"), Number(attributes.position));
    await expect.poll(async () => (await textsOf(page)).drawn.length).toBeGreaterThan(8);
    for (const tab of await page.getByRole("tab").all()) {
      await tab.dispatchEvent("click");
      await expect(tab).toHaveAttribute("aria-selected", "true");
      // A table takes room from the picture, which is then drawn anew.
      await expect.poll(() => tooSmall(page)).toEqual([]);
      const { written } = await textsOf(page);
      expect(written.find(({ sentence }) => sentence).size).toBeGreaterThanOrEqual(28);
    }
    await expect(page.locator(".tabs, .side > .code")).toHaveCount(1);
    await expect(page.locator(".board")).toBeInViewport({ ratio: 1 });
  }
  const values = (await textsOf(page)).drawn.filter(({ text }) => /^\d$/.test(text));
  expect(values).toHaveLength(16);
  expect(Math.min(...values.map(({ size }) => size))).toBeGreaterThanOrEqual(32);
});

test("no text of a search is under 18 px", async ({ page }) => {
  await page.addInitScript(watchCanvas);
  for (const puzzle of ["romania", "letters", "marsh", "8-puzzle-8", "15-puzzle", "tour-10"]) {
    await expectPosition(await openSearch(page, { puzzle, position: "20", present: "" }), 20);
    await expect.poll(async () => (await textsOf(page)).drawn.length).toBeGreaterThan(8);
    expect(await tooSmall(page)).toEqual([]);
  }
});

test("the table of a lecture's example is seen whole, with its queue", async ({ page }) => {
  for (const [attributes, last] of [
    [{ puzzle: FOUR, algorithm: "ac3", position: "30" }, "queue"],
    [{ puzzle: "australia", inference: "fc", position: "50" }, "T"],
    [{ puzzle: "schedule", algorithm: "ac3", position: "70" }, "Music"],
  ]) {
    await openApp(page, { ...attributes, present: "", panel: "table" });
    await expect(page.getByRole("columnheader").last()).toHaveText(last);
    expect(await page.locator(".run-table").evaluate((table) => table.scrollWidth - table.clientWidth)).toBe(0);
  }
  await expect(page.locator(".table-queue")).toBeInViewport({ ratio: 1 });
  await expect(page.locator(".table-queue")).toContainText("queue (Biology, Physics) (Biology, Genetics)");
});

test("beside the table, four variables keep their large values and their domains on one line", async ({ page }) => {
  await page.addInitScript(watchCanvas);
  await openApp(page, { puzzle: FOUR, algorithm: "ac3", position: "9", present: "", panel: "table" });
  const domain = page.getByRole("cell", { name: "1 2 3 4" }).first().locator("span");
  expect(new Set(await domain.evaluateAll((values) => values.map(({ offsetTop }) => offsetTop))).size).toBe(1);
  const sizes = async () => (await textsOf(page)).drawn.filter(({ text }) => /^\d$/.test(text)).map(({ size }) => size);
  await expect.poll(async () => (await sizes()).filter((size) => size >= 32).length).toBe(16);
});

test("the menu starts it, a clicker drives it, the pointer wakes its controls, and a reload keeps it", async ({
  page,
}) => {
  const player = await openApp(page, { puzzle: "chain", algorithm: "ac3" });
  const controls = page.locator(".controls");
  await choose(page, "Present");
  await expect.poll(() => player.evaluate((player) => player.matches(":fullscreen"))).toBe(true);
  await expect(page.locator(".toolbar")).toBeHidden();
  await page.mouse.move(400, 300);
  await expect(controls).toHaveCSS("opacity", "1");
  await button(page, "Step").click();
  const first = await positionOf(player);
  await page.keyboard.press("PageDown");
  await expect.poll(() => positionOf(player)).toBeGreaterThan(first);
  await page.keyboard.press("PageUp");
  await expectPosition(player, first);
  await expect(controls).toHaveCSS("opacity", "0");

  await page.mouse.move(410, 300);
  await page.getByRole("checkbox", { name: "Panel" }).uncheck();
  await expect(page.getByRole("tabpanel")).toBeHidden();
  await expect(page).toHaveURL(/present=bare/);
  await page.reload();
  await expect(page.locator(".frame")).toHaveAttribute("data-present", "bare");
  await page.keyboard.press("Tab");
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(page.locator(".toolbar")).toBeVisible();
});

test("a click lands on the cell under it, though the picture is magnified", async ({ page }) => {
  await openApp(page, { present: "" });
  await expect(page.locator(".canvas")).not.toHaveCSS("transform", "none");
  await expect(async () => {
    const { x, y, width, height } = await page.locator("#v70").boundingBox();
    expect(x).toBeGreaterThan(500);
    await page.mouse.click(x + width / 2, y + height / 2);
  }).toPass();
  await expect(page.locator(".grid")).toHaveAttribute("aria-activedescendant", "v70");
});
