// Pictures that could mislead, held against the engine's state.
import type { Page } from "@playwright/test";
import { expect, openApp, openTab, stepTo, test } from "./support";

/** Notes what each picture writes on the canvas, and whether it has a dashed line in the color of arcs. */
async function watchCanvas(page: Page) {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.addInitScript(() => {
    const spy = (name, note) => {
      const real = CanvasRenderingContext2D.prototype[name];
      CanvasRenderingContext2D.prototype[name] = function (...given) {
        note(this, ...given);
        return real.apply(this, given);
      };
    };
    spy("setTransform", () => {
      window.drawn = { texts: [], dashed: [] };
    });
    spy("fillText", (_, text, x, y) => window.drawn.texts.push({ text, x, y }));
    spy("stroke", (context) => context.getLineDash().length && window.drawn.dashed.push(context.strokeStyle));
  });
  return () => page.evaluate(() => window.drawn);
}

test("arcs are drawn as waiting only while the queue has some", async ({ page }) => {
  const drawn = await watchCanvas(page);
  for (const inference of ["fc", "mac"]) {
    await openApp(page, { puzzle: "chain", inference, "step-size": "arc" });
    await openTab(page, "Queue");
    await stepTo(page, "arc");
    const { dashed: waiting } = await drawn();
    await stepTo(page, "propagated");
    await expect(page.getByRole("tabpanel")).toContainText("No arc is waiting");
    const blue = await page
      .locator(".probe")
      .nth(5)
      .evaluate((probe) => getComputedStyle(probe).color);
    const hex = `#${blue
      .match(/\d+/g)
      .map((channel) => Number(channel).toString(16).padStart(2, "0"))
      .join("")}`;
    if (inference === "mac") expect(waiting).toContain(hex);
    expect((await drawn()).dashed).not.toContain(hex);
  }
});

test("a number on a chessboard always counts conflicts, and says so", async ({ page }) => {
  const drawn = await watchCanvas(page);
  const onSquares = async () => {
    const [left, top] = await page.locator("#v0").evaluate((column) => [column.offsetLeft, column.offsetTop]);
    return (await drawn()).texts.filter(({ x, y }) => x > left && y > top);
  };
  await openApp(page, { puzzle: "8-queens", inference: "fc" });
  await stepTo(page, "propagated");
  expect(await onSquares()).toEqual([]);
  await openApp(page, { puzzle: "8-queens", algorithm: "min-conflicts", seed: "1" });
  await stepTo(page, "repair");
  expect(await onSquares()).toHaveLength(8);
  expect((await drawn()).texts.map(({ text }) => text)).toContain("conflicts on each square");
});
