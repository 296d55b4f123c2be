// The element's attributes, methods and events, as a host page uses them.
import { attributesOf, ENDLESS, EVIL, expectPosition, openHost, openPlayer, positionOf, SCRIPT } from "./host";
import { button, expect, inkIn, stateOf, stepTo, test } from "./support";

const TWO = "var A, B in 1..2\nA < B";

test("the puzzle comes from a name, text, the element's content or a file", async ({ page }) => {
  const players = [
    '<arcstep-player puzzle="Evil"></arcstep-player>',
    `<arcstep-player puzzle="${EVIL}"></arcstep-player>`,
    `<arcstep-player>\n  ${EVIL.match(/.{9}/g).join("\n  ")}\n</arcstep-player>`,
    `<arcstep-player><p>${EVIL.match(/.{9}/g).join("<br>")}</p><!-- 1 --></arcstep-player>`,
    `<arcstep-player><script type="text/plain">${EVIL}</script></arcstep-player>`,
    '<arcstep-player src="set.txt" index="2"></arcstep-player>',
  ];
  await openHost(page, SCRIPT + players.join(""), { files: { "set.txt": `${".".repeat(81)}\n${EVIL}` } });
  const solved = await page.locator("arcstep-player").evaluateAll((all) =>
    // Neither `ready` nor the download is waited for, and most are off screen.
    Promise.all(all.map((player) => player.finish().then(() => `${player.status} ${player.domains.join("")}`))),
  );
  expect(solved[0]).toMatch(new RegExp(`^solved ${EVIL}$`));
  expect(solved).toEqual(players.map(() => solved[0]));
});

test("content that HTML has taken for a tag is refused, not misread", async ({ page }) => {
  const model = (name: string) => `var A, ${name} in 1..3\nA != 1\nA<${name}\n${name}>1`;
  const contents = [model("B"), model("P"), `<script type="text/plain">${model("B")}</script>`];
  await openHost(page, SCRIPT + contents.map((text) => `<div><arcstep-player>${text}</div>`).join(""));
  const players = page.locator("arcstep-player");
  await expect(players.nth(0).getByRole("alert")).toContainText("was read as the HTML tag <b>");
  await expect(players.nth(1).getByRole("alert")).toContainText("was read as the HTML tag <p>");
  expect(await players.nth(2).evaluate((player) => player.finish().then(() => player.domains))).toEqual([[2], [3]]);
});

test("a change of content or src is followed, and a missing file is named", async ({ page, errors }) => {
  const player = await openPlayer(page, "", { files: { "two.txt": TWO } });
  await player.evaluate((element) => element.append("queens 5"));
  await expect.poll(() => player.evaluate((element) => element.domains.length)).toBe(5);
  await player.evaluate((element) => element.setAttribute("src", "gone.txt"));
  await expect(page.getByRole("alert")).toHaveText('"gone.txt" could not be loaded (the server answered 404).');
  expect(errors.splice(0).join()).toContain("404");
  const domains = await player.evaluate(async (element) => {
    element.setAttribute("src", "two.txt");
    await element.finish();
    return element.domains;
  });
  expect(domains).toEqual([[1], [2]]);
});

test("options and the position are live", async ({ page }) => {
  const player = await openPlayer(page, 'puzzle="easy" position="end"');
  await expect.poll(async () => (await stateOf(page)).status).toBe("solved");
  await player.evaluate((element) => {
    for (const [name, value] of Object.entries({ inference: "none", variable: "first", value: "ascending" }))
      element.setAttribute(name, value);
  });
  await expect.poll(async () => (await stateOf(page)).stats).toMatchObject({ tried: 22_725, assignments: 2549 });
  for (let round = 0; round < 2; round++) {
    await player.evaluate((element) => element.setAttribute("position", "300"));
    await expectPosition(player, 300);
    await button(page, "Step").click();
    expect(await positionOf(player)).toBeGreaterThan(300);
  }
});

test("step size, speed, autoplay, panels and locks are live, and keep the position", async ({ page }) => {
  const player = await openPlayer(page, 'position="500"');
  const set = (name: string, value: string) => player.evaluate((it, pair) => it.setAttribute(...pair), [name, value]);
  await set("step-size", "check");
  await button(page, "Step").click();
  await expectPosition(player, 501);
  await set("speed", "60");
  await button(page, "Speed and skipping").click();
  await expect(page.getByRole("slider", { name: "Speed" })).toHaveAttribute("aria-valuetext", "60 steps a second");
  await set("locked", "puzzle share playback");
  await expect(page.getByRole("combobox", { name: "Puzzle" }).or(button(page, "Share"))).toHaveCount(0);
  await player.evaluate((element) => element.focus());
  await page.keyboard.press("ArrowRight");
  await set("panels", "narration");
  await expect(page.locator(".toolbar, .timeline, .controls, .pseudocode")).toHaveCount(0);
  await expect(page.locator(".narration")).toBeVisible();
  expect(await positionOf(player)).toBe(501);
  await set("autoplay", "");
  await expect.poll(() => positionOf(player)).toBeGreaterThan(510);
});

test("autoplay yields to a wish for less motion", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  const player = await openPlayer(page, "autoplay");
  expect(await player.evaluate((element) => [element.playing, element.position])).toEqual([false, 0]);
});

test("the theme and CSS properties reach the canvas while it stands still", async ({ page }) => {
  const player = await openPlayer(page, 'step-size="prune"');
  const { tail } = await stepTo(page, "prune");
  const corner = () => page.locator("canvas").evaluate((it) => [...it.getContext("2d").getImageData(0, 0, 1, 1).data]);
  await player.evaluate((element) => element.setAttribute("theme", "dark"));
  await expect.poll(corner).toEqual([0x15, 0x18, 0x1c, 255]);
  await page.addStyleTag({ content: "body { --arcstep-paper: navy; --arcstep-prune: lime }" });
  await expect.poll(corner).toEqual([0, 0, 128, 255]);
  expect(await inkIn(page, tail, "prune")).toBeGreaterThan(0);
});

test("methods move the run, and events tell of it", async ({ page }) => {
  await openHost(page, SCRIPT);
  const log = await page.evaluate(async (puzzle) => {
    const log = [];
    for (const name of ["load", "step", "play", "pause", "finish", "error"]) {
      document.addEventListener(`arcstep-${name}`, ({ detail }) =>
        log.push(`${name} ${detail.message ?? detail.position}`),
      );
    }
    const player = document.body.appendChild(document.createElement("arcstep-player"));
    const attributes = { puzzle, inference: "fc", variable: "first", speed: "0.001" };
    for (const [name, value] of Object.entries(attributes)) player.setAttribute(name, value);
    await player.ready;
    for (const method of ["step", "step", "back", "finish", "restart", "play", "pause"]) await player[method]();
    await player.seek(7);
    log.push(player.event.kind, await player.seek(-1).catch(String));
    player.setAttribute("inference", "forward");
    await player.step();
    return log;
  }, TWO);
  expect(log).toEqual([
    ...["load 0", "step 1", "step 2", "step 1", "step 12", "finish 12", "step 0", "play 1", "step 1", "pause 1"],
    ...["step 7", "prune", "RangeError: the position must be a whole number from 0, not -1"],
    expect.stringMatching(/^error inference must be .*"forward"/),
  ]);
});

test("pause ends a finish that would take years", async ({ page }) => {
  const player = await openPlayer(page, attributesOf(ENDLESS));
  const status = await player.evaluate(async (element) => {
    element.addEventListener("arcstep-step", ({ detail }) => detail.position > 100_000 && element.pause());
    await element.finish();
    return element.status;
  });
  expect(status).toBe("running");
});

test("a position set before the script loads is kept", async ({ page }) => {
  const early = "<script>document.querySelector('arcstep-player').position = 40</script>";
  await openHost(page, `<arcstep-player></arcstep-player>${early}${SCRIPT}`);
  await expect(page.locator(".where")).toContainText("40 of");
});
