// The Share dialog: links, snippets and the saved page.
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Page } from "@playwright/test";
import { siteAt } from "../../www/shell/site";
import { readGolden } from "./golden";
import { COURSE, expectPosition, openHost, openPlayer, positionOf, SITE, save, serve, shared } from "./host";
import { button, distUrl, expect, expectAccessible, openApp, stateOf, test } from "./support";

const TITLE = `</title></script><img src=x onerror="document.title='run'"> {{ a }} &amp; \`b\` $&`;
const PUZZLE = `# ${TITLE} <!--\nvar A, B, C in 1..3\nA < B\nB < C`;

async function openSaved(page: Page) {
  const { name, bytes } = await save(page, "HTML");
  const path = test.info().outputPath(`${page.url().length}-${name}`);
  writeFileSync(path, bytes);
  await page.goto(pathToFileURL(path).href);
}

test("the link, the iframe, the element and the saved page all open the same moment", async ({ page }) => {
  const { link } = readGolden().find(({ link }) => link.includes("choices"));
  await serve(page);
  await page.goto(SITE + link);
  await button(page, "Step").click();
  const moment = await stateOf(page);
  expect(moment.moment.choices).toBeTruthy();
  await button(page, "Share").click();
  await page.getByRole("radio", { name: "Whole app" }).check();
  await expect(shared(page, "Site")).toHaveCount(0);
  const texts = await Promise.all(["Link", "Iframe", "Element"].map((name) => shared(page, name).inputValue()));

  await openSaved(page);
  await expect.poll(() => stateOf(page)).toEqual(moment);
  await page.goto(texts[0]);
  await expect.poll(() => stateOf(page)).toEqual(moment);
  await openHost(page, texts[1]);
  await expect.poll(() => stateOf(page.frames()[1])).toEqual(moment);
  await openHost(page, texts[2]);
  await expect.poll(() => stateOf(page)).toEqual(moment);
  await button(page, "Share").click();
  await expect(shared(page, "Link")).toHaveValue(texts[0]);
});

test("a page saved from file:// works offline, tells no path, and can save itself again", async ({ page, context }) => {
  await openApp(page, { position: "16240" });
  const moment = await stateOf(page);
  await context.setOffline(true);
  const requests: string[] = [];
  page.on("request", (request) => requests.push(request.url()));
  for (let generation = 0; generation < 2; generation++) {
    await button(page, "Share").click();
    await openSaved(page);
    await expect.poll(() => stateOf(page)).toEqual(moment);
    expect(await page.content()).not.toContain(distUrl(""));
  }
  expect(requests).toEqual([expect.stringMatching(/evil-.*-event-16240\.html$/), page.url()]);
});

test("titles and puzzles stay text in the page, the snippets and the saved page", async ({ page }) => {
  const expectText = async (frame) => {
    await expect.poll(async () => (await stateOf(frame)).moment).toEqual({ puzzle: PUZZLE, label: TITLE });
    await expect(frame.locator("img")).toHaveCount(0);
  };
  await serve(page);
  await page.goto(`${SITE}#${new URLSearchParams({ puzzle: PUZZLE, label: TITLE })}`);
  await button(page, "Share").click();
  await expect(page.getByRole("dialog")).toContainText(TITLE);
  await expectText(page);
  const snippets = await Promise.all(["Iframe", "Element"].map((name) => shared(page, name).inputValue()));
  expect(snippets.join("")).not.toMatch(/\{\{|`|\n/);
  await openSaved(page);
  await expectText(page);
  expect(await page.title()).toContain(TITLE);
  await openHost(page, snippets.join(""));
  await expectText(page);
  await expectText(page.frames()[1]);
  expect(await page.locator("iframe").getAttribute("title")).toContain(TITLE);
});

/** The element in the preview, whose root is closed to all but this. */
async function watchPreview(page: Page) {
  await page.addInitScript(() => {
    const { attachShadow } = Element.prototype;
    Element.prototype.attachShadow = function (init) {
      const root = attachShadow.call(this, init);
      if (init.mode === "closed") window.preview = root;
      return root;
    };
  });
  return () =>
    page.evaluate(async () => {
      const element = window.preview.firstChild;
      await element.ready;
      const controls = [...element.shadowRoot.querySelectorAll("button, select, input")];
      const names = controls.filter((part) => part.checkVisibility()).map((part) => part.textContent.trim());
      return { position: element.position, width: element.clientWidth, names, playing: element.playing };
    });
}

test("it starts at a figure, which fits its iframe in a column and on a phone", async ({ page }) => {
  const preview = await watchPreview(page);
  await serve(page);
  await page.goto(`${SITE}#puzzle=australia&inference=fc&position=25`);
  await button(page, "Share").click();
  await expect(page.getByRole("radio", { name: "Figure" })).toBeChecked();
  const names = ["Map", "Graph", "Restart", "Back", "Play", "Step", "Finish"];
  await expect.poll(preview).toEqual({ position: 25, width: 700, names, playing: false });
  await expect(shared(page, "Link")).not.toHaveValue(/panels|locked/);
  const [iframe, element] = [await shared(page, "Iframe").inputValue(), await shared(page, "Element").inputValue()];
  await page.getByRole("combobox", { name: "Panel" }).selectOption("Tree");
  await expect.poll(async () => (await preview()).names).toContain("Tree");

  await openHost(page, `<div style="max-width:700px">${element}${iframe}</div>`);
  await expect(page.getByRole("button")).toHaveText(names);
  expect((await page.locator("arcstep-player").boundingBox()).height).toBeLessThan(400);
  const frame = page.frameLocator("iframe");
  await expect(frame.getByRole("button")).toHaveText(names);
  for (const width of [1000, 640, 390]) {
    await page.setViewportSize({ width, height: 800 });
    await expect.poll(() => frame.locator(".frame").evaluate((box) => box.scrollHeight - box.clientHeight)).toBe(0);
  }
});

test("the preview follows each choice, and sends the page no events", async ({ page }) => {
  const preview = await watchPreview(page);
  const player = await openPlayer(page, `site="${SITE}" puzzle="8-queens" position="70"`);
  await expectPosition(player, 70);
  await page.evaluate(() => {
    for (const name of ["load", "step", "play"]) addEventListener(`arcstep-${name}`, () => (document.title = name));
  });
  await button(page, "Share").click();
  await page.getByRole("radio", { name: "Exercise" }).check();
  await page.getByLabel("Questions").selectOption("3");
  await page.getByLabel("About").selectOption("Revising an arc");
  await expect.poll(async () => (await preview()).names).toContain("Check");
  await expect(shared(page, "Link")).toHaveValue(/queens&mode=practice&locked=.*&questions=3&ask=revise$/);
  await page.getByLabel("From this moment on").check();
  await expect(shared(page, "Element")).toHaveValue(/position="70" mode="practice"/);

  await page.getByRole("radio", { name: "Whole app" }).check();
  for (const name of ["Lock the puzzle", "Start playing", "Always light"]) await page.getByLabel(name).check();
  await expect(shared(page, "Element")).toHaveValue(/position="70" locked autoplay theme="light" site=/);
  await expect.poll(async () => (await preview()).position).toBeGreaterThan(70);
  expect([await page.title(), await positionOf(player)]).toEqual(["Course", 70]);
});

test("where the address of our pages is unknown or private, it asks for it", async ({ page }) => {
  await openPlayer(page);
  await button(page, "Share").click();
  await expect(shared(page, "Link")).toHaveCount(0);
  await expect(shared(page, "Element")).toHaveValue(/^<script src="arcstep.js">/);
  await shared(page, "Site").fill("javascript:alert(1)");
  await expect(page.getByText("Give the whole address")).toBeVisible();
  await shared(page, "Site").fill(SITE.slice(0, -1));
  await expect(shared(page, "Link")).toHaveValue(new RegExp(`^${SITE}index.html#v=1`));

  await openApp(page);
  await button(page, "Share").click();
  await expect(page.getByText("links work for you alone")).toBeVisible();
  await expectAccessible(page);
  await shared(page, "Site").fill("cs.example.edu/ai");
  for (const name of ["Link", "Iframe", "Element"]) await expect(shared(page, name)).not.toHaveValue(/file:/);
  await page.reload();
  await button(page, "Share").click();
  await expect(shared(page, "Link")).toHaveValue(/^https:\/\/cs.example.edu\/ai\/index.html#/);
});

test("the address of a site may be that of its folder or of any of its pages", () => {
  for (const end of ["", "/", "/index.html#v=1", "/arcstep.js?2"]) {
    expect(siteAt(` https://me:secret@a.test/v1.2${end}`).href).toBe("https://a.test/v1.2/");
  }
});

test("copy works with the clipboard API, without it, and says so where nothing works", async ({ page }) => {
  const status = page.getByRole("dialog").getByRole("status");
  for (const url of [COURSE, COURSE.replace("https", "http")]) {
    await openPlayer(page, `site="${SITE}" position="${url.length}"`, { url, around: (tag) => `<input>${tag}` });
    expect(await page.evaluate(() => "clipboard" in navigator)).toBe(url === COURSE);
    await button(page, "Share").click();
    await button(page, "Copy link").click();
    await expect(status).toHaveText("Link copied.");
    const link = await shared(page, "Link").inputValue();
    await page.keyboard.press("Escape");
    await page.locator("body > input").press("ControlOrMeta+v");
    await expect(page.locator("body > input")).toHaveValue(link);
  }
  await page.evaluate(() => Object.assign(document, { execCommand: () => false }));
  await button(page, "Share").click();
  await button(page, "Copy iframe").click();
  await expect(status).toContainText("The text is selected");
  await expect(shared(page, "Iframe")).toBeFocused();
});
