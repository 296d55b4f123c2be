// Getting a puzzle in and out: paste, drop, files, the generator and the editor.
import { readFileSync } from "node:fs";
import { button, choose, clickVariable, expect, inkIn, openApp, openTab, stateOf, test } from "./support";

const SMALL = "1..4..1..3..4..3";
const puzzleOf = async (page) => (await stateOf(page)).moment.puzzle;
const box = (page) => page.getByLabel("Puzzle text");
const chooseFile = (page, name, buffer) =>
  page.locator("input[type=file]").setInputFiles({ name, mimeType: "text/plain", buffer });

/** Drops a file, or pastes a text, on the player. */
const send = (page, type, text, fileName?) =>
  page.locator(".frame").evaluate(
    (frame, [type, text, fileName]) => {
      const data = new DataTransfer();
      if (fileName) data.items.add(new File([text], fileName));
      else data.setData("text/plain", text);
      frame.dispatchEvent(
        type === "drop"
          ? new DragEvent(type, { dataTransfer: data })
          : new ClipboardEvent(type, { clipboardData: data }),
      );
    },
    [type, text, fileName],
  );

test("a paste or a drop anywhere on the player loads the puzzle, and counts its solutions", async ({ page }) => {
  await openApp(page);
  await expect(page.locator(".solutions")).toHaveText("one solution");
  await send(page, "paste", "1\t\t\t\n\t\t2\t\n\t3\t\t\n\t\t\t\n");
  await expect.poll(() => puzzleOf(page)).toBe("1.....2..3......");
  await expect(page.locator(".solutions")).toHaveText("several solutions");
  await send(page, "drop", "1 1 . .\n. . . .\n. . . .\n. . . .", "<b>mine.txt");
  await expect(page.locator(".solutions")).toHaveText("no solution");
  await expect(page.locator("#puzzle option:checked")).toHaveText("<b>mine.txt");
});

test("files dropped together beside the player all join the menu, and stay there from page to page", async ({
  page,
}) => {
  await openApp(page);
  await page.locator("header").evaluate((header) => {
    const dataTransfer = new DataTransfer();
    const files = { a: "1..4..1..3..4..3", b: "var A, B in 1..2; A < B", bad: "1..4\n..1", c: "queens 5" };
    for (const [name, text] of Object.entries(files)) dataTransfer.items.add(new File([text], name));
    header.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  });
  await expect(page.locator(".reading")).toContainText("Not opened yet: c.");
  await button(page, "Close").click();
  await page.locator("arcstep-player").evaluate((player) => player.setAttribute("layout", "A:10,20"));
  await page.locator("#puzzle").selectOption("easy");
  await page.getByRole("link", { name: "Race" }).click();
  await expect(page.locator("arcstep-race optgroup[label=Yours] option")).toHaveText(["a", "b"]);
  await page.getByRole("link", { name: "Solver", exact: true }).click();
  await page.locator("arcstep-player #puzzle").selectOption({ label: "b" });
  expect((await stateOf(page)).moment).toMatchObject({ label: "b", layout: "A:10,20" });
});

test("a bad file stays in the box with its line and cause, to be corrected", async ({ page }) => {
  await openApp(page);
  await send(page, "drop", "1..4\n..1.\n.3...\n4..3", "bad.txt");
  await expect(page.locator(".reading")).toContainText(/line 3: row 3 has 5 cells/);
  await expect(button(page, "Load")).toBeDisabled();
  await button(page, "Close").click();
  expect(await puzzleOf(page)).toBe("evil");
  await choose(page, "Paste or open");
  await button(page, "Show").click();
  await page.keyboard.type(".3..");
  await button(page, "Load").click();
  expect(await puzzleOf(page)).toBe(SMALL);
});

test("a file in UTF-16 takes the place of typed text, which can be brought back", async ({ page }) => {
  await openApp(page);
  await choose(page, "Paste or open");
  await box(page).fill("half a puzz");
  await chooseFile(page, "small.txt", Buffer.from(`\ufeff${SMALL}`, "utf16le"));
  await expect(box(page)).toHaveValue(SMALL);
  await button(page, "Bring back what I typed").click();
  await expect(box(page)).toHaveValue("half a puzz");
});

test("any of 100,000 puzzles can be picked, and a bad one hides none", async ({ page }) => {
  const line = (index) => [...".".repeat(81)].with(index % 81, String((index % 7) + 1)).join("");
  const lines = Array.from({ length: 100_000 }, (_, index) => line(index));
  await openApp(page);
  await choose(page, "Paste or open");
  await chooseFile(page, "many.sdm", Buffer.from([...lines, ".".repeat(80)].join("\n")));
  await expect(page.locator(".reading")).toContainText("line 100001");
  await page.getByLabel("of 100,000").fill("99999");
  await button(page, "Next puzzle").click();
  await button(page, "Load").click();
  expect((await stateOf(page)).moment).toEqual({ puzzle: lines.at(-1), label: "many.sdm #100,000" });
});

test("the box shape that was chosen is said, and can be changed", async ({ page }) => {
  await openApp(page);
  await send(page, "paste", `1${".".repeat(35)}`);
  await expect(page.locator(".reading")).toContainText("2x3 boxes");
  await page.getByLabel("Read as").selectOption("3x2");
  await button(page, "Load").click();
  expect(await puzzleOf(page)).toContain("box=3x2");
});

test("the dialog says what it took a text for, and takes another reading", async ({ page }) => {
  await openApp(page);
  await send(page, "paste", "0 1 1 0\n1 0 1 0\n1 1 0 1\n0 0 1 0");
  await expect(page.locator(".reading")).toContainText("graph with 4 vertices and 4 edges");
  await expect(page.getByLabel("Taken for")).toHaveValue("graph");
  await page.getByLabel("Taken for").selectOption("sudoku");
  await button(page, "Load").click();
  expect(await puzzleOf(page)).toContain(".11.1.1.11.1..1.");
  await expect(page.locator(".solutions")).toHaveText("no solution");
});

test("[2, 9] is asked about once, and the answer is written into the text", async ({ page }) => {
  await openApp(page);
  await send(page, "paste", "A: [2, 9]\nB: [2, 9]\n(A, B) in [[2, 9], [3, 4]]");
  await expect(page.locator(".reading")).toContainText("two values or an interval");
  await button(page, "Write 2..9").click();
  await expect(box(page)).toHaveValue("A: 2..9\nB: 2..9\n(A, B) in [[2, 9], [3, 4]]");
  await expect(page.locator(".reading")).toContainText("2 variables and 1 constraint");
});

test("the verdict says that lines beside the board were left out, after a reload too", async ({ page }) => {
  await openApp(page);
  await send(page, "paste", `${SMALL}\nBoth diagonals count too.`);
  await expect(page.locator(".reading")).toContainText("Line 2 was left out");
  await button(page, "Load").click();
  await expect(page).toHaveURL(/left-out/);
  await page.reload();
  await expect(page.locator(".solutions")).toContainText("as a plain Sudoku");
  await button(page, "Finish").click();
  await expect(page.locator(".narration")).toContainText("1 line beside the board was left out");
});

test("a generated puzzle has its grade, and is saved as CSV", async ({ page }) => {
  await openApp(page, { inference: "fc", variable: "mrv", value: "ascending" });
  await choose(page, "Paste or open");
  await page.getByText("Generate a new Sudoku").click();
  await page.getByLabel("Seed").fill("5");
  await button(page, "Generate").click();
  await expect(page.locator("#puzzle option:checked")).toHaveText("9×9 medium, seed 5");
  await expect(page.locator(".solutions")).toHaveText("one solution");
  await button(page, "Finish").click();
  await openTab(page, "Counters");
  await expect(page.locator("[data-counter=guesses]")).toHaveText(/^[1-5]$/);

  await choose(page, "Paste or open");
  await page.getByText("Copy or save").click();
  await page.getByLabel("Layout").selectOption("CSV");
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Save").click()]);
  const cells = readFileSync(await download.path(), "utf8")
    .slice(0, -1)
    .split(/[,\n]/);
  expect(cells.map((cell) => cell || ".").join("")).toBe(await puzzleOf(page));
});

test("a board is edited by keyboard and by touch, with undo, and is never thrown away", async ({ page }) => {
  await openApp(page, { puzzle: "4x4" });
  await choose(page, "Edit");
  await page.keyboard.type("1.1");
  await expect(page.locator(".editor .state")).toContainText("r1c1 = 1 and r1c3 = 1 clash");
  await expect.poll(() => inkIn(page, 2, "prune")).toBeGreaterThan(50);
  await page.keyboard.press("Control+z");
  await clickVariable(page, 15);
  await button(page, "3").click();
  await button(page, "Undo").click();
  await button(page, "Redo").click();
  await button(page, "Done").click();
  const edited = "1..2...42...3..3";
  expect(await puzzleOf(page)).toBe(edited);

  await page.locator("#puzzle").selectOption("Easy");
  await page.getByLabel("Algorithm", { exact: true }).selectOption("AC-3 only");
  await expect(page.locator("optgroup[label=Yours] option")).toHaveCount(1);
  await page.locator("#puzzle").selectOption("4×4 starter, edited");
  expect(await puzzleOf(page)).toBe(edited);
});

test("a larger board takes two-digit values and any box shape", async ({ page }) => {
  await openApp(page);
  await choose(page, "Edit");
  await page.getByLabel("Board", { exact: true }).selectOption("4x3");
  await clickVariable(page, 0);
  await page.keyboard.type("121 3");
  expect((await stateOf(page)).domains.slice(0, 4).map(String)).toEqual(["12", "1", "3", "1,2,3,4,5,6,7,8,9,10,11,12"]);
  expect(await puzzleOf(page)).toContain("box=4x3");
});
