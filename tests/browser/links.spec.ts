// Links: their format, and the app and embed.html opening them.
import type { Page } from "@playwright/test";
import { readLink, writeLink } from "../../www/shell/link";
import { readGolden, summarize } from "./golden";
import { ENDLESS, expectPosition, openHost, positionOf, SITE } from "./host";
import { button, choose, distUrl, expect, expectAccessible, stateOf, test } from "./support";

const NAMES = ["puzzle", "label", "position"];
const MOMENT = { label: "a_b *c* é&%25+ (x)", position: "12", puzzle: "var A, B in 1..3\nA < B # so ..." };
const LINK = writeLink(MOMENT);

const playerIn = (page: Page) => page.locator("arcstep-player");
const open = (page: Page, fragment: string) => page.goto(distUrl("index.html") + fragment);

test("a link holds nothing that mail or Markdown would read as its own", () => {
  expect(LINK).toMatch(/^#v=1&sum=\w+&[a-z\d%+.=&-]+[a-z\d]$/i);
});

test("a link survives what mail programs and editors do to it", () => {
  const mangled = [
    LINK,
    `${LINK}).`,
    `${LINK}%3E`,
    LINK.replaceAll("&", "&amp;"),
    LINK.replaceAll("&", "&amp;amp;"),
    LINK.replaceAll("%", "%25"),
    LINK.replaceAll("+", "%20"),
    LINK.replace(/%(5F|2A|2E|3C)/g, decodeURIComponent),
    LINK.replace(/.{30}/g, "$&\n "),
    `#${encodeURIComponent(LINK.slice(1))}`,
  ];
  for (const link of mangled) expect(readLink(link, NAMES), link).toEqual(MOMENT);
});

test("a link that is cut anywhere, or loses or changes any character, never opens another moment", () => {
  for (let at = 2; at < LINK.length; at++) {
    const [before, after] = [LINK.slice(0, at), LINK.slice(at + 1)];
    expect(() => readLink(before, NAMES), before).toThrow("This link is damaged");
    for (const link of [before + after, `${before}7${after}`]) {
      let moment = MOMENT;
      try {
        moment = readLink(link, NAMES);
      } catch (error) {
        expect(error.message).toMatch(/^This link/);
      }
      expect(moment, link).toEqual(MOMENT);
    }
  }
});

test("a link written by hand needs no sum, and sets nothing but the element's own attributes", () => {
  expect(readLink("#puzzle=easy&amp;position=4", NAMES)).toEqual({ puzzle: "easy", position: "4" });
  expect(readLink("#main", NAMES)).toBeUndefined();
  expect(() => readLink("#v=2&puzzle=easy", NAMES)).toThrow("version 2");
  expect(() => readLink("#onclick=x", NAMES)).toThrow('"onclick", which is unknown');
  expect(() => readLink("#src=a.txt", [...NAMES, "src"])).toThrow("cannot load a file");
  expect(() => readLink("#position=1&position=2", NAMES)).toThrow("twice");
});

test("each pinned link of version 1 opens its state, and is shared as the same state", async ({ page }) => {
  for (const { link, ...state } of readGolden()) {
    await open(page, link);
    await expect.poll(() => playerIn(page).evaluate(summarize), link).toEqual(state);
    // What the player would share now has the puzzle in another form, and must mean the same.
    const { moment } = await stateOf(page);
    await open(page, writeLink({ speed: "3", ...moment }));
    await expect(playerIn(page)).toHaveAttribute("speed", "3");
    await expect.poll(() => playerIn(page).evaluate(summarize), link).toEqual(state);
  }
});

test("a reload keeps the moment and the theme, and moving adds nothing to the history", async ({ page }) => {
  await open(page, "");
  const entries = await page.evaluate(() => history.length);
  await page.getByRole("combobox", { name: "Puzzle" }).selectOption("australia");
  await choose(page, "Light or dark");
  for (let step = 0; step < 4; step++) await button(page, "Step").click();
  const before = await stateOf(page);
  await page.reload();
  await expect.poll(() => stateOf(page)).toEqual(before);
  await expect(playerIn(page)).toHaveAttribute("theme", "dark");
  expect(await page.evaluate(() => history.length)).toBe(entries);
});

test("a flood of steps changes the address seldom, and leaves it right", async ({ page }) => {
  await open(page, "#puzzle=4x4&step-size=check&panels=none");
  const changes = await playerIn(page).evaluate(async (player) => {
    let changes = 0;
    navigation.addEventListener("currententrychange", () => changes++);
    for (let step = 0; step < 120; step++) await player.step();
    return changes;
  });
  expect(changes).toBeLessThan(100);
  await expect(page).toHaveURL(/position=120/);
});

test("a puzzle too large for an address still survives a reload", async ({ page }) => {
  await open(page, "");
  const puzzle = `var A, B in 1..3\nA < B\n${"# a long, long comment\n".repeat(20_000)}`;
  await playerIn(page).evaluate(async (player, puzzle) => {
    await player.ready;
    player.setAttribute("puzzle", puzzle);
    await player.seek(5);
  }, puzzle);
  await page.reload();
  await expectPosition(playerIn(page), 5);
  expect([(await stateOf(page)).domains.length, page.url()]).toEqual([2, distUrl("index.html")]);
});

test("opening a link loses nothing typed: Back returns to it, and a draft stays", async ({ page }) => {
  await open(page, "");
  await playerIn(page).evaluate((player) => player.ready.then(() => player.setAttribute("puzzle", "queens 6")));
  await button(page, "Step").click();
  const own = await stateOf(page);
  await choose(page, "Paste");
  const draft = page.getByRole("textbox", { name: "Puzzle text" });
  await draft.fill("var Unfinished in");
  await open(page, "#puzzle=easy&position=30");
  await expectPosition(playerIn(page), 30);
  await expect(draft).toHaveValue("var Unfinished in");
  await page.goBack();
  await expect.poll(() => stateOf(page)).toEqual(own);
});

test("a damaged or impossible link is named, and leaves the board as it was", async ({ page }) => {
  await open(page, "#puzzle=easy&position=30");
  await expectPosition(playerIn(page), 30);
  const before = await stateOf(page);
  const bad = { [LINK.slice(0, -5)]: "This link is damaged", "#speed=fast": "cannot be opened: speed must be" };
  for (const [link, cause] of Object.entries(bad)) {
    await open(page, link);
    await expect(page.getByRole("alert")).toContainText(cause);
    expect(await stateOf(page)).toEqual(before);
    expect(new URL(page.url()).hash).toBe(link);
  }
  await expectAccessible(page);
  await open(page, "#puzzle=4x4&position=99999");
  await expect(page.locator(".notice")).toHaveText("This run ends before event 99,999.");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("a far position opens with progress, and can be stopped", async ({ page }) => {
  await open(page, writeLink({ ...ENDLESS, position: "900000000000000" }));
  await expect(page.locator(".narration")).toContainText("Going to event 900,000,000,000,000: 0%");
  await button(page, "Stop").click();
  const position = await positionOf(playerIn(page));
  expect(position).toBeGreaterThan(0);
  await expect(page).toHaveURL(new RegExp(`position=${position}$`));
});

test("embed.html keeps its address and leaves the focus, and shows no puzzle for a damaged link", async ({ page }) => {
  const iframe = (link: string) =>
    `<iframe title="Figure" width="900" height="700" src="${SITE}embed.html${link}"></iframe>`;
  await openHost(page, iframe(LINK) + iframe(LINK.slice(0, -9)));
  const [good, bad] = [page.frameLocator("iframe >> nth=0"), page.frameLocator("iframe >> nth=1")];
  await expectPosition(good.locator("arcstep-player"), 12);
  await expect(bad.getByRole("alert")).toContainText("This link is damaged");
  await expect(bad.locator("arcstep-player")).toBeHidden();
  expect(await page.evaluate(() => document.activeElement.localName)).toBe("body");
  await good.getByRole("button", { name: "Step", exact: true }).click();
  expect(await good.locator("body").evaluate(() => location.hash)).toBe(LINK);
});
