// The player's colors in somebody else's page, and in a browser that is too old for them.
import { readFileSync } from "node:fs";
import { expect, test } from "./support";

const SCRIPT = readFileSync("dist/arcstep.js", "utf8");
const PAGE = '<div id="cell"><arcstep-player puzzle="4x4" theme="light"></arcstep-player></div>';

test("a board that was hidden while the theme changed comes back in the new one", async ({ page }) => {
  await page.setContent(PAGE);
  await page.addScriptTag({ content: SCRIPT });
  const isDark = () =>
    page.locator("canvas").evaluate((canvas) => canvas.getContext("2d").getImageData(1, 1, 1, 1).data[0] < 99);
  const change = (style: string, dark: boolean) =>
    page.evaluate(
      async ([style, dark]) => {
        document.getElementById("cell").style.cssText = `${style}; --arcstep-paper: ${dark ? "#111" : "#fff"}`;
        for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
      },
      [style, dark],
    );
  await expect.poll(isDark).toBe(false);
  for (const [round, hidden] of ["content-visibility: hidden", "display: none", "visibility: hidden"].entries()) {
    const dark = round % 2 === 0;
    await change(hidden, !dark);
    await change(hidden, dark);
    await change("", dark);
    await expect.poll(isDark, hidden).toBe(dark);
  }
  // JupyterLab hides its page while it changes the theme, and shows it again before any observer hears of that.
  await page.locator("#cell").evaluate((cell) => {
    cell.style.cssText = "display: none";
    cell.getBoundingClientRect();
    cell.style.cssText = "";
  });
  await expect.poll(isDark).toBe(false);
});

test("a browser with no light-dark() is told so, and keeps light menus", async ({ page }) => {
  const frame = () =>
    page
      .locator(".frame")
      .evaluate((frame) => [getComputedStyle(frame, "::before").content, getComputedStyle(frame).colorScheme]);
  await page.setContent(PAGE.replace("light", "dark"));
  await page.addScriptTag({ content: SCRIPT });
  expect(await frame()).toEqual(["none", "dark"]);
  await page.reload();
  await page.setContent(PAGE.replace("light", "dark"));
  await page.addScriptTag({ content: SCRIPT.replaceAll("light-dark(", "unknown-function(") });
  expect(await frame()).toEqual([expect.stringContaining("Safari 17.5"), "light"]);
});
