// Constraint graphs, the map and the chessboard.
import type { Page } from "@playwright/test";
import {
  button,
  choose,
  clickVariable,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  inkIn,
  openApp,
  stateOf,
  stepTo,
  test,
} from "./support";

const FORWARD_CHECKING = { inference: "fc", variable: "first", value: "ascending" };
const dimacs = (count: number, edges: number[][]) =>
  `p edge ${count} ${edges.length}\n${edges.map((edge) => `e ${edge.join(" ")}\n`).join("")}`;
const pairs = (count: number) =>
  Array.from({ length: count }, (_, i) => Array.from({ length: i }, (_, j) => [j + 1, i + 1])).flat();
const RING = dimacs(
  60,
  pairs(60).filter(([i, j]) => j - i === 1 || j - i === 59),
);

async function centerOf(page: Page, variable: number) {
  const { x, y, width, height } = await page.locator(`#v${variable}`).boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Clicks the arrow from tail to head, which keeps to the left of the line between them. */
async function clickArc(page: Page, tail: number, head: number) {
  const [from, to] = [await centerOf(page, tail), await centerOf(page, head)];
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const aside = 5 / Math.hypot(dx, dy);
  await page.mouse.click(from.x + dx * 0.65 + dy * aside, from.y + dy * 0.65 - dx * aside);
}

test("clicking an arc revises it, and either direction is an arc of its own", async ({ page }) => {
  await openApp(page, { puzzle: "chain", algorithm: "ac3" });
  await clickArc(page, 2, 1);
  expect((await stateOf(page)).domains).toEqual([
    [1, 2, 3, 4],
    [1, 2, 3, 4],
    [2, 3, 4],
  ]);
  await expect.poll(() => inkIn(page, 2, "prune")).toBeGreaterThan(0);
  await clickArc(page, 1, 2);
  const { domains, moment } = await stateOf(page);
  expect(domains[1]).toEqual([1, 2, 3]);
  expect(moment.choices).toMatch(/^\d+a2-1 \d+a1-2$/);
  await clickArc(page, 2, 1);
  await expect(page.locator(".narration")).toContainText("The arc (C, B) is not waiting");
});

test("with choices locked, clicking an arc changes nothing", async ({ page }) => {
  await openApp(page, { puzzle: "chain", algorithm: "ac3", locked: "choices" });
  await clickArc(page, 2, 1);
  expect((await stateOf(page)).position).toBe(0);
});

test("a dragged node stays where it is put, in a link too", async ({ page }) => {
  await openApp(page, { puzzle: "chain" });
  const [from, other] = [await centerOf(page, 1), await centerOf(page, 0)];
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x + 60, from.y + 120, { steps: 3 });
  await page.mouse.up();
  const moved = { x: expect.closeTo(from.x + 60, 0), y: expect.closeTo(from.y + 120, 0) };
  await expect.poll(() => centerOf(page, 1)).toEqual(moved);
  expect(await centerOf(page, 0)).toEqual(other);
  await expect(page.locator("[role=gridcell][aria-selected]")).toHaveCount(0);
  await expect(page).toHaveURL(/layout=B/);
  await page.reload();
  await expect.poll(() => centerOf(page, 1)).toEqual(moved);
  await button(page, "Put the nodes back").click();
  await expect.poll(() => centerOf(page, 1)).toEqual(from);
});

test("a node moves by keys, and by clicks alone", async ({ page }) => {
  await openApp(page, { puzzle: "chain" });
  const from = await centerOf(page, 1);
  await clickVariable(page, 1, 0.5, 0.1);
  await page.keyboard.press("Shift+ArrowDown");
  await expect.poll(async () => (await centerOf(page, 1)).y).toBeGreaterThan(from.y + 5);
  await button(page, "Move B").click();
  await page.mouse.click(from.x, from.y + 200);
  await expect.poll(async () => (await centerOf(page, 1)).y).toBeCloseTo(from.y + 200, -0.5);
});

test("a layout that cannot be read is named", async ({ page }) => {
  await openApp(page, { puzzle: "chain", layout: "A:10,20 B:10,200" });
  await expect(page.getByRole("alert").filter({ hasText: 'not "B:10,200"' })).toBeVisible();
});

test("zooming follows the selection, and the wheel zooms only with Ctrl", async ({ page }) => {
  await openApp(page, { puzzle: RING });
  const [before, canvas] = [await centerOf(page, 0), page.locator(".board canvas")];
  await page.mouse.move(before.x, before.y);
  const prevented = (ctrlKey: boolean) =>
    canvas.evaluate(
      (canvas, ctrlKey) =>
        !canvas.dispatchEvent(new WheelEvent("wheel", { deltaY: -100, ctrlKey, bubbles: true, cancelable: true })),
      ctrlKey,
    );
  expect(await prevented(false)).toBe(false);
  await expect(button(page, "Show the whole graph")).toBeHidden();
  expect(await prevented(true)).toBe(true);
  for (let times = 0; times < 3; times++) await button(page, "Zoom in").click();
  await page.getByRole("grid").focus();
  for (let variable = 0; variable < 6; variable++) await page.keyboard.press("ArrowRight");
  await expect(page.locator("#v5")).toHaveAttribute("aria-selected", "true");
  await expect(page.locator("#v5")).toBeInViewport();
  await expect(page.locator("#v0")).not.toBeInViewport();
  await button(page, "Show the whole graph").click();
  await expect.poll(() => centerOf(page, 0)).toEqual(before);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 340, height: 640 }, hasTouch: true, isMobile: true });

  /** Moves fingers, each from one point to another. */
  async function swipe(page: Page, ...fingers: [number, number, number, number][]) {
    const session = await page.context().newCDPSession(page);
    for (let step = 0; step <= 6; step++) {
      const touchPoints = fingers.map(([x, y, dx, dy], id) => ({ id, x: x + (dx * step) / 6, y: y + (dy * step) / 6 }));
      await session.send("Input.dispatchTouchEvent", { type: step ? "touchMove" : "touchStart", touchPoints });
    }
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  }

  test("a finger drags a node, two zoom, and one on the paper scrolls the page", async ({ page }) => {
    await openApp(page, { puzzle: "chain" });
    const top = async () => (await page.locator(".board").boundingBox()).y;
    const [start, { x, y }] = [await top(), await centerOf(page, 0)];
    await swipe(page, [x, y, 0, -120]);
    await expect.poll(async () => (await centerOf(page, 0)).y).toBeCloseTo(y - 120, -0.5);
    await swipe(page, [150, y, -50, 0], [190, y, 50, 0]);
    await button(page, "Show the whole graph").click();
    expect(await top()).toBe(start);
    await swipe(page, [170, y, 0, -120]);
    await expect.poll(top).toBeLessThan(start - 50);
  });

  test("the tools of a picture fit, and are accessible", async ({ page }) => {
    await openApp(page, { puzzle: "queens 12", graph: "", theme: "dark" });
    await expectNoSidewaysScroll(page);
    await expectAccessible(page);
  });
});

test("Australia is a map of regions, with a switch to its graph", async ({ page }) => {
  await openApp(page, { puzzle: "australia", ...FORWARD_CHECKING });
  await stepTo(page, "assign");
  await stepTo(page, "propagated");
  await expect(page.locator(".narration")).toContainText("from WA = red removed 2 values from 2 regions");
  await expect.poll(() => inkIn(page, 1, "prune")).toBeGreaterThan(0);
  expect(await inkIn(page, 3, "arc")).toBe(0);
  await expectAccessible(page);
  const [onMap, { position }] = [await centerOf(page, 5), await stateOf(page)];
  await button(page, "Graph").click();
  await expect.poll(() => centerOf(page, 5)).not.toEqual(onMap);
  await choose(page, "Legend and keys");
  await expect(page.getByRole("list", { name: "Legend" })).toContainText("inconsistent");
  await page.keyboard.press("Escape");
  expect(await stateOf(page)).toMatchObject({ position, moment: { graph: "" } });
  await expectAccessible(page);
});

test("a loaded graph takes another number of colors, and keeps its layout", async ({ page }) => {
  const player = await openApp(page, { puzzle: dimacs(4, pairs(4)), layout: "v1:30,30" });
  await player.evaluate((player) => player.finish());
  expect((await stateOf(page)).status).toBe("unsatisfiable");
  await page.getByLabel("Number of colors").selectOption("4");
  await player.evaluate((player) => player.finish());
  const moment = { layout: "v1:30,30", puzzle: expect.stringContaining("colors=4") };
  expect(await stateOf(page)).toMatchObject({ status: "solved", moment });
  await expect(page.locator("optgroup[label=Yours] option")).toHaveCount(1);
});

test("a square of the chessboard says why it is gone, and min-conflicts places 64 queens", async ({ page }) => {
  await openApp(page, { puzzle: "4-queens", ...FORWARD_CHECKING });
  await stepTo(page, "assign");
  await stepTo(page, "propagated");
  await clickVariable(page, 2, 0.5, 2.5 / 4);
  await expect(page.locator("#panel")).toContainText("Q3 lost row 3: Q1 could only be 1");
  await expectAccessible(page);
  const player = await openApp(page, { puzzle: "8-queens", algorithm: "min-conflicts", position: "0" });
  await page.getByLabel("Number of queens").selectOption("64");
  await player.evaluate((player) => player.finish());
  expect((await stateOf(page)).status).toBe("solved");
  await expect.poll(() => inkIn(page, 31, "solved")).toBeGreaterThan(8);
});
