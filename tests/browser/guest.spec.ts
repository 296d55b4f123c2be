// What host pages do to an element.
import type { Page } from "@playwright/test";
import { attributesOf, ENDLESS, expectPosition, frames, openHost, openPlayer, positionOf, SCRIPT, SITE } from "./host";
import { button, choose, clickVariable, expect, expectNoSidewaysScroll, test } from "./support";

/** Counts compiled modules, live runs, and calls into wasm and the browser's schedulers, in `window.counts`. */
const instrument = (page: Page) =>
  page.addInitScript(() => {
    const counts = { modules: 0, runs: 0, calls: 0 };
    const counted =
      (call, runs = 0) =>
      (...values) => {
        counts.calls++;
        counts.runs += runs;
        return call(...values);
      };
    const { instantiate } = WebAssembly;
    WebAssembly.instantiate = async (...values) => {
      counts.modules++;
      const { module, instance } = await instantiate(...values);
      const runs = { runhandle_new: 1, __wbg_runhandle_free: -1 };
      const wrap = ([name, value]) => [name, value instanceof Function ? counted(value, runs[name]) : value];
      return { module, instance: { exports: Object.fromEntries(Object.entries(instance.exports).map(wrap)) } };
    };
    const frame = requestAnimationFrame.bind(window);
    const callsDuring = async (frames) => {
      const before = counts.calls;
      for (let count = 0; count < frames; count++) await new Promise(frame);
      return counts.calls - before;
    };
    Object.assign(window, { counts, callsDuring });
    for (const name of ["requestAnimationFrame", "setTimeout", "setInterval"]) window[name] = counted(window[name]);
  });

const expectIdle = (page: Page) => expect.poll(() => page.evaluate(() => callsDuring(30))).toBe(0);

test("its styles neither leak nor break under the host's", async ({ page }) => {
  const around = (tag) =>
    `<button class="primary frame">Host</button><main style="position:absolute;top:0;left:0;width:1000px">${tag}</main>`;
  const hostStyle = () => page.locator("body > button").evaluate((it) => JSON.stringify({ ...getComputedStyle(it) }));
  await openHost(page, around(""));
  const alone = await hostStyle();
  const player = await openPlayer(page, 'position="16240"', { around });
  await expect(page.getByText("one solution", { exact: true })).toBeVisible();
  expect(await hostStyle()).toBe(alone);

  const before = await player.screenshot();
  await page.addStyleTag({
    content: `html { font-size: 10px } button, canvas, div, p, select { display: none !important }
      * { font: italic 40px/3 serif !important; color: red !important; letter-spacing: 4px; text-align: right;
        text-transform: uppercase; white-space: pre; direction: rtl; text-shadow: 2px 2px; text-indent: 3em;
        --text: red; --paper: red; --font: serif }`,
  });
  await frames(page, 3);
  expect((await player.screenshot()).equals(before)).toBe(true);
});

test("it reads right in a page that is not UTF-8", async ({ page }) => {
  const index = `<!doctype html><meta charset="windows-1252">${SCRIPT}<arcstep-player></arcstep-player>`;
  await openHost(page, "", { files: { "index.html": index } });
  await choose(page, "Legend and keys");
  await expect(page.getByRole("dialog")).toContainText("→, Page Down");
  expect(await page.evaluate(() => document.characterSet)).toBe("windows-1252");
  expect(await page.locator(".frame").textContent()).not.toMatch(/Â|â/);
});

test("it takes keys only while focused, and never takes the focus", async ({ page }) => {
  const listen = "<script>keys = []; addEventListener('keydown', (event) => keys.push(event.key))</script>";
  const player = await openPlayer(page, "", { around: (tag) => `${listen}<input autofocus>${tag}` });
  await expect(page.locator("body > input")).toBeFocused();
  await page.keyboard.press("ArrowRight");
  expect(await positionOf(player)).toBe(0);
  await page.locator(".narration").click();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("q");
  expect(await positionOf(player)).toBeGreaterThan(0);
  expect(await page.evaluate(() => keys)).toEqual(["ArrowRight", "q"]);
});

test("it lays itself out by its own width", async ({ page }) => {
  const player = await openPlayer(page, 'position="16240"');
  for (const width of [1300, 720, 500, 320]) {
    await player.evaluate((element, width) => element.style.setProperty("width", `${width}px`), width);
    const [board, code] = [await page.locator("canvas").boundingBox(), await page.locator(".tabs").boundingBox()];
    expect(code.x > board.x + board.width, `side by side at ${width}`).toBe(width > 700);
    await expectNoSidewaysScroll(page);
  }
});

test("it does no work while paused, off screen or hidden", async ({ page }) => {
  await instrument(page);
  const around = (tag) => `${tag}<div style="height:5000px"></div>`;
  const player = await openPlayer(page, `${attributesOf(ENDLESS)} speed="60"`, { around });
  await expectIdle(page);
  await button(page, "Play").click();
  for (const [away, back] of [
    ["scrollTo(0, 4000)", "scrollTo(0, 0)"],
    ["document.body.hidden = true", "document.body.hidden = false"],
  ]) {
    await page.evaluate(away);
    await expectIdle(page);
    const position = await positionOf(player);
    await page.evaluate(back);
    await expect.poll(() => positionOf(player)).toBeGreaterThan(position);
  }
  await button(page, "Pause").click();
  await expectIdle(page);
});

test("it frees its run when removed, and goes on from there if it comes back", async ({ page }) => {
  await instrument(page);
  const player = await (await openPlayer(page, 'speed="0.001"')).elementHandle();
  const state = () => player.evaluate(({ position, playing }) => ({ position, playing, runs: counts.runs }));
  await player.evaluate((element) => element.seek(16_240).then(() => element.play()));
  const before = await state();
  expect(before).toMatchObject({ playing: true, runs: 1 });
  await player.evaluate((element) => element.remove());
  await expectIdle(page);
  expect((await state()).runs).toBe(0);
  await player.evaluate((element) => document.body.append(element));
  await expect.poll(state).toMatchObject({ playing: true, runs: 1 });
  // Playing takes its first step at once.
  expect(await player.evaluate((element) => element.back().then(() => element.position))).toBe(before.position);
});

test("it survives being moved, within the page and into another document", async ({ page }) => {
  const around = (tag) => `${tag}<aside></aside><iframe width="1000" height="700"></iframe>`;
  const player = await openPlayer(page, "", { around });
  await player.evaluate((element) => element.seek(16_240));
  const picture = () => page.locator("canvas").evaluate((canvas) => canvas.toDataURL());
  const before = await picture();
  await player.evaluate((element) => document.querySelector("aside").append(element));
  await frames(page, 3);
  expect([await positionOf(player), await picture()]).toEqual([16_240, before]);

  await player.evaluate((element) => document.querySelector("iframe").contentDocument.body.append(element));
  const inner = page.frameLocator("iframe");
  await expect(inner.locator(".frame")).toHaveCSS("display", "flex");
  await inner.getByRole("button", { name: "Play", exact: true }).click();
  await expect.poll(() => positionOf(inner.locator("arcstep-player"))).toBeGreaterThan(17_000);
});

for (const scale of [0.5, 1.6]) {
  test(`scaled by ${scale}, it takes clicks in the right place and stays sharp`, async ({ page }) => {
    await openPlayer(page, "", { around: (tag) => `<main style="width:760px;transform-origin:0 0">${tag}</main>` });
    await page.addStyleTag({ content: `main { transform: scale(${scale}) }` });
    await clickVariable(page, 61);
    await expect(page.locator("#v61")).toHaveAttribute("aria-selected", "true");
    const sharpness = () => page.locator("canvas").evaluate((it) => it.width / it.getBoundingClientRect().width);
    await expect.poll(sharpness).toBeGreaterThan(0.99);
  });
}

test("twenty players and the script twice share one module, and ask for nothing else", async ({ page, context }) => {
  await instrument(page);
  const players = Array.from({ length: 20 }, (_, index) => `<arcstep-player position="${index}"></arcstep-player>`);
  const requests = await openHost(page, SCRIPT + players.join("") + SCRIPT);
  const positions = await page
    .locator("arcstep-player")
    .evaluateAll((all) => Promise.all(all.map((player) => player.ready.then(() => player.position))));
  expect(positions).toEqual([...players.keys()]);
  await button(page, "Finish").first().click();
  await button(page, "Share").first().click();
  expect(await page.evaluate(() => [counts.modules, localStorage.length, sessionStorage.length])).toEqual([1, 0, 0]);
  expect([...new Set(requests)]).toEqual([page.url(), `${SITE}arcstep.js`]);
  expect(await context.cookies()).toEqual([]);
});

test("one player's bad input is named, and leaves the others working", async ({ page }) => {
  const bad = {
    'puzzle="evl"': "is not a built-in puzzle",
    'puzzle="1 2 3"': /\w/,
    'inference="arc"': "inference must be",
    'position="-4"': "position must be",
    'speed="fast"': "speed must be",
    'panels="queues"': "each of panels",
    'choices="5v99-0"': "no choice for this puzzle",
  };
  const tags = [...Object.keys(bad), 'position="9"'].map((text) => `<arcstep-player ${text}></arcstep-player>`);
  await openHost(page, SCRIPT + tags.join(""));
  const players = page.locator("arcstep-player");
  for (const [index, cause] of Object.values(bad).entries()) {
    await expect(players.nth(index).getByRole("alert")).toContainText(cause);
  }
  await expectPosition(players.last(), 9);
  await players.first().evaluate((player) => player.setAttribute("puzzle", "evil"));
  await expect(players.first().getByRole("grid")).toBeAttached();
});
