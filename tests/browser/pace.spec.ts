// The first minute: the pace of `auto`, and the motion from one step to the next.
import type { Page } from "@playwright/test";
import { button, distUrl, expect, expectAccessible, openApp, openTab, stateOf, stepTo, test } from "./support";

const detail = (page: Page) => page.getByLabel("Detail");
const tab = (page: Page) => page.getByRole("tab", { selected: true });

/** The app as a newcomer finds it, on a clock that only the test moves. */
async function openStill(page: Page) {
  await page.clock.install({ time: 0 });
  await page.goto(distUrl("index.html"));
  await page.getByText("one solution", { exact: true }).waitFor();
  await page.clock.pauseAt(600_000);
}

test("Play shows a pruning within 8 s, a choice within 30 s and a backtrack within 45 s", async ({ page }) => {
  await openStill(page);
  const steps = await page.locator("arcstep-player").evaluateHandle((player) => {
    const [steps, start] = [[], performance.now()];
    player.addEventListener("arcstep-step", ({ detail }) => {
      const text = (selector) => player.shadowRoot.querySelector(selector).textContent;
      const [at, tab] = [performance.now() - start, text("[role=tab][aria-selected=true]")];
      steps.push({ at, tab, kind: detail.event.kind, words: text(".narration .text"), spoken: text("p[role=status]") });
    });
    return steps;
  });
  await button(page, "Play").click();
  await page.clock.runFor(46_000);
  const seen = await steps.jsonValue();
  const first = (kind) => seen.find((step) => step.kind === kind);
  expect(first("prune")).toMatchObject({ tab: "Queue", words: expect.stringMatching(/^Remove 2 from r1c1/) });
  expect(first("select")).toMatchObject({ tab: "Tree", words: expect.stringContaining("fewest values") });
  expect(first("prune").at).toBeLessThan(8000);
  expect(first("select").at).toBeLessThan(30_000);
  expect(first("undo").at).toBeLessThan(45_000);
  // Each new idea stays long enough to be read, and a screen reader is given it too.
  for (const step of ["arc", "prune", "propagated", "select", "wipeout", "undo"].map(first)) {
    expect(seen[seen.indexOf(step) + 1].at - step.at, step.kind).toBeGreaterThan(2500);
    expect(step.spoken).toBe(step.words);
  }
});

test("Step and Back share their stops, and a panel that was picked stays", async ({ page }) => {
  await openApp(page, { "step-size": "auto" });
  const walk = (move) =>
    page.locator("arcstep-player").evaluate(async (player, move) => {
      const positions = [player.position];
      while (positions.length < 20) positions.push(await player[move]().then(() => player.position));
      return positions;
    }, move);
  const forward = await walk("step");
  await expect(tab(page)).toHaveText("Tree");
  await expectAccessible(page);
  await openTab(page, "Code");
  expect((await walk("back")).reverse()).toEqual(forward);
  await button(page, "Step").click();
  await expect(tab(page)).toHaveText("Code");
});

test("at each pruning, the picture has a line from every value that stays and none from the one that goes", async ({
  page,
}) => {
  await openApp(page, { "step-size": "auto" });
  for (let pruning = 0; pruning < 3; pruning++) {
    const { tail, head, removed } = await stepTo(page, "prune");
    const { domains } = await stateOf(page);
    const lines = await page
      .locator("#panel .allowed")
      .evaluateAll((all) => all.map(({ dataset }) => [+dataset.from, +dataset.to]));
    expect(lines).toEqual(domains[tail].map((value) => [value, domains[head][0]]));
    await expect(page.locator("#panel .goes")).toHaveText(removed.map(String));
  }
  await expectAccessible(page);
  await button(page, "Show the queue").click();
  await expect(page.getByLabel("Next arcs").getByRole("button").first()).toHaveText("(r1c1, r1c8)");
});

test("the app opens at auto and its links say so; a link that says nothing keeps its step size", async ({ page }) => {
  await page.goto(distUrl("index.html"));
  await button(page, "Step").click();
  await expect(page).toHaveURL(/step-size=auto/);
  await page.reload();
  await expect(detail(page)).toHaveValue("auto");
  for (const address of [`${distUrl("index.html")}#puzzle=evil&position=16240`, distUrl("embed.html")]) {
    await page.goto(address);
    await expect(detail(page)).toHaveValue("search");
  }
});

test("a step moves for a moment, and ends in the picture that its position has anyway", async ({ page }) => {
  await openStill(page);
  const player = page.locator("arcstep-player");
  const picture = () => page.locator("canvas").evaluate((canvas) => canvas.toDataURL());
  const stepFrom = async (position) => {
    await player.evaluate((player, position) => player.seek(position), position);
    await page.clock.runFor(500);
    await button(page, "Step").click();
  };
  // To a pruning, the wave, the dead end and the backtrack.
  for (const from of [12, 252, 14_829, 16_240]) {
    await stepFrom(from);
    const { position } = await stateOf(page);
    await page.clock.runFor(200);
    const moving = await picture();
    await page.clock.runFor(2000);
    const still = await picture();
    expect(moving === still).toBe(false);
    await player.evaluate((player) => player.restart());
    await player.evaluate((player, position) => player.seek(position), position);
    expect((await picture()) === still).toBe(true);

    await stepFrom(from);
    await player.evaluate((player) => player.pause());
    expect((await picture()) === still).toBe(true);

    await page.emulateMedia({ reducedMotion: "reduce" });
    await stepFrom(from);
    expect((await picture()) === still).toBe(true);
    await page.emulateMedia({ reducedMotion: "no-preference" });
  }
});
