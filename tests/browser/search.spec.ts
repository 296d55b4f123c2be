import { readFileSync } from "node:fs";
import { arcstep, openHost, SITE, save, shared } from "./host";
import { costOf, inkOf, openSearch, paste, problems, searchIn, sentence } from "./search";
import { button, choose, distUrl, expect, expectAccessible, expectNoSidewaysScroll, openTab, test } from "./support";

test("the stepping API gives the command's results, and names what it refuses", async () => {
  const { Problem, Run } = await (await import(distUrl("arcstep-search.mjs"))).load();
  for (const name of ["romania", "marsh", "8-puzzle-8", "tour-5"]) {
    const problem = Problem.example(name);
    for (const algorithm of ["ucs", "greedy", "idastar"]) {
      const run = new Run(problem, { algorithm, limit: 5000 });
      const native = JSON.parse(
        arcstep(["search", "-", "--algorithm", algorithm, "--limit", "5000", "--json"], problem.source),
      );
      expect({ status: run.finish(), stats: run.stats, ...run.solution }).toEqual(native);
    }
  }
  const run = new Run(Problem.parse("start S\ngoal G\nS -> A 1\nS -> G 4\nA -> G 2")[0]);
  expect([...run.steps()].map(({ kind }) => kind)).toEqual(["expanded", "expanded", "goal", "finish"]);
  run.seek(0);
  run.step();
  expect(run.frontier().map(({ state, g }) => state + g)).toEqual(["A1", "G4"]);
  expect(() => Problem.parse("start S\ngoal G\nS -> G -1")).toThrow(/^line 3.*negative/);
  expect(() => new Run(Problem.example("romania"), { heuristic: "mst" })).toThrow(/heuristic for a graph/);
});

test("the app leads to A* on Romania, where the sentence, the frontier and the table agree with the book", async ({
  page,
}) => {
  await page.goto(distUrl("index.html"));
  await page.getByRole("link", { name: "Search" }).click();
  await button(page, "Step").click();
  await page.keyboard.press("ArrowRight");
  await expect(sentence(page)).toContainText("Expand Sibiu");
  await expect(page.locator(".frontier tbody .priority")).toHaveText(["413", "415", "447", "449", "671"]);
  await page.reload();
  await expect(sentence(page)).toContainText("Expand Sibiu");
  await button(page, "Back").click();
  await expect(page.locator(".frontier tbody th")).toHaveText(["Sibiu", "Timisoara", "Zerind"]);
  await openTab(page, "Code");
  await expect(page.locator(".pseudocode [aria-current]")).toHaveCount(1);
  await button(page, "Finish").click();
  await expect(sentence(page)).toContainText(/cost 418.*No path is cheaper/s);
  await openTab(page, "Table");
  await expect(page.locator(".run-table tbody tr").last()).toContainText("Bucharest");

  await page.getByRole("application").focus();
  await page.keyboard.press("ArrowDown");
  await expect(page.getByRole("status").filter({ hasText: "Arad, the start, h = 366" })).toBeAttached();
});

test("the table of iterative deepening rules off each iteration", async ({ page }) => {
  await openSearch(page, { puzzle: "small", algorithm: "ids", position: "end", panel: "table" });
  await expect(page.locator(".run-table .ruled")).toHaveText([/^1\s+S\s+0\s+0/, /^2\s+S\s+0\s+1/, /^6\s+S\s+0\s+2/]);
});

test("a problem pasted into the other family's app is offered a way across", async ({ page, context }) => {
  for (const [from, text, name, tag] of [
    ["index.html", "start S\ngoal G\nS -> G 2\nh(S) = 1", "Search", "arcstep-search"],
    ["search.html", "A, B ∈ {1, 2}\nA < B", "Constraints", "arcstep-player"],
  ]) {
    await page.goto(distUrl(from));
    await expect(button(page, "Step")).toBeVisible();
    await paste(page, text);
    const opened = context.waitForEvent("page");
    await page.getByRole("link", { name: `Open it under ${name}` }).click();
    const tab = await opened;
    await expect(button(tab, "Step")).toBeVisible();
    await expect(tab.locator(tag)).toHaveAttribute("puzzle", text);
  }
});

test("zooming in keeps the path in hand in view", async ({ page }) => {
  await openSearch(page, { puzzle: "small", position: "1" });
  for (let times = 0; times < 3; times++) await button(page, "Zoom in").click();
  await expect.poll(() => inkOf(page, "select")).toBeGreaterThan(50);
});

test("a step moves for a moment, and ends in the picture that its position has anyway", async ({ page }) => {
  await page.clock.install({ time: 0 });
  await openSearch(page, { puzzle: "romania" });
  await page.clock.pauseAt(600_000);
  const picture = () => page.locator("canvas").evaluate((canvas) => canvas.toDataURL());
  await button(page, "Step").click();
  await page.clock.runFor(200);
  const moving = await picture();
  await page.clock.runFor(2000);
  const still = await picture();
  expect(moving === still).toBe(false);
  await searchIn(page).evaluate(async (search) => {
    const { position } = search;
    await search.restart();
    await search.seek(position);
  });
  expect((await picture()) === still).toBe(true);
});

test("the order and the whole path are written out, and a hall is told of a missed path", async ({ page }) => {
  await openSearch(page, { puzzle: "letters", algorithm: "dfs", position: "end" });
  const flags = ["--algorithm=dfs", "--order", "--json"];
  const { order, path } = JSON.parse(arcstep(["search", "src/search/examples/letters.txt", ...flags]));
  await expect(page.locator(".record")).toHaveText([`Path: ${path.join("–")}`, `Order: ${order.join(", ")}`]);
  await openSearch(page, { puzzle: "inconsistent", position: "end", present: "" });
  await expect(page.locator(".narration .detail")).toContainText("A cheaper path was missed, at 8 against 10");
  await expect(page.locator(".narration .detail")).toBeInViewport({ ratio: 1 });
});

test("depth-first search in a cycle says so, and offers to drop repeats", async ({ page }) => {
  await openSearch(page, { puzzle: "romania", algorithm: "dfs", repeats: "tree", position: "end" });
  await expect(sentence(page)).toContainText("go round in circles", { timeout: 150_000 });
  await button(page, "Drop repeats").click();
  await button(page, "Finish").click();
  await expect(sentence(page)).toContainText("Found a path");
});

test("a convention outlasts a change of algorithm, and a heuristic does not outlast its kind", async ({ page }) => {
  const search = await openSearch(page, { puzzle: "8-puzzle-8", ties: "lifo", repeats: "seen" });
  await page.getByLabel("Algorithm").selectOption({ label: "A* + misplaced tiles + states seen + newest first" });
  await problems(page).selectOption("tour-5");
  await expect(page.getByLabel("Algorithm")).toHaveValue("A* + spanning tree + states seen + newest first");
  await choose(page, "Customize");
  await page.getByRole("dialog").getByLabel("Algorithm").selectOption("idastar");
  expect(await search.evaluate(({ moment }) => moment)).toEqual({
    puzzle: "tour-5",
    algorithm: "idastar",
    ties: "lifo",
    speed: "2",
  });
});

test("a bad estimate, a missed path and the wrong parity are shown", async ({ page }) => {
  await openSearch(page, { puzzle: "inconsistent" });
  expect(await inkOf(page, "prune")).toBe(0);
  await page.getByRole("button", { name: "not consistent: see where" }).click();
  await expect(page.getByRole("tabpanel")).toContainText("A → C is not consistent");
  await expect.poll(() => inkOf(page, "prune")).toBeGreaterThan(100);
  expect(await inkOf(page, "undo")).toBe(0);
  await openTab(page, "Frontier");
  await button(page, "Finish").click();
  await expect(sentence(page)).toContainText("A cheaper path was missed, at 8 against 10");
  await expect.poll(() => inkOf(page, "undo")).toBeGreaterThan(100);

  await openSearch(page, { puzzle: "7 2 4 5 0 6 8 3 1\ngoal 1 2 3 8 0 4 7 6 5" });
  await expect(sentence(page)).toContainText("wrong parity");
  await button(page, "Use the other goal").click();
  await button(page, "Finish").click();
  await expect.poll(() => costOf(page)).toBe(20);
});

test("a hopeless search leaves the page in the user's hands", async ({ page }) => {
  const search = await openSearch(page, { puzzle: "15-puzzle", algorithm: "ids", position: "end" });
  await expect(sentence(page)).toContainText("Searching at full speed");
  await button(page, "Stop").click();
  const position = await search.evaluate(({ position }) => position);
  await button(page, "Back").click();
  await expect.poll(() => search.evaluate(({ position }) => position)).toBeLessThan(position);
});

test("an exercise marks a wrong and a right answer, and reports its result", async ({ page }) => {
  const search = await openSearch(page, { mode: "practice", questions: "2" });
  await search.evaluate((it) => it.addEventListener("arcstep-result", ({ detail }) => Object.assign(it, { detail })));
  await page.getByRole("button", { name: "Zerind" }).click();
  await button(page, "Check").click();
  await expect(page.locator(".verdict")).toContainText(/Not quite.*g alone/s);
  await expectAccessible(page);
  await page.getByRole("button", { name: "Sibiu" }).click();
  await button(page, "Check").click();
  await button(page, "Next").click();
  await expect(page.locator(".progress")).toContainText("Growing the frontier");
  await button(page, "Hint").click();
  await button(page, "Show answer").click();
  expect(await search.evaluate(({ detail }) => detail)).toMatchObject({ right: 0, helped: 1, wrong: 1, total: 2 });
});

test("a snippet, a saved page and a figure hold the moment, beside an element of constraints", async ({ page }) => {
  await openHost(
    page,
    `<script src="${SITE}arcstep.js"></script><script src="${SITE}arcstep-search.js"></script>
    <arcstep-player puzzle="4x4" panels="none"></arcstep-player>
    <arcstep-search site="${SITE}" puzzle="letters" algorithm="dfs" position="12"></arcstep-search>`,
  );
  await button(page, "Share").click();
  const snippet = await shared(page, "Element").inputValue();
  expect((await save(page, "SVG")).text).toContain(">start</text>");
  const saved = (await save(page, "HTML")).text;
  for (const body of [snippet, saved]) {
    const requests = await openHost(page, body);
    await expect
      .poll(() => searchIn(page).evaluate(({ moment }) => moment))
      .toMatchObject({ algorithm: "dfs", position: "12" });
    expect(requests.filter((url) => url.endsWith("/arcstep.js"))).toEqual([]);
  }
  expect(readFileSync("dist/arcstep.js", "utf8").includes("idastar")).toBe(false);
});

test("a clicker goes through a tour of pins", async ({ page }) => {
  const pins = [
    { caption: "Greedy", puzzle: "romania", algorithm: "greedy", position: "end" },
    { caption: "A*", algorithm: "astar" },
  ];
  await openSearch(page, { tour: JSON.stringify(pins), present: "" });
  await expect.poll(() => costOf(page)).toBe(450);
  await page.keyboard.press("PageDown");
  await expect.poll(() => costOf(page)).toBe(418);
});

test("a race takes over the problem, finds the first difference, and ranks by work", async ({ page }) => {
  await openSearch(page, { puzzle: "small" });
  await page.getByRole("link", { name: "Race" }).click();
  await expect(problems(page)).toHaveValue("small");
  await problems(page).selectOption("romania");
  await button(page, "First difference").click();
  await expect(page.getByRole("group", { name: "The race" })).toContainText(/differ at expansion 2.*Zerind.*Sibiu/);
  await button(page, "Finish").click();
  await expect(page.getByRole("group", { name: "The race" })).toContainText(/B wins with 3.*A 418; B 450; C 418/s);
  await expectAccessible(page);
});

for (const [theme, width, height, puzzles] of [
  ["light", 1366, 650, ["romania", "8-puzzle-8"]],
  ["dark", 390, 664, ["marsh", "tour-10"]],
] as const) {
  test(`each picture is drawn and accessible in the ${theme} theme, ${width} wide`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await openSearch(page, { theme });
    for (const puzzle of puzzles) {
      await problems(page).selectOption(puzzle);
      for (let step = 0; step < 3; step++) await button(page, "Step").click();
      await expect.poll(() => inkOf(page, "select")).toBeGreaterThan(50);
      await expect(sentence(page)).toBeInViewport();
      await expectNoSidewaysScroll(page);
      await expectAccessible(page);
    }
  });
}

test("the pages for an iframe open what their address says", async ({ page }) => {
  await page.goto(`${distUrl("embed-search.html")}#puzzle=small&position=end`);
  await expect(sentence(page)).toContainText("Found a path of cost 8");
  await page.goto(`${distUrl("embed-search-race.html")}#puzzle=trap&work=end`);
  const statuses = () => page.locator("arcstep-search-race").evaluate(({ results }) => results?.map((it) => it.status));
  await expect.poll(statuses).toEqual(["found", "found", "found"]);
});
