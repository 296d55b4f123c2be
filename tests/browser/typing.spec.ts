// The editor of typed problems.
import { button, choose, expect, expectAccessible, expectNoSidewaysScroll, openApp, stateOf, test } from "./support";

const TEXT = { name: "The problem as text" };

test("from a Sudoku, the menu leads to an editor that redraws with each key", async ({ page }) => {
  await openApp(page);
  await page.locator("#puzzle").selectOption({ label: "Type your own…" });
  const box = page.getByRole("textbox", TEXT);
  await expect(box).toBeFocused();
  await box.fill("var X, Y in 1..2\n");
  await expect(page.getByRole("gridcell")).toHaveCount(2);
  // None of these keys is taken for a shortcut.
  await page.keyboard.type("var fh in {k, p}\nX + 1 = Y");
  await expect(page.locator("#mistake")).toContainText("3 variables and 2 arcs.");
  await button(page, "Done").click();
  await button(page, "Finish").click();
  await expect.poll(async () => (await stateOf(page)).domains).toEqual([[1], [2], ["k"]]);
  expect(await page.locator("optgroup[label=Yours] option").count()).toBeLessThan(3);
});

test("a mistake is marked at its place, and the last good picture stays", async ({ page }) => {
  await openApp(page, { puzzle: "chain" });
  await choose(page, "Edit");
  const box = page.getByRole("textbox", TEXT);
  await box.fill("# <b>😀</b>\nvar 𝑎, Bob in 1..3\n𝑎 < Bobb");
  await expect(page.locator("#mistake")).toContainText('line 3, column 5: unknown name "Bobb"');
  await expect(page.locator(".source mark")).toHaveText("Bobb");
  await expect(page.locator(".source b")).toHaveCount(0);
  await expect(page.getByRole("gridcell")).toHaveCount(3);
  await expectAccessible(page);
  await button(page, "line 3, column 5").click();
  await page.keyboard.type("Bob");
  await expect(page.getByRole("gridcell")).toHaveCount(2);
  await box.fill("");
  await expect(page.locator("#mistake")).toContainText("var A, B in 1..4");
});

test("a text with a mistake outlives Done, another puzzle and a reload", async ({ page }) => {
  await page.setViewportSize({ width: 340, height: 640 });
  await openApp(page, { puzzle: "chain" });
  const [box, text] = [page.getByRole("textbox", TEXT), "var A, B, C in 1..9\nA + B = D"];
  await choose(page, "Edit");
  await box.fill(text);
  await button(page, "Done").click();
  await expect(page.locator(".narration")).toContainText("Your text has a mistake");
  await page.locator("#puzzle").selectOption("4-queens");
  await choose(page, "Edit");
  await expect(box).toHaveValue("queens 4\n");
  await page.locator("#puzzle").selectOption("chain");
  await expect(box).toHaveValue(text);
  await expect(page).toHaveURL(/puzzle=chain/);
  await page.reload();
  await choose(page, "Edit");
  await expect(box).toHaveValue(text);
  await expect(page.locator("#mistake")).toContainText('unknown name "D"');
  await expectNoSidewaysScroll(page);
});

test("the editor scrolls to the line being typed", async ({ page }) => {
  await openApp(page, { puzzle: "chain" });
  await choose(page, "Edit");
  await page.keyboard.press("Control+End");
  await page.keyboard.type(`${"\n".repeat(30)}?`);
  await expect(page.locator(".source mark")).toBeInViewport();
  expect(await page.getByRole("textbox", TEXT).evaluate((box) => box.scrollTop)).toBe(0);
});

test("moved nodes keep their places through an edit", async ({ page }) => {
  await openApp(page, { puzzle: "chain", layout: "B:50,50" });
  await choose(page, "Edit");
  const middle = async (variable: number) => {
    const { x, width } = await page.locator(`#v${variable}`).boundingBox();
    return x + width / 2;
  };
  await page.getByRole("textbox", TEXT).fill("var Z, A, B, C in 1..4");
  await expect(page.getByRole("gridcell")).toHaveCount(4);
  const canvas = await page.locator(".board canvas").boundingBox();
  expect(await middle(2)).toBeCloseTo(canvas.x + canvas.width / 2, 0);
});
