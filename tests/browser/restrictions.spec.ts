// Hosts that take something away: files, sandboxes and content security policies.
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expectPosition, openHost, openPlayer, positionOf, SCRIPT, SITE, save, serve } from "./host";
import { button, choose, distUrl, expect, inkIn, test } from "./support";

const policy = (more: string) => ({
  headers: { "content-security-policy": `default-src 'none'; script-src ${SITE} ${more}` },
});

test("it runs from file://, and says why src cannot", async ({ page, errors }, info) => {
  const tags = '<arcstep-player position="70"></arcstep-player><arcstep-player src="a.txt"></arcstep-player>';
  writeFileSync(info.outputPath("page.html"), `<script src="${distUrl("arcstep.js")}"></script>${tags}`);
  await page.goto(pathToFileURL(info.outputPath("page.html")).href);
  await expectPosition(page.locator("arcstep-player").first(), 70);
  await expect(page.getByRole("alert")).toContainText("put the text in the element");
  expect(errors.splice(0).join()).toContain("a.txt");
});

const SANDBOXED = {
  "embed.html": `src="${SITE}embed.html#position=70"`,
  "the app": `src="${SITE}#position=70"`,
  "the element": 'src="figure.html"',
};

for (const [name, source] of Object.entries(SANDBOXED)) {
  test(`${name} runs in a sandbox that allows only scripts`, async ({ page, errors }) => {
    const files = { "figure.html": `${SCRIPT}<arcstep-player position="70"></arcstep-player>` };
    await openHost(page, `<iframe sandbox="allow-scripts" width="1200" height="700" ${source}></iframe>`, { files });
    const frame = page.frameLocator("iframe");
    const press = (name: string) => frame.getByRole("button", { name, exact: true }).click();
    await expectPosition(frame.locator("arcstep-player"), 70);
    await press("Finish");
    await expect(frame.locator(".narration")).toHaveAttribute("data-status", "solved");
    expect(errors).toEqual([]);

    await press("Share");
    await press("Copy element");
    await expect(frame.getByRole("dialog").getByRole("status")).toHaveText("Element copied.");
    await press("Save SVG");
    await expect(frame.getByRole("dialog").getByRole("status")).toContainText("this frame forbids downloads");
    expect(errors.splice(0).filter((error) => !/Clipboard|clipboard|Download is disallowed/.test(error))).toEqual([]);
  });
}

test("the app goes on where the history throws", async ({ page }) => {
  await page.addInitScript(() => {
    history.replaceState = () => {
      throw new DOMException("refused", "SecurityError");
    };
  });
  await serve(page);
  await page.goto(`${SITE}#position=70`);
  await button(page, "Step").click();
  expect(await positionOf(page.locator("arcstep-player"))).toBeGreaterThan(70);
  await page.goto(`${SITE}#position=5`);
  await expectPosition(page.locator("arcstep-player"), 5);
});

test("it runs under a policy with no unsafe-inline or unsafe-eval", async ({ page }) => {
  await openPlayer(page, 'position="16240"', policy("'wasm-unsafe-eval'"));
  await expect.poll(() => inkIn(page, 1, "text")).toBeGreaterThan(0);
  for (const tab of await page.getByRole("tab").all()) await tab.click();
  for (const name of ["Customize", "Legend and keys", "Share"]) {
    await page.keyboard.press("Escape");
    await (name === "Share" ? button(page, name).click() : choose(page, name));
    await expect(page.getByRole("dialog")).toHaveCSS("display", "flex");
  }
  for (const format of ["HTML", "PNG"]) expect((await save(page, format)).bytes.length).toBeGreaterThan(10_000);
});

test("our pages run under such a policy too", async ({ page }) => {
  await serve(page, policy(`'wasm-unsafe-eval'; style-src 'self'; img-src data:`));
  for (const name of ["index.html", "embed.html"]) {
    await page.goto(`${SITE}${name}#position=70`);
    await expectPosition(page.locator("arcstep-player"), 70);
  }
});

test("where wasm is blocked, it names the directive", async ({ page, errors }) => {
  const player = await openPlayer(page, "", policy(""));
  await expect(page.getByRole("alert")).toContainText("Add 'wasm-unsafe-eval' to its script-src");
  expect(await player.evaluate((element) => element.step().then(() => element.status))).toBeUndefined();
  expect(errors.splice(0).filter((error) => !error.includes("WebAssembly"))).toEqual([]);
});
