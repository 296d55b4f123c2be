import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Page } from "@playwright/test";
import { DECLARED } from "../../www/wasm/declared.js";
import { arcstep } from "./host";
import { button, distUrl, expect, expectAccessible, expectNoSidewaysScroll, test } from "./support";

const compare = (words: string) => arcstep(["compare", ...words.split(" ")]);

const SMALL = ["1..4..1..3..4..3", "...2...42...3..."];

const finished = (page: Page, runs: string) => expect(page.locator(".progress")).toContainText(`Finished: ${runs}`);
const table = (page: Page, name: string) => page.getByRole("region", { name, exact: true });

async function open(page: Page, url = distUrl("compare.html")) {
  await page.goto(url);
  await finished(page, "12 runs");
}

async function shuffle(page: Page, runs: number, budget: number) {
  await page.getByLabel("Runs of each").fill(String(runs));
  await page.getByLabel("Budget of assignments").fill(String(budget));
  await button(page, "Run").click();
}

async function saved(page: Page, group: string, format: string) {
  const download = page.waitForEvent("download");
  await page
    .getByRole("group", { name: `Save ${group}` })
    .getByRole("button", { name: format })
    .click();
  const text = readFileSync(await (await download).path(), "utf8");
  expect(text.startsWith("\ufeff")).toBe(format === "CSV");
  return text.replace(/^\ufeff/, "");
}

async function onlyOwnPuzzles(page: Page) {
  for (const name of ["Easy", "Medium", "Difficult", "Evil"]) await page.getByRole("checkbox", { name }).uncheck();
  await page.getByText("Paste puzzles").click();
}

async function addFiles(page: Page, files: Record<string, string>) {
  const chooser = page.waitForEvent("filechooser");
  await button(page, "Add files").click();
  const named = Object.entries(files);
  await (await chooser).setFiles(
    named.map(([name, text]) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) })),
  );
}

const experiment = (page: Page) => page.getByRole("combobox", { name: "Experiment" });

test("it opens on the published figures, worked out in workers", async ({ page }) => {
  const worker = page.waitForEvent("worker");
  await open(page);
  expect((await worker).url()).toMatch(/^blob:/);
  await expect(page.locator(".progress")).not.toContainText("without workers");
  await expect(table(page, "Assignments").locator("td:nth-of-type(1)")).toHaveText([
    "2,549",
    "483",
    "13,172",
    "12,973",
  ]);
  await page.getByLabel("Measure").selectOption("tried");
  await expect(table(page, "Values tried")).toContainText("116,529");
  await page.getByLabel("Measure").selectOption("time");
  for (const time of await table(page, "Time (ms)").locator("td").allInnerTexts()) expect(time).toMatch(/[1-9]/);
});

test("every export is what the command prints", async ({ page }) => {
  await open(page);
  await shuffle(page, 6, 20_000);
  await finished(page, "72 runs");
  const flags = "--runs 6 --budget 20000 --format";
  for (const format of ["CSV", "Markdown", "LaTeX"]) {
    expect(await saved(page, "Assignments", format)).toBe(
      compare(`${flags} ${format.toLowerCase()} --measure assignments`),
    );
  }
  expect(await saved(page, "Every counter", "CSV").then(untimed(7))).toBe(untimed(7)(compare(`${flags} csv`)));
  expect(await saved(page, "every run", "CSV").then(untimed(1))).toBe(untimed(1)(compare(`${flags} runs`)));
  await expect(table(page, "Assignments")).toContainText("over budget");
  await expect(table(page, "Assignments")).toContainText("> 20,000");

  function untimed(columns: number) {
    return (csv: string) => csv.replace(new RegExp(`(,[^,\n]*){${columns}}$`, "gm"), "");
  }
});

test("a dot opens its own run in the player", async ({ page }) => {
  await open(page);
  await shuffle(page, 4, 100_000);
  await finished(page, "48 runs");
  await page.locator(".chart g:has(circle + circle) circle").nth(2).click({ force: true });
  const [, cost = ""] = /solved · assignments ([\d,]+)/.exec(await page.locator(".picker span").innerText()) ?? [];
  const opened = page.context().waitForEvent("page");
  await page.getByRole("link", { name: "Open in the player" }).click();
  const player = (await opened).locator("arcstep-player");
  await expect(player).toHaveAttribute("shuffle");
  const stats = await player.evaluate((element) => element.finish().then(() => element.stats));
  expect(stats.assignments.toLocaleString("en-US")).toBe(cost);
});

for (const workers of [true, false]) {
  test(`Cancel stops an endless run and keeps the others, ${workers ? "with" : "without"} workers`, async ({
    page,
    errors,
  }, info) => {
    const policy = `<meta http-equiv="Content-Security-Policy" content="worker-src 'none'">`;
    const html = readFileSync("dist/compare.html", "utf8");
    const blocked = info.outputPath("compare.html");
    writeFileSync(blocked, html.replace("<head>", `<head><base href="${distUrl("compare.html")}">${policy}`));
    await open(page, workers ? undefined : pathToFileURL(blocked).href);
    await expect(page.getByText("without workers")).toBeVisible({ visible: !workers });
    await expect(table(page, "Assignments")).toContainText("12,973");
    await page.getByRole("checkbox", { name: "16×16" }).check();
    await shuffle(page, 3, 1e15);
    await expect(table(page, "Assignments")).toContainText("1 solved, 2 not run");
    await button(page, "Cancel").click();
    await expect(page.locator(".progress")).toContainText(/Cancelled: [1-9]\d* of 45 runs done/);
    await expect(table(page, "Assignments")).toContainText("solved");
    await expect.poll(() => page.workers().length).toBe(0);
    await experiment(page).selectOption("ac3");
    await expect(table(page, "Every counter")).toContainText("1,180,980");
    await finished(page, "12 runs");
    if (!workers) errors.splice(0, errors.length, ...errors.filter((error) => !error.includes("worker-src")));
  });
}

test("a whole file is pooled, and its bad puzzle is named", async ({ page }) => {
  await open(page);
  await onlyOwnPuzzles(page);
  const good = ".2...86..8....7....73.4....2....5.9.5..6.9..4.9.3....5....9.31....2....7..24...8.\n";
  await addFiles(page, { "many.txt": good.repeat(2) + good.slice(3) + good.repeat(28) });
  await button(page, "Run").click();
  await finished(page, "90 runs");
  await expect(page.getByText("many.txt: 1 puzzle left out. line 3")).toBeVisible();
  await expect(table(page, "Assignments")).toContainText("All 30 puzzles");
  await expect(table(page, "Assignments")).toContainText("12,973 ± 0");
  await page.getByLabel("Pool the puzzles").uncheck();
  await expect(page.getByText("These are the first 20 of 30 puzzles.")).toHaveCount(2);
  expect(await saved(page, "Assignments", "CSV")).toContain('"many 30"');
});

test("titles stay text on the page and in the SVG", async ({ page }) => {
  await open(page);
  await onlyOwnPuzzles(page);
  const title = "<img src=x onerror=alert()> & co";
  await addFiles(page, { [title]: "queens 5" });
  await page.getByLabel("Puzzles in any layout").fill(SMALL.join("\n"));
  await button(page, "Run").click();
  await finished(page, "9 runs");
  await expect(table(page, "Assignments").getByRole("rowheader")).toHaveText(["Pasted 1", "Pasted 2", title]);
  const svg = await saved(page, "every run", "SVG");
  expect(svg).not.toContain("var(--");
  const read = await page.evaluate((svg) => {
    const { documentElement: root } = new DOMParser().parseFromString(svg, "image/svg+xml");
    return { space: root.namespaceURI, text: root.textContent, foreign: root.querySelector("img, parsererror") };
  }, svg);
  expect(read).toEqual({ space: "http://www.w3.org/2000/svg", text: expect.stringContaining(title), foreign: null });
});

test("a mistake is named, and neither the text nor the last results are lost", async ({ page }) => {
  await open(page);
  await onlyOwnPuzzles(page);
  await button(page, "Run").click();
  await expect(page.getByRole("alert")).toContainText("Choose at least one puzzle");
  await page.getByLabel("Puzzles in any layout").fill("12345");
  await button(page, "Run").click();
  await expect(page.getByRole("alert")).toContainText("Pasted: ");
  await expect(table(page, "Assignments")).toContainText("12,973");
  await experiment(page).selectOption("methods");
  await finished(page, "72 runs");
  await page.getByLabel("Measure").selectOption("checks");
  await expect(table(page, "Checks")).toContainText("0 solved (0%), 20 over budget");
  await expect(page.getByRole("alert")).toBeHidden();
  await expect(page.getByLabel("Puzzles in any layout")).toHaveValue("12345");
});

test("another combination joins the table", async ({ page }) => {
  await open(page);
  await page.getByText("Another combination").click();
  await page.getByRole("combobox", { name: "Next variable" }).selectOption("first");
  await button(page, "Add").click();
  await button(page, "Run").click();
  await finished(page, "16 runs");
  const expected = compare("--puzzle evil --with variable=first --measure assignments").split(/\s+/)[3] ?? "";
  await expect(table(page, "Assignments").getByRole("columnheader").last()).toHaveText("MAC + LCV");
  await expect(table(page, "Assignments").getByRole("cell").last()).toHaveText(expected);
});

test("any option can be part of a combination and its link, and an impossible mix is explained", async ({ page }) => {
  await page.goto(`${distUrl("compare.html")}#puzzles=8-queens&algorithms=bt`);
  await page.getByText("Another combination").click();
  const choose = (name: string, value: string) => page.getByRole("combobox", { name }).selectOption(value);
  await choose("Inference", "fc");
  await choose("Going back", "true");
  await button(page, "Add").click();
  await choose("Inference", "mac");
  await expect(page.getByText("backjump needs inference none or fc")).toBeVisible();
  await choose("Going back", "false");
  await choose("Queue holds", "variables");
  await button(page, "Add").click();
  await button(page, "Run").click();
  await expect(page).toHaveURL(/worklist/);
  await page.reload();
  await finished(page, "3 runs");
  await page.getByLabel("Measure").selectOption("checks");
  const flags = ["--with", "bt,inference=fc backjump,worklist=variables", "--measure", "checks"];
  const figures = arcstep(["compare", "--puzzle", "8-queens", ...flags])
    .split("\n")[1]
    .split(/\s+/)
    .slice(2);
  await expect(table(page, "Checks").getByRole("cell")).toHaveText(figures);
});

test("going on finishes every run, and Cancel keeps the bounds that it has reached", async ({ page }) => {
  const goOn = button(page, "Go on until every run finishes");
  await page.goto(`${distUrl("compare.html")}#puzzles=8-queens&algorithms=bt+fc&runs=6&assignments=3`);
  await finished(page, "12 runs, 12 over budget");
  await goOn.click();
  await expect(page.locator(".progress")).toHaveText(/Finished: 12 runs\s*$/);
  const flags = "--puzzle 8-queens --with bt,fc --runs 6 --measure assignments --format csv";
  expect(await saved(page, "Assignments", "CSV")).toBe(compare(flags));

  await page.goto(`${distUrl("compare.html")}#puzzles=16x16&algorithms=bt&runs=2&assignments=10`);
  await goOn.click();
  await expect(page.locator(".progress")).toContainText(/Going on: \d of 2 stopped runs, with a budget of 1[0,]{6,}/);
  await button(page, "Cancel").click();
  await expect(table(page, "Assignments")).toContainText(/> \d[\d,]{5,}/);
  await expect(goOn).toBeVisible();
  await expect.poll(() => page.workers().length).toBe(0);
});

test("a median counts the runs over budget, in the table and the plot", async ({ page }) => {
  await page.goto(`${distUrl("compare.html")}#puzzles=easy&algorithms=bt+fc&runs=9&assignments=100000`);
  await finished(page, "18 runs");
  const whole = JSON.parse(compare("--puzzle easy --with fc --runs 9 --budget 1000000000 --json"));
  const median = whole.measures.assignments.median.toLocaleString("en-US");
  const row = (name: string) => table(page, "Assignments").locator(`tr:has(th:text-is("${name}")) td`);
  await expect(row("runs")).toHaveText([/[5-9] over budget/, /[1-4] over budget/]);
  await expect(row("median")).toHaveText(["> 100,000", median]);
  await expect(row("mean ± sd")).toHaveText([/^> [\d,]+$/, /^> [\d,]+$/]);
  await expect(row("mean ± sd†")).toHaveText(["–", /±/]);
  // The arrow of the unknown median stands on the crosses. The key's own marks come after those of the plot.
  const across = (marks: string) =>
    page
      .locator(`.chart ${marks} path`)
      .evaluateAll((paths) => paths.map((path) => path.getAttribute("transform")?.split(",")[0]));
  const [[known, unknown], [cross]] = [await across('g[stroke-width="2"]'), await across('g[stroke-width="1.5"]')];
  expect([known === cross, unknown === cross]).toEqual([false, true]);
  await expect(page.locator(".chart")).toContainText("median at least");
});

test("each lesson opens on its own figures, and the address names it", async ({ page }) => {
  await open(page);
  await expect(page.locator(".lesson")).toContainText("ratings for people");
  for (const [name, columns] of [
    ["ac3", ["checks", "c·d³", "left open"]],
    ["methods", ["assignments", "checks"]],
  ] as const) {
    await experiment(page).selectOption(name);
    await expect(page.locator("table").first().locator("thead th:not(.label)")).toHaveText([...columns]);
    expect(new URL(page.url()).hash).toBe(`#${name}`);
  }
});

// This link, and what it gives, must never change: others like it are in assignments.
const GOLDEN =
  "#v=1&sum=daadd8&puzzles=easy+8-queens&algorithms=fc+min-conflicts+mac.first.lcv&runs=3&shuffle=true&seed=7&assignments=5000&repairs=200&measure=checks&box=2x2&colors=4&text=1..4..1..3..4..3%0A...2...42...3..%2E";
const GOLDEN_TABLE = `puzzle,algorithm,runs,solved,over_budget,checks_mean,checks_sd,checks_median,checks_mean_at_least,checks_median_at_least,checks_finished_mean,checks_finished_sd
"Easy","Forward checking",3,0,3,,,,77792,78637,,
"Easy","Min-conflicts",3,0,3,,,,,,,
"Easy","MAC + LCV",3,3,0,11222,0,11222,,,,
"8 queens","Forward checking",3,3,0,339.333,241.904,246,,,,
"8 queens","Min-conflicts",3,3,0,,,,,,,
"8 queens","MAC + LCV",3,3,0,1683.667,377.558,1570,,,,
"Pasted 1","Forward checking",3,3,0,120,1,120,,,,
"Pasted 1","Min-conflicts",3,3,0,,,,,,,
"Pasted 1","MAC + LCV",3,3,0,252,0,252,,,,
"Pasted 2","Forward checking",3,3,0,145.333,7.767,143,,,,
"Pasted 2","Min-conflicts",3,0,3,,,,,,,
"Pasted 2","MAC + LCV",3,3,0,500,0,500,,,,
`;

test("a link of version 1 is written and read as it always was", async ({ page }) => {
  await page.goto(distUrl("compare.html") + GOLDEN);
  await finished(page, "36 runs");
  expect(await saved(page, "Checks", "CSV")).toBe(GOLDEN_TABLE);
  await experiment(page).selectOption("loses");
  await expect(page).toHaveURL(/#loses$/);
  await page.goto(distUrl("compare.html") + GOLDEN);
  await finished(page, "36 runs");
  await page.evaluate(() => history.replaceState(null, "", "#"));
  await button(page, "Run").click();
  await expect(page).toHaveURL(distUrl("compare.html") + GOLDEN);
});

test("the names of algorithms in links keep their meaning", () => {
  expect(Object.fromEntries(DECLARED.presets.map(({ name, options }) => [name, options]))).toMatchObject({
    bt: "inference=none variable=first value=ascending",
    "bt-mrv": "inference=none variable=mrv value=ascending",
    fc: "inference=fc variable=first value=ascending",
    "fc-degree": "inference=fc variable=degree value=ascending",
    "fc-mrv": "inference=fc variable=mrv value=ascending",
    "fc-all": "inference=fc",
    mac: "variable=first value=ascending",
    "mac-mrv": "variable=mrv value=ascending",
    "mac-all": "",
    ac3: "algorithm=ac3",
    "min-conflicts": "algorithm=min-conflicts",
    "min-conflicts-noise": "algorithm=min-conflicts noise=0.02",
  });
});

test("a reload keeps your own experiment, even one too long for a link", async ({ page }) => {
  await open(page);
  await onlyOwnPuzzles(page);
  await page.getByLabel("Puzzles in any layout").fill(SMALL.join("\n"));
  await expect(page).toHaveURL(/#v=1&sum=.*&text=/);
  await page.reload();
  await finished(page, "6 runs");
  await page.getByLabel("Measure").selectOption("checks");
  await page.getByLabel("Pool the puzzles").check();
  await page.reload();
  await expect(table(page, "Checks")).toContainText("All 2 puzzles");
  await expect(experiment(page)).toHaveValue("");
  await page.getByLabel("Puzzles in any layout").fill(`queens 5${" ".repeat(500_000)}`);
  await expect(page.getByText("too long for a link")).toBeVisible();
  await page.reload();
  await finished(page, "3 runs");
});

test("a damaged link is named, and nothing runs in its place", async ({ page }) => {
  for (const [link, cause] of [
    [GOLDEN.slice(0, -9), "This link is damaged"],
    [GOLDEN.replace("v=1", "v=2"), "version 2"],
    ["#shufles", 'one of heuristics, shuffles, methods, ac3, loses, lcv, not "shufles"'],
    ["#puzzles=hard&algorithms=bt", 'not "hard"'],
    ["#puzzles=easy&algorithms=fc.first.best", 'not "fc.first.best"'],
    ["#puzzles=easy&algorithms=backjump:true", "backjump needs inference none or fc"],
    ["#puzzles=easy&algorithms=bt&runs=0", 'runs must be a whole number from 1 to 10,000, not "0"'],
    ["#puzzles=easy&algorithms=bt&measure=constructor", 'not "constructor"'],
    ["#puzzle=easy", "made for another page"],
  ]) {
    await page.goto(distUrl("compare.html") + link);
    await expect(page.getByRole("alert")).toContainText(cause);
    expect(new URL(page.url()).hash).toBe(link);
  }
  await expect(page.locator(".progress")).toBeHidden();
  await button(page, "Run").click();
  await finished(page, "12 runs");
  await expect(page.getByRole("alert")).toBeHidden();
});

test("several files, chosen or dropped, make one table, and a link asks for them again", async ({ page }) => {
  const titles = table(page, "Assignments").getByRole("rowheader");
  await open(page);
  await onlyOwnPuzzles(page);
  await addFiles(page, { "easy.txt": SMALL[0], "hard.txt": SMALL[1] });
  const dataTransfer = await page.evaluateHandle(() => {
    const data = new DataTransfer();
    data.items.add(new File(["p edge 4 6\ne 1 2\ne 1 3\ne 1 4\ne 2 3\ne 2 4\ne 3 4\n"], "k4.col"));
    return data;
  });
  await page.locator(".site").dispatchEvent("drop", { dataTransfer });
  await expect(titles).toHaveText(["easy", "hard", "k4 (3 colors, no solution)"]);
  await expect(page.getByLabel("Colors of a graph")).toHaveAttribute("placeholder", "3");
  await button(page, "Remove hard.txt").click();
  await page.getByLabel("Colors of a graph").fill("4");
  await button(page, "Run").click();
  await expect(titles).toHaveText(["easy", "k4 (4 colors)"]);
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("Add these again: easy.txt, k4.col");
  await page.locator(".site").dispatchEvent("drop", {
    dataTransfer: await page.evaluateHandle((text) => {
      const data = new DataTransfer();
      data.items.add(new File([text], "easy.txt"));
      return data;
    }, SMALL[0]),
  });
  await expect(titles).toHaveText(["easy"]);
  await expect(page.getByRole("list", { name: "Files" }).getByRole("listitem")).toHaveText([
    /easy.txt\s+Remove/,
    /k4.col is missing/,
  ]);
  await expect(page.getByText("Add these again: k4.col")).toBeVisible();
});

for (const name of ["shuffles", "ac3"]) {
  test(`no figure of ${name} is cut off or touches another`, async ({ page }) => {
    test.slow();
    await page.goto(`${distUrl("compare.html")}#${name}`);
    await expect(page.locator(".progress")).toContainText("Finished", { timeout: 150_000 });
    const figures = () => page.locator("td").evaluateAll((cells) => cells.map((cell) => cell.textContent).sort());
    const before = await figures();
    for (const width of [1366, 1000, 360]) {
      await page.setViewportSize({ width, height: 740 });
      const hidden = () =>
        page.locator(".scroller").evaluateAll((all) => all.filter((box) => box.scrollWidth > box.clientWidth).length);
      await expect.poll(hidden).toBe(0);
      const gap = await page.locator("td + td").evaluateAll((cells) => {
        const text = (cell: Element) => {
          const range = new Range();
          range.selectNodeContents(cell);
          return range.getBoundingClientRect();
        };
        return Math.min(...cells.map((cell) => text(cell).left - text(cell.previousElementSibling).right));
      });
      expect(gap).toBeGreaterThan(8);
      expect(await figures()).toEqual(before);
    }
  });
}

for (const [width, colorScheme] of [
  [1366, "light"],
  [360, "dark"],
] as const) {
  test(`it is accessible and fits at ${width} px, ${colorScheme}`, async ({ page }) => {
    await page.setViewportSize({ width, height: 740 });
    await page.emulateMedia({ colorScheme });
    await page.goto(`${distUrl("compare.html")}#methods`);
    await finished(page, "72 runs");
    for (const details of await page.locator("details").all())
      await details.evaluate((element) => element.toggleAttribute("open", true));
    await expectAccessible(page);
    await expectNoSidewaysScroll(page);
  });
}
