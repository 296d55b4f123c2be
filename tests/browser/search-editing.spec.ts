import { costOf, openSearch, paste, pointAt, problems, puzzleOf, searchIn } from "./search";
import { button, choose, expect, expectAccessible, test } from "./support";

const state = (page) => page.locator("#mistake");

test("a wall is drawn in one stroke, the path goes round it at once, and Undo takes it back", async ({ page }) => {
  await openSearch(page);
  await problems(page).selectOption({ label: "Your own grid…" });
  await expect.poll(() => costOf(page)).toBe(10);
  await page.mouse.move(...(await pointAt(page, 0.51, 0.3)));
  await page.mouse.down();
  await page.mouse.move(...(await pointAt(page, 0.51, 0.72)), { steps: 3 });
  await expect.poll(() => costOf(page)).toBeGreaterThan(10);
  await page.mouse.up();
  expect(await puzzleOf(page)).toMatch(/(\.{7}#\.{7}\n){2}\.\.S\.{4}#\.{4}G/);
  await expectAccessible(page);
  await button(page, "Undo").click();
  expect(await puzzleOf(page)).not.toContain("#");
});

test("walls, costs, the start and the goal are set by keyboard", async ({ page }) => {
  await openSearch(page, { puzzle: "S..\n...\n..G" });
  await button(page, "Edit").click();
  const keys = "Down Right w Shift+Down Right 7 Up g Left Left Down s";
  for (const key of keys.split(" ")) await page.keyboard.press(key.replace(/Up|Down|Left|Right/, "Arrow$&"));
  expect(await puzzleOf(page)).toBe(".#G\nS#7\n...\n");
  await expect(state(page)).toContainText("cost 11");

  await problems(page).selectOption("letters");
  await page.getByRole("application").focus();
  for (const key of ["ArrowDown", "Shift+ArrowRight"]) await page.keyboard.press(key);
  expect(await puzzleOf(page)).toContain("| f   s | h |");
  await button(page, "Done").click();
  expect(await searchIn(page).evaluate(({ position }) => position)).toBe(0);
});

test("a typed graph follows each key, and a mistake loses nothing", async ({ page }) => {
  await openSearch(page);
  await problems(page).selectOption({ label: "Your own graph…" });
  const box = page.getByLabel("The problem as text");
  await box.fill("# mine\nstart A\ngoal B\nA -> B 2\nh A = 5");
  await expect(state(page)).toContainText(/cost 2.*too high/s);
  await box.pressSequentially(", b = 1");
  await expect(state(page)).toContainText('"b" is on no edge, but "B" is.');
  await box.pressSequentially("\nB -> A -1");
  await expect(state(page)).toContainText(/line 6.*negative/);
  await page.reload();
  await button(page, "Edit").click();
  await expect(box).toHaveValue(/^# mine.*B -> A -1$/s);
});

test("tiles slide and swap, and cities come and go", async ({ page }) => {
  await openSearch(page, { puzzle: "1 2\n3 _" });
  await button(page, "Edit").click();
  await page.mouse.click(...(await pointAt(page, 0.45, 0.35)));
  expect(await puzzleOf(page)).toBe("1 _\n3 2\n");
  await button(page, "Swap").click();
  for (const down of [0.35, 0.65]) await page.mouse.click(...(await pointAt(page, 0.2, down)));
  await expect(state(page)).toContainText("wrong parity");

  await problems(page).selectOption({ label: "Your own tour…" });
  await page.mouse.click(...(await pointAt(page, 0.5, 0.5)));
  await expect(state(page)).toContainText(/Found a tour.*E/);
  await button(page, "Remove").click();
  await page.mouse.click(...(await pointAt(page, 0.5, 0.5)));
  expect(await puzzleOf(page)).toMatch(/^4\n/);
});

test("a pasted file opens, or gets a question, or is asked for its start and goal", async ({ page }) => {
  await openSearch(page);
  await paste(page, "%%%%%\n%P .%\n%%%%%");
  await expect(page.getByRole("application")).toHaveAccessibleName(/grid of 3 rows and 5 columns/);

  await paste(page, "A 0 0\nB 3 4\nC 3 0");
  await button(page, "A tour").click();
  await button(page, "Load").click();
  await button(page, "Finish").click();
  await expect.poll(() => costOf(page)).toBe(12);

  await choose(page, "Paste or open");
  await page.getByLabel("The problem as text").fill("Ulm Bonn 4\nBonn Kiel 5\nEND OF INPUT");
  await expect(state(page)).toContainText("no start");
  await page.getByLabel("Start", { exact: true }).fill("Kiel");
  await page.getByLabel("Goal", { exact: true }).fill("Ulm");
  await expectAccessible(page);
  await button(page, "Load").click();
  await page.reload();
  await button(page, "Finish").click();
  await expect.poll(() => costOf(page)).toBe(9);
});

test("of several files that are dropped, the first is read and the others are named", async ({ page }) => {
  await openSearch(page);
  await page.locator(".frame").evaluate((frame) => {
    const dataTransfer = new DataTransfer();
    for (const name of ["one.txt", "two.txt"]) dataTransfer.items.add(new File(["S.G"], name));
    frame.dispatchEvent(new DragEvent("drop", { dataTransfer, cancelable: true }));
  });
  await expect(page.getByRole("dialog")).toContainText("Not opened: two.txt");
  await button(page, "Load").click();
  expect(await puzzleOf(page)).toBe("S.G");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true });

  test("a finger draws a wall, and the page does not scroll under it", async ({ page }) => {
    await openSearch(page);
    await problems(page).selectOption({ label: "Your own grid…" });
    await expect.poll(() => costOf(page)).toBe(10);
    const session = await page.context().newCDPSession(page);
    for (const [type, down] of [
      ["touchStart", 0.62],
      ["touchMove", 0.55],
      ["touchMove", 0.48],
      ["touchMove", 0.4],
    ]) {
      const [x, y] = await pointAt(page, 0.52, down);
      await session.send("Input.dispatchTouchEvent", { type, touchPoints: [{ x, y }] });
    }
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await expect.poll(() => costOf(page)).toBeGreaterThan(10);
    expect(await page.evaluate(() => scrollY)).toBe(0);
  });
});
