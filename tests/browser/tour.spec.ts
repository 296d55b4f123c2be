// Tours: pinning, editing, going from pin to pin, and the ways in which they travel.
import type { Page } from "@playwright/test";
import { readPins, writePins } from "../../www/shell/tour/pins";
import { expectPosition, openHost, openPlayer, positionOf, SCRIPT, SITE, save, serve, shared } from "./host";
import { button, choose, expect, expectAccessible, openTab, stateOf, test } from "./support";

const MARKUP = `A<B & "so" </script><img src=x onerror="document.title='run'"> {{ a }}`;
const caption = (page) => page.locator(".tour p");

async function pin(page: Page, attributes: Record<string, string>, text: string) {
  await page.locator("arcstep-player").evaluate((player, attributes) => {
    for (const [name, value] of Object.entries(attributes)) player.setAttribute(name, value);
  }, attributes);
  await choose(page, "Pin this moment");
  await expect(page.getByRole("dialog").locator("[aria-current] textarea")).toBeFocused();
  await page.keyboard.insertText(text);
  await page.keyboard.press("Enter");
  await expect(caption(page)).toHaveText(text);
}

test("a tour is pinned and edited, outlives a reload, and travels by link, snippets and file", async ({ page }) => {
  await serve(page);
  await page.goto(`${SITE}#puzzle=chain&algorithm=ac3`);
  await pin(page, { position: "2" }, MARKUP);
  await pin(page, { position: "9" }, "Not needed");
  await pin(page, { puzzle: "4-queens", algorithm: "backtracking", position: "30", panel: "counters" }, "Queens");
  await pin(page, { puzzle: "australia", inference: "fc", position: "12" }, "Map");
  await openTab(page, "History");
  await choose(page, "Edit the tour");
  await expectAccessible(page);
  await button(page, "Move pin 4 up").click();
  await button(page, "Remove pin 1").click();
  await button(page, "Undo").click();
  await button(page, "Remove pin 2").click();
  await page.getByRole("textbox", { name: "Caption of pin 2" }).fill("A map");
  await button(page, "Done").click();
  await expect(page).toHaveURL(/A\+map/);
  await page.reload();
  await expect(caption(page)).toHaveText("A map");

  const walk = async (frame) => {
    for (const [text, moment] of [
      [MARKUP, { puzzle: "chain", algorithm: "ac3", position: "2" }],
      ["A map", { puzzle: "australia", inference: "fc", position: "12" }],
      ["Queens", { puzzle: "4-queens", position: "30" }],
    ]) {
      await expect(caption(frame)).toHaveText(text);
      expect((await stateOf(frame)).moment).toMatchObject(moment);
      await expect(frame.locator("img")).toHaveCount(0);
      await button(frame, "Next pin").click({ force: true });
    }
    expect((await stateOf(frame)).moment.inference).toBeUndefined();
  };
  await button(page, "Share").click();
  const [link, iframe, element] = await Promise.all(
    ["Link", "Iframe", "Element"].map((name) => shared(page, name).inputValue()),
  );
  const file = await save(page, "HTML");
  await page.getByLabel("The whole tour").uncheck();
  await expect(shared(page, "Element")).toHaveValue(/<arcstep-player puzzle="australia" .* position="12" panels=/);
  await page.keyboard.press("Escape");
  await page.goto(link);
  await walk(page);
  await expect(page.getByRole("tab", { selected: true })).toHaveText("Counters");
  await openHost(page, iframe);
  await walk(page.frameLocator("iframe"));
  await expect(page.frameLocator("iframe").getByText("prunings")).toBeVisible();
  await openHost(page, element);
  await walk(page);
  expect(await openHost(page, "", { files: { "index.html": file.text } })).toHaveLength(1);
  await walk(page);
});

test("a tour waits while the header leads elsewhere, and joins nobody else's link", async ({ page }) => {
  await serve(page);
  await page.goto(`${SITE}#puzzle=chain&algorithm=ac3`);
  await pin(page, { position: "2" }, "Typed with care");
  await page.getByRole("link", { name: "Learn" }).click();
  await page.goto(`${SITE}#puzzle=chain&position=5`);
  await expectPosition(page.locator("arcstep-player"), 5);
  await expect(caption(page)).toHaveCount(0);
  await page.goto(`${SITE}race.html#puzzle=chain`);
  await expect(button(page, "First difference")).toBeVisible();
  await page.getByRole("link", { name: "Solver", exact: true }).click();
  await button(page, "Next pin").click();
  await expect(caption(page)).toHaveText("Typed with care");
  await expect(page).toHaveURL(/with\+care/);
});

test("pins are written as children; a clicker goes by pins, and steps go between them", async ({ page }) => {
  await openHost(
    page,
    `${SCRIPT}<arcstep-player algorithm="ac3" step-size="check">
      <script type="text/plain">var A, B in 1..3\nA < B</script>
      <arcstep-pin position="2">One</arcstep-pin>
      <arcstep-pin position="2">The same, with A &lt; B</arcstep-pin>
      <arcstep-pin position="4">Two steps on</arcstep-pin>
      <arcstep-pin position="end">Done</arcstep-pin>
      <arcstep-pin puzzle="queens   4" algorithm="backtracking" position="3">Queens</arcstep-pin>
    </arcstep-player>`,
  );
  const player = page.locator("arcstep-player");
  await expect(caption(page)).toHaveText("One");
  await player.evaluate((player) => player.focus());
  for (const [key, text, place] of [
    ["PageDown", "The same, with A < B", "2 of 5"],
    ["ArrowRight", "", "before 3"],
    ["ArrowRight", "Two steps on", "3 of 5"],
    ["ArrowRight", "", "before 4"],
    ["PageUp", "Two steps on", "3 of 5"],
    ["PageDown", "Done", "4 of 5"],
    ["]", "Done", "4 of 5"],
    ["PageDown", "Queens", "5 of 5"],
    ["PageDown", "Queens", "5 of 5"],
    ["PageUp", "Done", "4 of 5"],
  ]) {
    await page.keyboard.press(key);
    await expect(page.locator(".tour-buttons span")).toHaveText(place);
    await expect(caption(page)).toHaveText(text);
  }
  expect((await stateOf(page)).domains).toEqual([
    [1, 2],
    [2, 3],
  ]);

  // What Share gives needs no children.
  const { tour } = (await stateOf(page)).moment;
  await openPlayer(page, "present");
  await player.evaluate((player, tour) => player.setAttribute("tour", tour), tour);
  await expect(caption(page)).toHaveText("One");
  await expect(page.locator(".narration")).toBeHidden();
  expect([await positionOf(player), (await stateOf(page)).domains.length]).toEqual([2, 2]);
});

test("a race has tours too", async ({ page }) => {
  const pins = '<arcstep-pin work="2">Level</arcstep-pin><arcstep-pin work="5">Apart</arcstep-pin>';
  await openHost(page, `${SCRIPT}<arcstep-race puzzle="8-queens">${pins}</arcstep-race>`);
  await button(page, "Next pin").click();
  await expect(caption(page)).toHaveText("Apart");
  await expect.poll(() => page.locator("arcstep-race").evaluate(({ work }) => work)).toBe(5);
});

test("a bad tour says what is wrong, fetches nothing, and a bad pin can be left", async ({ page }) => {
  for (const [tag, message] of [
    [`tour="[1">`, "tour must be a JSON list"],
    [`tour='[{"src":"puzzle.txt"}]'>`, 'pin 1 sets "src"'],
    ['><arcstep-pin zoom="large">A</arcstep-pin>', "zoom must be up to three numbers"],
    ['><arcstep-pin postion="3">A</arcstep-pin>', 'pin 1 sets "postion"'],
    ["><arcstep-pin>A<B holds</arcstep-pin>", "read as the HTML tag"],
  ]) {
    expect(await openHost(page, `${SCRIPT}<arcstep-player ${tag}</arcstep-player>`)).toHaveLength(2);
    await expect(page.getByRole("alert")).toContainText(message);
  }
  const pins = '<arcstep-pin inference="fast">Bad</arcstep-pin><arcstep-pin position="3">Good</arcstep-pin>';
  await openHost(page, `${SCRIPT}<arcstep-player>${pins}</arcstep-player>`);
  await expect(page.getByRole("alert")).toContainText("fast");
  await button(page, "Next pin").click();
  await expectPosition(page.locator("arcstep-player"), 3);
});

test("the attribute holds a puzzle once, and reads back as it was", () => {
  const puzzle = "1".repeat(81);
  const pins = [{ puzzle, heat: "" }, { puzzle, position: "4" }, { puzzle }].map((moment) => ({ caption: "", moment }));
  const text = writePins(pins);
  expect(text.split(puzzle)).toHaveLength(2);
  expect(readPins(text, ["puzzle", "heat", "position"])).toEqual(pins);
});

test("a pin keeps the zoom, and the value that Why explains", async ({ page }) => {
  await serve(page);
  await page.goto(`${SITE}#puzzle=chain&algorithm=ac3`);
  await pin(page, { position: "1" }, "At rest");
  await button(page, "Finish").click();
  await button(page, "Zoom in").click();
  await page.getByRole("grid").focus();
  for (const key of ["ArrowRight", "Enter"]) await page.keyboard.press(key);
  const asked = button(page, "Why is 4 gone from A?");
  await asked.click();
  await pin(page, {}, "A lost 4");
  const area = await page.locator("#v0").boundingBox();
  await expect(page).toHaveURL(/A\+lost/);

  await page.reload();
  await expect(asked).toHaveAttribute("aria-pressed", "true");
  await expect(button(page, "Zoom out")).toHaveAttribute("aria-disabled", "false");
  await button(page, "Previous pin").click();
  await expect(button(page, "Zoom out")).toHaveAttribute("aria-disabled", "true");
  await expect(asked).toBeHidden();
  await button(page, "Next pin").click();
  await expect(asked).toHaveAttribute("aria-pressed", "true");
  await expect.poll(async () => (await page.locator("#v0").boundingBox()).x).toBeCloseTo(area.x, -1);
  await expect(button(page, "Zoom out")).toHaveAttribute("aria-disabled", "false");
});
