// <arcstep-race> and its pages, held against the stepping API.
import type { Page } from "@playwright/test";
import { COURSE, EVIL, frames, openHost, SCRIPT, SITE, serve, shared } from "./host";
import {
  button,
  choose,
  distUrl,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  openApp,
  stateOf,
  test,
} from "./support";

const { Problem, Run } = await (await import(distUrl("arcstep.mjs"))).load();

const PLAIN = { inference: "none", variable: "first", value: "ascending" };
const FC = { ...PLAIN, inference: "fc" };
const MAC = { inference: "mac" };
const AC3 = { algorithm: "ac3" };
const REPAIR = { algorithm: "min-conflicts", limit: 20 };

const lanes = (...options: object[]) =>
  options.map((lane) => String(new URLSearchParams(lane)).replaceAll("&", " ")).join(", ");
const raceIn = (page: Page) => page.locator("arcstep-race");
const lane = (page: Page, letter: string) => page.getByRole("group", { name: `Lane ${letter}` });
const commentary = (page: Page) => page.getByRole("group", { name: "The race" });
const standing = (page: Page) => raceIn(page).evaluate(({ work, results }) => ({ work, results }));
const expectWork = (page: Page, work: number) => expect.poll(async () => (await standing(page)).work).toBe(work);

async function openRace(page: Page, attributes: Record<string, string> = {}) {
  await page.goto("about:blank");
  await page.goto(`${distUrl("race.html")}#${new URLSearchParams(attributes)}`);
  await raceIn(page).evaluate((race) => race.ready);
  await expect(button(page, "Finish")).toBeVisible();
}

/** A run of the API, stepped to the first event of one of these kinds at which a counter has a value. */
function steppedTo(options: object, counter: string, value: number, kinds: string[]) {
  const run = new Run(Problem.parse(EVIL)[0], options);
  for (const { kind } of run.steps(counter === "checks" ? "check" : "search")) {
    if (kinds.includes(kind) && run.stats[counter] === value) break;
  }
  return { position: run.position, status: run.status, stats: run.stats };
}

test("lanes stand at equal assignments, with the engine's own counts, forward and back", async ({ page }) => {
  await openRace(page, { lanes: lanes(PLAIN, FC, MAC), work: "300" });
  await button(page, "More").click();
  await page.getByLabel("Counters").check();
  await button(page, "Back").click();
  await expectWork(page, 299);
  for (const work of [299, 40, 1000]) {
    await raceIn(page).evaluate((race, work) => race.seek(work), work);
    const expected = [PLAIN, FC, MAC].map((options) =>
      steppedTo(options, "assignments", work, options === PLAIN ? ["assign"] : ["propagated", "wipeout"]),
    );
    expect((await standing(page)).results).toMatchObject(expected);
    await expect(lane(page, "B").locator("[data-counter=checks] dd")).toHaveText(
      expected[1].stats.checks.toLocaleString("en-US"),
    );
  }
  await expect(lane(page, "A").locator(".work")).toHaveText("1,000 assignments");
  await expect(lane(page, "A").locator(".place")).toHaveCount(0);
  await expect(lane(page, "C").locator(".place")).toHaveText("1st, solved");
  // A bar tells how much of the board is set, so only a lane that is done has a full one.
  const { assignments, backtracks } = (await standing(page)).results[0].stats;
  await expect(lane(page, "A").locator(".settled")).toHaveText(`${assignments - backtracks} of 55 cells set`);
  const bar = async (letter) => Number.parseFloat(await lane(page, letter).locator(".bar rect").getAttribute("width"));
  expect(await bar("A")).toBeCloseTo(((assignments - backtracks) * 100) / 56, 0);
  expect(await bar("C")).toBe(100);
});

test("by checks, lanes stand at the same check, and another lane wins", async ({ page }) => {
  const options = [PLAIN, { inference: "fc" }, MAC];
  await openRace(page, { lanes: lanes(...options) });
  await button(page, "Finish").click();
  await expect(commentary(page)).toContainText("C wins with 79 assignments.");
  expect((await standing(page)).results.map(({ place }) => place)).toEqual([3, 2, 1]);
  // Halfway along the log scale of plain backtracking's 12,973 assignments.
  await page.getByLabel("Timeline").fill("0.5");
  await expectWork(page, Math.round(Math.sqrt(12_974) - 1));
  await page.getByLabel("Race by").selectOption("checks");
  await raceIn(page).evaluate((race) => race.seek(3000));
  expect((await standing(page)).results).toMatchObject(
    options.map((each) => steppedTo(each, "checks", 3000, ["check"])),
  );
  await button(page, "Finish").click();
  await expect(lane(page, "A").locator(".place")).toHaveText("3rd, solved");
  await expect(commentary(page)).toContainText("B wins with 4,522 checks.");
});

test("giving up, ending arc-consistent and doing uncounted work win nothing", async ({ page }) => {
  await openRace(page, { lanes: lanes(AC3, REPAIR), work: "end" });
  await expect(page.locator(".place")).toHaveText(["arc-consistent", "gave up"]);
  await expect(commentary(page)).toContainText(/No winner:[\s\S]*AC-3 alone makes no assignments.*placed or repaired/);
  // The first fill of 55 cells, and 20 repairs.
  expect((await standing(page)).results.map(({ work }) => work)).toEqual([undefined, 75]);

  await openRace(page, { puzzle: "4x4", lanes: lanes(AC3, MAC, { queue: "lifo" }), work: "end" });
  await expect(page.locator(".place")).toHaveText(["solved", "1st, solved", "1st, solved"]);
  await expect(commentary(page)).toContainText("B and C tie for first");

  await openRace(page, { puzzle: "triangle", lanes: lanes(AC3, REPAIR, MAC), by: "checks", work: "end" });
  await expect(page.locator(".place")).toHaveText(["arc-consistent", "gave up", "1st, no solution"]);
  await expect(commentary(page)).toContainText("Min-conflicts counts no checks");
});

test("the jump goes to the first assignment that differs, and says what each lane chose", async ({ page }) => {
  const [plain, fc] = [PLAIN, FC].map((options) =>
    [...new Run(Problem.parse("queens 8")[0], options).steps("search")]
      .filter(({ kind }) => kind === "assign")
      .map(({ variable, value }) => `Q${variable + 1} = ${value}`),
  );
  const at = plain.findIndex((choice, index) => choice !== fc[index]);
  await openRace(page, { puzzle: "8-queens", lanes: lanes(PLAIN, FC, AC3), by: "checks", work: "500" });
  await button(page, "First difference").click();
  await expect(commentary(page)).toContainText(
    `They first differ at assignment ${at + 1}: lane A chose ${plain[at]}; lane B backtracked and chose ${fc[at]}; lane C assigns nothing.`,
  );
  await expect(lane(page, "B")).toContainText(`${fc[at - 1]} failed.`);
  await expect(page.getByLabel("Race by")).toHaveValue("assignments");

  await openRace(page, { puzzle: "6x6", lanes: lanes(MAC, { queue: "lifo" }), work: "3" });
  await page.keyboard.press("d");
  await expect(commentary(page)).toContainText("They never differ");
  await expectWork(page, 3);
});

test("a hopeless race can be stopped, and its lanes are then level", async ({ page }) => {
  await openRace(page, { puzzle: "queens 60", lanes: lanes(PLAIN, FC) });
  await button(page, "Finish").click();
  await expect(commentary(page)).toContainText("so far");
  await frames(page, 5);
  await button(page, "Stop").click();
  const { work, results } = await standing(page);
  expect(work).toBeGreaterThan(100);
  expect(results.map(({ stats }) => stats.assignments)).toEqual([work, work]);

  await raceIn(page).evaluate((race, lanes) => race.setAttribute("lanes", lanes), lanes(PLAIN, PLAIN));
  await button(page, "First difference").click();
  await expect(commentary(page)).toContainText("Looking for a difference");
  await button(page, "Stop").click();
  await expectWork(page, 0);
});

test("the controls change lanes and puzzles, and a reload keeps the moment", async ({ page }) => {
  await openRace(page);
  await button(page, "Add a lane").click();
  await page.getByRole("dialog").getByRole("button", { name: "Min-conflicts" }).click();
  await button(page, "Forward checking").click();
  await button(page, "Remove this lane").click();
  await button(page, "Backtracking").click();
  await page.getByLabel("Next variable").selectOption("degree");
  await button(page, "Done").click();
  await choose(page, "Paste or open");
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "six.txt", mimeType: "text/plain", buffer: Buffer.from("queens 6") });
  await expect(page.getByRole("dialog")).toContainText("6 variables");
  await button(page, "Load").click();
  await button(page, "Step").click();
  await page.keyboard.press("PageDown");
  await expect(page).toHaveURL(/work=2/);
  const before = await standing(page);
  expect(before.results.map(({ title }) => title)).toEqual([
    "Backtracking + degree",
    "MAC + MRV + degree + LCV",
    "Min-conflicts",
  ]);
  await page.reload();
  await expect.poll(() => standing(page)).toEqual(before);
  await expect(page.locator("#puzzle option:checked")).toHaveText("six.txt");
});

test("a link and an iframe open the same race, and a lane opens in the player", async ({ page, context }) => {
  await serve(page);
  await page.goto(`${SITE}race.html#puzzle=medium&by=checks&work=2500`);
  await expectWork(page, 2500);
  const before = await standing(page);
  const [tab] = await Promise.all([
    context.waitForEvent("page"),
    page.getByRole("link", { name: "Open lane B" }).click(),
  ]);
  const { position, stats } = before.results[1];
  await expect.poll(() => stateOf(tab)).toMatchObject({ position, stats });

  await button(page, "Share").click();
  const [link, iframe] = [await shared(page, "Link").inputValue(), await shared(page, "Iframe").inputValue()];
  await tab.goto(link);
  await expect.poll(() => standing(tab)).toEqual(before);
  await openHost(page, iframe);
  await expect.poll(() => standing(page.frameLocator("iframe"))).toEqual(before);
});

test("as a guest under a strict CSP, it plays only on screen, reports, and survives removal", async ({ page }) => {
  const headers = {
    "content-security-policy": `default-src 'none'; script-src ${SITE} 'wasm-unsafe-eval'; connect-src ${COURSE}`,
  };
  const body = `<input>${SCRIPT}<arcstep-race src="q.txt" speed="30"></arcstep-race>${"<br>".repeat(200)}`;
  await openHost(page, body, { headers, files: { "q.txt": "queens 60" } });
  const race = raceIn(page);
  await race.evaluate((race) => race.play());
  await expect.poll(async () => (await standing(page)).work).toBeGreaterThan(2);
  await page.locator("body > input").press("Home");
  await page.evaluate(() => scrollTo(0, 1e5));
  await frames(page, 5);
  const { work } = await standing(page);
  await frames(page, 10);
  expect(await race.evaluate(({ work, playing }) => [work, playing])).toEqual([work, true]);

  const seen = await race.evaluate(async (race) => {
    await race.seek(7);
    race.remove();
    await race.updateComplete;
    const seen = [race.results];
    document.body.prepend(race);
    seen.push(race.work);
    race.addEventListener("arcstep-race-finish", ({ detail }) => seen.push(detail.results.map(({ place }) => place)));
    race.setAttribute("puzzle", "australia");
    await race.finish();
    return seen;
  });
  expect(seen).toEqual([undefined, 7, [1, 1, 1]]);
});

test("a bad attribute is named, and correcting it brings the race back", async ({ page }) => {
  await openRace(page);
  for (const [name, value, message] of [
    ["lanes", "inference=fc", "two to four algorithms with commas between them"],
    ["lanes", "inference=fc, inference=ac", 'lane B: inference must be one of mac, fc, none, singleton, not "ac"'],
    ["lanes", "inference=fc inference=mac, algorithm=ac3", "lane A sets inference twice"],
    ["by", "time", 'by must be one of assignments, checks, not "time"'],
    ["work", "-1", "work must be a whole number from 0"],
  ]) {
    await raceIn(page).evaluate((race, [name, value]) => race.setAttribute(name, value), [name, value]);
    await expect(page.getByRole("alert")).toContainText(message);
    await raceIn(page).evaluate((race, name) => race.removeAttribute(name), name);
    await expect(lane(page, "C")).toBeVisible();
  }
});

for (const theme of ["light", "dark"]) {
  test(`is accessible in the ${theme} theme`, async ({ page }) => {
    await openRace(page, { lanes: lanes(PLAIN, MAC, AC3, REPAIR), work: "200", theme });
    await expectAccessible(page);
    await button(page, "Backtracking").click();
    await expectAccessible(page);
  });
}

test("two to four lanes fit a laptop, and a phone with the buttons in view", async ({ page }) => {
  await openRace(page, { work: "200" });
  for (const count of [2, 3, 4]) {
    const text = lanes(...[{ inference: "fc" }, PLAIN, AC3, REPAIR].slice(0, count));
    await raceIn(page).evaluate((race, text) => race.setAttribute("lanes", text), text);
    await page.setViewportSize({ width: 1366, height: 768 });
    await expect(button(page, "First difference")).toBeInViewport({ ratio: 1 });
    expect(await page.locator(".frame").evaluate((frame) => frame.scrollHeight - frame.clientHeight)).toBe(0);
    await page.setViewportSize({ width: 360, height: 740 });
    await expect(button(page, "Play")).toBeInViewport({ ratio: 1 });
    await expectNoSidewaysScroll(page);
  }
  await expectAccessible(page);
});

test("the solver and the race open each other on the same picture of the same problem", async ({ page }) => {
  const picture = { puzzle: "queens 4\n", label: "Mine", graph: "", layout: "Q1:10,20" };
  const drawn = () =>
    lane(page, "A")
      .locator("canvas")
      .evaluate((canvas) => canvas.toDataURL());
  await openApp(page, picture);
  await page.getByRole("link", { name: "Race" }).click();
  await expect.poll(() => raceIn(page).evaluate(({ moment }) => moment)).toMatchObject(picture);
  await frames(page, 3);
  const moved = await drawn();
  await raceIn(page).evaluate((race) => race.setAttribute("layout", "Q1:90,90"));
  await expect.poll(drawn).not.toBe(moved);
  await page.getByRole("link", { name: "Solver", exact: true }).press("Enter");
  const opened = { ...picture, layout: "Q1:90,90", "step-size": "auto" };
  await expect.poll(async () => (await stateOf(page)).moment).toEqual(opened);
});
