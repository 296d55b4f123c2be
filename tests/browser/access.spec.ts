// The app for keyboards, screen readers, phones and projectors.
import {
  button,
  choose,
  clickVariable,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  openApp,
  openTab,
  stateOf,
  stepTo,
  test,
} from "./support";

for (const [colorScheme, width, height] of [
  ["light", 1366, 768],
  ["dark", 1366, 768],
  ["light", 360, 740],
] as const) {
  test(`every view is accessible and fits, in ${colorScheme} at ${width} px`, async ({ page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height });
    const check = async () => {
      await expectAccessible(page);
      await expectNoSidewaysScroll(page);
    };
    await openApp(page, { position: "30000" });
    await check();
    await page.getByLabel("Detail").selectOption("check");
    await stepTo(page, "check");
    await check();
    await page.locator("#v0").scrollIntoViewIfNeeded();
    await clickVariable(page, 0);
    await check();
    await button(page, "Finish").click();
    await page.getByRole("tab", { name: "History" }).click();
    await check();
    await openTab(page, "Counters");
    for (const menu of ["More", "Speed and skipping"]) {
      await button(page, menu).click();
      await check();
      await page.keyboard.press("Escape");
    }
    for (const opener of ["Customize", "Legend and keys", "Paste", "Edit"]) {
      await choose(page, opener);
      await check();
      await page.keyboard.press("Escape");
    }
  });
}

test("keys and a clicker drive the run from the first moment", async ({ page }) => {
  await openApp(page);
  const after = async (key) => {
    await page.keyboard.press(key);
    await expect(button(page, "Stop")).toBeHidden();
    return stateOf(page);
  };
  expect((await after("PageDown")).event.kind).toBe("propagated");
  expect((await after("ArrowRight")).event.kind).toBe("select");
  expect((await after("PageUp")).event.kind).toBe("propagated");
  expect((await after("b")).event.kind).toBe("undo");
  expect((await after("Shift+G")).event).toMatchObject({ kind: "select", guess: true });
  expect((await after("]")).moment["step-size"]).toBe("prune");
  expect((await after("End")).status).toBe("solved");
  expect((await after("Home")).position).toBe(0);
  await page.getByLabel("Detail").focus();
  expect((await after("PageDown")).event.kind).toBe("prune");
  await page.getByRole("grid").focus();
  await page.keyboard.press("Space");
  await expect(button(page, "Pause")).toBeVisible();
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog")).toContainText("Page Down");
});

test("the board is a grid that says how each cell stands, and why is asked by keyboard", async ({ page }) => {
  await openApp(page);
  await stepTo(page, "propagated");
  await expect(page.getByRole("grid").getByRole("row")).toHaveCount(9);
  await expect(page.getByRole("gridcell").nth(1)).toHaveAccessibleName("r1c2 = 2, a given");
  await page.getByRole("grid").focus();
  for (const key of ["ArrowDown", "ArrowDown", "ArrowRight"]) await page.keyboard.press(key);
  await expect(page.getByRole("gridcell", { selected: true })).toHaveAccessibleName("r2c2 has the domain {1, 4, 5, 6}");
  await page.keyboard.press("Enter");
  await expect(button(page, "Why is 2 gone from r2c2?")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(page.locator(".chain")).toContainText("r1c2 = 2 is a given.");
});

test("steps are announced, but play does not flood", async ({ page }) => {
  const player = await openApp(page, { speed: "60" });
  await button(page, "Step").click();
  await expect(page.locator(".unseen[role=status]")).toContainText("Before the search, AC-3 on all arcs removed");
  const { announcements, seconds } = await player.evaluate(async (player) => {
    let announcements = 0;
    const start = performance.now();
    const status = player.shadowRoot.querySelector(".unseen[role=status]");
    new MutationObserver(() => announcements++).observe(status, {
      characterData: true,
      childList: true,
      subtree: true,
    });
    player.play();
    await new Promise((done) => player.addEventListener("arcstep-finish", done));
    return { announcements, seconds: (performance.now() - start) / 1000 };
  });
  expect(announcements).toBeLessThanOrEqual(2 + seconds / 5);
});

test("the theme switches the page and the canvas, and full screen fills the screen", async ({ page }) => {
  const player = await openApp(page);
  const corner = () =>
    page.locator("canvas").evaluate((canvas) => canvas.getContext("2d").getImageData(1, 1, 1, 1).data.join());
  await expect.poll(corner).toBe("255,255,255,255");
  await choose(page, "Light or dark");
  await expect.poll(corner).toBe("21,24,28,255");
  await expect(page.locator("html")).toHaveCSS("background-color", "rgb(21, 24, 28)");
  await choose(page, "Full screen");
  await expect.poll(() => player.evaluate((player) => player.matches(":fullscreen"))).toBe(true);
  await expect(page.locator(".controls")).toBeInViewport({ ratio: 1 });
});
